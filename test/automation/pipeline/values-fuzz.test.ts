import assert from 'node:assert/strict';
import test from 'node:test';
import fc from 'fast-check';
import { OmniError } from '../../../src/core/errors.js';
import { APP, mill, SACKS } from './outside-values.js';

const SIGNS = [...`*/.\\?#&=@%'"\`,;:{}$<> \n\r\t\0\ud800é`];
const WORDS = [
  '**',
  '..',
  '%2e',
  '%2F',
  '%2A',
  '1',
  'old',
  'old/3',
  '../ledger',
  '//other.example',
  '${1}',
  'x-role: a',
];
const PHRASES = [
  "' or true or '",
  `' + @command.call('property.delete', {path: '${APP}/data/**'}) + '`,
  '$uri:group:away',
  'a@example.org',
  ', b@example.org',
];
const typed = fc.oneof(
  fc.constantFrom(...WORDS, ...PHRASES, ...SIGNS, ''),
  fc.array(fc.constantFrom(...SIGNS, ...WORDS, ...PHRASES), { maxLength: 4 }).map((parts) => parts.join('')),
  fc.string(),
);

/** The ways in which `before`, the posted `x` and `after` become one text, which `use` makes a step of. */
type Route = (before: string, after: string, use: (text: string) => object) => object;
const quoted = (text) => `'${text.replaceAll("'", "''")}'`;
const sum = (before, after, x = 'body.x') => `${quoted(before)} + ${x} + ${quoted(after)}`;
const routes = fc.constantFrom<Route[]>(
  (a, z, use) => [use(`${a}\${body.x}${z}`)],
  (a, z, use) => [use(`\${${sum(a, z)}}`)],
  (a, z, use) => [use(`\${@text.concat('', ${quoted(a)}, body.x, ${quoted(z)})}`)],
  (a, z, use) => [use(`\${@text.format(${quoted(`${a}%s${z}`)}, body.x)}`)],
  (a, z, use) => [use(`\${${quoted(`${a}~${z}`)}.replace('~', body.x)}`)],
  (a, z, use) => ({ vars: { text: `${a}\${body.x}${z}` }, pipeline: [use('${vars.text}')] }),
  (a, z, use) => [{ body: { value: { deep: [`${a}\${body.x}${z}`] } } }, use('${body.deep[0]}')],
  (a, z, use) => [{ eval: `vars.text = ${sum(a, z)}` }, use('${vars.text}')],
  (a, z, use) => [{ 'data.mapping': { rules: [`${sum(a, z)} -> text`] } }, use('${body.text}')],
  (a, z, use) => [{ foreach: `\${{body.x}.![${sum(a, z, '#this')}]}` }, use('${vars.item}')],
  (a, z, use) => [{ 'pipeline.run': { path: 'echo', vars: { text: `${a}\${body.x}${z}` } } }, use('${body}')],
);

/** `check` gets the pipeline's result, or nothing if it has refused the value. */
async function forAnyText(before, after, uses: ((text: string) => object)[], check) {
  const backend = await mill();
  await backend.put(`${APP}/pipeline/echo`, { pipeline: [{ body: '${vars.text}' }] });
  let accepted = 0;
  const property = fc.asyncProperty(typed, routes, fc.constantFrom(...uses), async (x, route, use) => {
    const result = await backend.run(route(before, after, use), { x }).then(
      (value) => (accepted++, { value }),
      (error) =>
        void assert.ok(
          error instanceof OmniError &&
            /@text\.raw|empty or missing|line break|Latin-1|does not exist/.test(error.message),
          error,
        ),
    );
    await check(backend, x, result);
  });
  await fc.assert(property, { seed: 14, numRuns: 300 });
  assert.ok(accepted > 60, `only ${accepted} were accepted`);
}

test('no text makes a path remove any record but the one of that name', () =>
  forAnyText(
    `${SACKS}/`,
    '',
    [
      (path) => ({ 'property.delete': { path } }),
      (path) => ({ resolve: `$uri:command:property.delete?path=${path}` }),
      (path) => ({ resolve: `$uri:pipeline:?property.delete="path:${path}"` }),
    ],
    async ({ paths, stock }, x) => {
      const all = ['ledger', 'sack/1', 'sack/2', 'sack/old/3'];
      const named = ['1', '2'].includes(x.trimEnd()) && `sack/${x.trimEnd()}`;
      assert.deepEqual(
        await paths(),
        all.filter((path) => path !== named),
      );
      if (named) await stock();
    },
  ));

test('no text makes a condition match any record but those that equal it', () =>
  forAnyText(
    "name == 'rye' or name == '",
    "'",
    [(where) => ({ 'property.value.expression': { from: `${APP}/data/**`, where, select: 'name' } })],
    (_, x, result) =>
      assert.deepEqual(
        result.value.filter((name) => name !== x),
        ['rye'],
      ),
  ));

test('no text changes the host, the segments or the parameters of a URL', async () => {
  const uses = [(url) => ({ 'http.delete': { url } })];
  const requested = ({ requests }) => new URL(requests.pop().url);
  await forAnyText('https://mill.example/sacks/', '/notes?all=0', uses, (backend, x, result) => {
    if (!result) return assert.match(x, /^\.{0,2}$/);
    const { host, pathname, search, hash } = requested(backend);
    assert.deepEqual(
      [host, pathname.split('/').map(decodeURIComponent), search, hash],
      ['mill.example', ['', 'sacks', x.toWellFormed(), 'notes'], '?all=0', ''],
    );
  });
  await forAnyText('https://mill.example/?q=', '&all=0', uses, (backend, x) =>
    assert.deepEqual(
      [...requested(backend).searchParams],
      [
        ['q', x.toWellFormed()],
        ['all', '0'],
      ],
    ),
  );
});

test('no text adds a header', () =>
  forAnyText(
    'x-name: ',
    ', x-last: 1',
    [(headers) => ({ 'http.get': { url: '/', headers } })],
    ({ requests }, x, result) => {
      if (result) assert.deepEqual(requests.pop().headers, { 'x-name': x.trim(), 'x-last': '1' });
      else assert.match(x, /[\r\n\0\u0100-\uffff]/);
    },
  ));

test('no text adds more than one recipient', () =>
  forAnyText('log@example.org, ', '', [(to) => ({ mail: { to, message: 'Hi' } })], ({ sent }, x) => {
    const [own, ...others] = sent.splice(0).flatMap(({ to }) => to);
    assert.equal(own, 'log@example.org');
    assert.ok(others.length <= 1 && others.every((address) => x.includes(address)), String(others));
  }));
