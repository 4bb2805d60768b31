import assert from 'node:assert/strict';
import { test } from 'node:test';
import { deliverPending } from '../../../src/automation/events.js';
import { environmentOf, readHeader } from '../../../src/automation/functions/header.js';
import { pathOf, readName, scriptAt } from '../../../src/automation/functions/names.js';
import { MemoryStorage } from '../../../src/automation/memory-storage.js';
import { createContext } from '../../../src/automation/runtime.js';

const FOLDER = 'global/app/shop/function';
const CODE = 'def function():\n    return 1\n';

/** It has no Python, so whatever passes here has not started it. */
function backend() {
  const context = createContext({ secrets: { KEY: 'hush' } }, new MemoryStorage());
  const run = (name: string, parameters = {}): Promise<any> => context.run(name, parameters);
  return {
    context,
    run,
    save: (name: string, body: unknown) =>
      context.fetch(`$uri:property:${FOLDER}/${name}`, { method: 'put', body }),
    names: async () => (await run('function.get')).value.map(({ name }) => name),
  };
}

test('a name leads to a path, and back', () => {
  assert.deepEqual(readName('org.shop:util.tax:größe'), { script: 'org.shop:util.tax', member: 'größe' });
  assert.equal(pathOf('org.shop:util.tax'), 'global/app/org.shop/function/util/tax');
  assert.equal(scriptAt('global/app/org.shop/function/util/tax.py'), 'org.shop:util.tax');
  assert.equal(scriptAt('global/app/shop/function/notes.md'), undefined);
  for (const name of ['tax', ':tax']) assert.throws(() => readName(name), /names no app/);
  for (const name of ['a:', 'a:b..c', 'a:b/c', 'a:b:c:d', 'a:*'])
    assert.throws(() => readName(name), /not a function's name/);
});

test('the header is read among other comments, with values as they are written', async () => {
  const lines = [
    '#!/usr/bin/python',
    '# Prices: all of them',
    '',
    '# faasConfig:',
    '#   env:',
    '#     A: 007',
    '#     B: $uri:secret:KEY:x',
    '#     C: $uri:secret:NONE:http://h:1',
    '# Ends: here: [',
    'pass',
  ];
  assert.deepEqual(await environmentOf('a:b', lines.join('\r\n'), backend().context), [
    ['A', '007'],
    ['B', 'hush'],
    ['C', 'http://h:1'],
  ]);
  assert.equal((await readHeader('a:b', 'pass\n# faasConfig:\n#   autoDeploy: false')).autoDeploy, true);
  assert.equal((await readHeader('a:b', '# pipeforce-faas:auto-deploy=false')).autoDeploy, false);
  await assert.rejects(
    readHeader('a:b', '# Hi\n# faasConfig:\n#   a: 1\n#   a: 2'),
    /a:b: its faasConfig .* line 4/,
  );
  await assert.rejects(readHeader('a:b', '# faasConfig:\n#   env: [A]'), /NAME: VALUE/);
});

test('a script is deployed when it is saved or renamed, and undeployed when it is deleted', async () => {
  const { context, run, save, names } = backend();
  await save('util/tax', new Blob([Buffer.from(`\uFEFF${CODE}`, 'utf16le')]));
  await deliverPending(context);
  assert.equal((await context.storage.list('functions', '')).length, 1);
  const {
    value: [facts],
    count,
  } = await run('function.get');
  assert.deepEqual([count, facts.size, facts.status, facts.content], [1, CODE.length, 'ok', undefined]);
  assert.equal((await run('function.get', { name: 'shop:util.tax' })).value.data.content, CODE);

  await run('property.move', { from: `${FOLDER}/util/tax`, to: `${FOLDER}/vat` });
  assert.deepEqual(await names(), ['shop:vat']);
  await run('function.delete', { name: 'shop:vat' });
  assert.deepEqual(await names(), []);
  await assert.rejects(run('function.run', { name: 'shop:vat' }), /needs Python. Set the "pyodide" option/);
  assert.deepEqual(await names(), ['shop:vat']);
  await run('property.delete', { pattern: `${FOLDER}/vat` });
  await assert.rejects(run('shop:vat:function'), { status: 404, message: /no script at .*function\/vat/ });
  assert.deepEqual(await context.storage.list('functions', ''), []);
});

test('with autoDeploy: false, only function.put and function.delete count', async () => {
  const { run, save, names } = backend();
  await save('tax', `# faasConfig:\n#   autoDeploy: false\n${CODE}`);
  await assert.rejects(run('function.run', { name: 'shop:tax' }), /autoDeploy: false/);
  assert.deepEqual(await names(), []);
  await run('function.put', { name: 'shop:tax', code: `$uri:property:${FOLDER}/tax` });
  await run('property.delete', { pattern: `${FOLDER}/tax` });
  assert.deepEqual(await names(), ['shop:tax']);
  await assert.rejects(run('function.put', { name: 'tax', code: CODE }), /names no app/);
  await assert.rejects(run('function.put', { name: 'shop:tax' }), /"code"/);
});

test('a pipeline takes code as it is written, unless all of it is an expression', async () => {
  const { context, run } = backend();
  const put = (name: string, code: string) => ({ 'function.put': { name, code } });
  const body = { vars: { code: CODE }, pipeline: [put('a:b', 'x = f"${1}"'), put('a:c', '${vars.code}')] };
  await context.fetch('$uri:pipeline:', { method: 'post', body });
  assert.equal((await run('function.get', { name: 'a:b' })).value.content, 'x = f"${1}"');
  assert.equal((await run('function.get', { name: 'a:c' })).value.content, CODE);
});

test('a missing secret fails the deployment, and no secret is stored', async () => {
  const { context, run, save } = backend();
  const needing = (secret: string) => `# faasConfig:\n#   env:\n#     TOKEN: $uri:secret:${secret}\n${CODE}`;
  await run('function.put', { name: 'shop:a', code: needing('KEY') });
  await assert.rejects(run('function.put', { name: 'shop:a', code: needing('NONE') }), /TOKEN .*NONE/);
  await save('b', needing('NONE'));
  await deliverPending(context);
  assert.match((await run('log.list'))[0].message, /shop:b cannot be deployed/);
  assert.deepEqual(
    (await run('function.get')).value.map(({ status }) => status),
    ['ok', 'error'],
  );
  await assert.rejects(run('function.run', { name: 'shop:b' }), /NONE/);
  assert.doesNotMatch(await (await run('store.export')).text(), /hush/);
});

test('a stored deployment keeps opening, and a newer one is left alone', async () => {
  const { context, run } = backend();
  const sample = {
    version: 1,
    name: 'a:b',
    code: CODE,
    edition: 'e',
    created: 1000,
    modified: 2500,
    status: 'ok',
  };
  const newer = { version: 2, name: 'a:c' };
  await context.storage.commit(
    [sample, newer].map((value) => ({ table: 'functions', key: value.name, value })),
  );
  const { value } = await run('function.get', { name: 'a:b' });
  assert.deepEqual([value.created, value.modified, value.content], [1, 2.5, CODE]);
  await assert.rejects(run('function.put', { name: 'a:c', code: CODE }), /newer omni-elements/);
  assert.deepEqual((await context.storage.get('functions', 'a:c'))?.value, newer);
});
