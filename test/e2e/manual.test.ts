import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, test, type TestContext } from 'node:test';
import { parse as parseYaml } from 'yaml';
import { anchorsIn, examplesIn, linksIn, PAGES, type Example } from './manual-pages.js';
import { draw, load, runInNode, runInPage, startBackend } from './manual-runners.js';
import { SIBLINGS } from './manual-world.js';

type Fits = (example: Example) => boolean;
type Kind = [name: string, fits: Fits, run: (t: TestContext, code: string) => unknown];

const examples = PAGES.flatMap(examplesIn);
const backend = await startBackend(
  examples.filter((one) => one.language === 'python').map((one) => one.code),
);

const written =
  (languages: string, pattern = /^/): Fits =>
  ({ language, code }) =>
    languages.split(' ').includes(language) && pattern.test(code);

/** JSON with one of these keys at its top. Broken JSON has none, and fails as plain JSON. */
const jsonWith =
  (...keys: string[]): Fits =>
  ({ language, code }) => {
    try {
      return language === 'json' && keys.some((key) => key in JSON.parse(code));
    } catch {
      return false;
    }
  };

const drawnBy = (tag: string, attribute: string, drawn: string) => (t: TestContext, code: string) =>
  draw(t, tag, attribute, JSON.parse(code), drawn);

const drawField = (t: TestContext, code: string) =>
  draw(
    t,
    'omni-form',
    'schema',
    { properties: { shown: JSON.parse(code), ...SIBLINGS } },
    '[data-path="/shown"]',
  );

async function applyStyles(t: TestContext, code: string) {
  const page = await load(t, `<style>${code}</style>`);
  const kept = await page.evaluate(
    '[...document.styleSheets[0].cssRules].filter((rule) => rule.style?.length !== 0).length',
  );
  assert.equal(kept, code.match(/^\}/gm)?.length);
}

/** All that is not run. */
const SKIPPED: [reason: string, fits: Fits][] = [
  ['test/hosts/ builds it', ({ file }) => file === 'docs/frameworks.md'],
  ['a part of a test', (example) => example.file === 'docs/development.md' && example.language === 'ts'],
  ['a shell command', written('sh')],
  ['plain text', ({ language }) => language === '' || language === 'text'],
  ['only a type', written('ts', /^(type|interface) /)],
  ['it needs a package index', written('python', /^def on_requirements/m)],
];

/** The first kind that fits runs the example. An example of no kind fails. */
const IN_BROWSER: Kind[] = [
  ['HTML', written('html'), load],
  ['CSS', written('css'), applyStyles],
  ['a script in Node', written('js', /from 'omni-elements\/(core|automation)'/), runInNode],
  ['a script in a page', written('js'), runInPage],
  ['a schema', jsonWith('properties', 'oneOf', 'anyOf'), drawnBy('omni-form', 'schema', '[data-path]')],
  ['a field', jsonWith('type', '$ref'), drawField],
  ['a form config', jsonWith('layout', 'script'), drawnBy('omni-form', 'config', '[data-path]')],
  ['a list config', jsonWith('formConfig', 'quicksearch'), drawnBy('omni-list', 'config', 'td')],
  ['a task view config', jsonWith('filters', 'labels'), drawTaskConfig],
  ['tasks', written('json', /^\[\s*\{\s*"id"/), drawnBy('omni-task-view', 'input', '[part~=card]')],
];
const IN_BACKEND: Kind[] = [
  ['a pipeline', written('yaml', /^pipeline:/m), (_, code) => backend.runPipeline(code)],
  ['a subscription', written('yaml', /^includeTopics:/m), (_, code) => backend.runSubscription(code)],
  ['Python', written('python'), (_, code) => backend.loadScript(code)],
];
const ONLY_PARSED: Kind[] = [
  ['JSON', written('json'), (_, code) => JSON.parse(code)],
  ['YAML', written('yaml'), (_, code) => parseYaml(code)],
];

async function drawTaskConfig(t: TestContext, code: string) {
  const html = '<omni-provider store="office" user="ada"><omni-task-view config="/example.json">';
  const page = await load(t, html, { '/example.json': { body: code } });
  await page.getByText('No open tasks').waitFor();
}

const placeOf = ({ file, line }: Example) => `${file}:${line}`;
const reasonToSkip = (example: Example) => SKIPPED.find(([, fits]) => fits(example))?.[0];
const kindOf = (example: Example) =>
  [...IN_BROWSER, ...IN_BACKEND, ...ONLY_PARSED].find(([, fits]) => fits(example));
const runnable = examples.filter((example) => !reasonToSkip(example));

function testEach(kinds: Kind[]) {
  for (const example of runnable.filter((one) => kinds.includes(kindOf(one)!))) {
    const [name, , run] = kindOf(example)!;
    test(`${placeOf(example)}: ${name}`, async (t) => void (await run(t, example.code)));
  }
}

describe('examples in a page or a process of their own', { concurrency: 3 }, () => testEach(IN_BROWSER));
describe('examples on the automation backend', () => testEach(IN_BACKEND));
describe('examples that are parts of a document', () => testEach(ONLY_PARSED));
describe('examples that are not run', () => {
  for (const example of examples.filter(reasonToSkip))
    test(placeOf(example), { skip: reasonToSkip(example) });
});

test('each example is of a known kind, and each kind that runs has an example', () => {
  assert.deepEqual(runnable.filter((example) => !kindOf(example)).map(placeOf), []);
  const found = new Set(runnable.map(kindOf));
  assert.deepEqual(
    [...IN_BROWSER, ...IN_BACKEND].filter((kind) => !found.has(kind)).map(([name]) => name),
    [],
  );
});

const resolve = (file: string, path: string) =>
  path ? posix.join(posix.dirname(file), decodeURI(path)) : file;

test('each relative link leads to a file, and each anchor to a heading', () => {
  const links = PAGES.flatMap((file) => linksIn(readFileSync(file, 'utf8')).map((link) => [file, link]));
  const broken = links.filter(([file, link]) => {
    const [path, anchor] = link.split('#');
    const target = resolve(file, path);
    return !existsSync(target) || (anchor !== undefined && !anchorsIn(target).includes(anchor));
  });
  assert.notEqual(links.length, 0);
  assert.deepEqual(broken, []);
});

test('a table in the README lists each page, or the README of its folder does', () => {
  const listedBy = (index: string) =>
    linksIn(readFileSync(index, 'utf8').replace(/^[^|\n].*/gm, '')).map((link) =>
      resolve(index, link.split('#')[0]),
    );
  const listed = listedBy('README.md').flatMap((page) =>
    page.endsWith('/README.md') ? [page, ...listedBy(page)] : page,
  );
  assert.deepEqual(
    PAGES.filter((page) => page !== 'README.md' && !listed.includes(page)),
    [],
  );
});
