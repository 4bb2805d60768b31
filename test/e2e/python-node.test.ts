import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import { after, test } from 'node:test';
import { promisify } from 'node:util';
import { automationBackend } from '../../dist/automation.js';
import { listen } from '../../scripts/listen.mjs';
import { wheel } from '../support/wheel.js';
import { RELAY } from './python-scripts.js';

const served = new Map<string, string | Buffer>();
const server = createServer(({ url }, response) =>
  response.writeHead(served.has(url!) ? 200 : 404).end(served.get(url!)),
);
const origin = await listen(server);
after(() => server.close().closeAllConnections());

const notes: string[] = [];
const fetcher = automationBackend({
  pyodide: 'node_modules/pyodide',
  python: { index: `${origin}/simple` },
  secrets: { KEY: 'hush' },
  commands: { note: { run: ({ parameters }) => void notes.push(parameters.text) } },
});
const command = (name: string, body = {}) => fetcher(`$uri:command:${name}`, { method: 'post', body });
const run = async (name: string, args?: unknown) =>
  (await command('function.run', { name: `shop:${name}`, args })).value;
const save = (name: string, body: string) =>
  fetcher(`$uri:property:global/app/shop/function/${name}`, { method: 'put', body });
const pipeline = (body: object) => fetcher('$uri:pipeline:', { method: 'post', body });

test('long numbers come back from a function with all their digits', async () => {
  await save(
    'long',
    'import decimal\ndef function(id, sum): return [id + 2, sum, sum * 0, decimal.Decimal("0.12345678901234567891")]',
  );
  const result = await run('long', '{ "id": 9007199254740993, "sum": 12345678901234567.89 }');
  assert.deepEqual(result.map(String), [
    '9007199254740995',
    '12345678901234567.89',
    '0',
    '0.12345678901234567891',
  ]);
});

test('arguments of each kind, and the result', async () => {
  await save(
    'echo',
    `# faasConfig:
#   env:
#     TOKEN: $uri:secret:KEY
import datetime, decimal, os
def function(*args, **kwargs): return repr((args, kwargs))
def nothing(): pass
def values(): return [os.environ["TOKEN"], datetime.date(2027, 3, 2), decimal.Decimal("1.5"), {1}]
if __name__ == "__main__": raise SystemExit
`,
  );
  await fetcher('$uri:property:global/args', { method: 'put', body: [1, null] });
  for (const [args, expected] of [
    ...[undefined, null, [], {}].map((none) => [none, '((), {})']),
    [JSON.parse('{"__proto__":{"a":true}}'), "((), {'__proto__': {'a': True}})"],
    ['é', "((b'\\xc3\\xa9',), {})"],
    [new Blob([Uint8Array.of(255)]), "((b'\\xff',), {})"],
    ['[2.5]', '((2.5,), {})'],
    [0, '((0,), {})'],
    ['$uri:property:global/args', '((1, None), {})'],
  ]) {
    assert.equal(await run('echo', args), expected);
  }
  assert.deepEqual(await command('shop:echo:nothing'), {
    status: 'ok',
    statusCode: 200,
    valueType: null,
    value: null,
  });
  assert.deepEqual(await run('echo:values'), ['hush', '2027-03-02', 1.5, [1]]);

  const step = async (one: object) => (await pipeline({ body: 'x', pipeline: [one] })).value;
  const withArgs = (args: string, more = {}) =>
    step({ 'function.run': { name: 'shop:echo', args, ...more } });
  assert.equal(await step({ 'shop:echo:function': { a: '${1 + 1}', if: true } }), "((), {'a': 2})");
  assert.equal(await withArgs('$uri:property:global/args'), '((1, None), {})');
  assert.equal(await withArgs("${'$uri' + ':secret:KEY'}"), "((b'$uri:secret:KEY',), {})");
  assert.equal(await withArgs('${1}', { evalArgs: false }), "((b'${1}',), {})");
});

test('a failure says where and why, and the next call works', async () => {
  await save(
    'faulty',
    `import os, sys
def divide(a, b):
    return a / b
def odd(): return float("nan")
def leave(): sys.exit(3)
def crash(): os._exit(1)
`,
  );
  await save('broken', 'x = 1\ndef function(:\n');
  await assert.rejects(run('faulty:divide', [1, 0]), ({ code, message }) => {
    assert.equal(code, 'function');
    assert.match(
      message,
      /^shop:faulty:divide: ZeroDivisionError: .*\n\nTraceback.*\n.*function\/faulty", line 3, in divide\n +return a \/ b/,
    );
    return true;
  });
  await assert.rejects(run('faulty:divide', { a: 1 }), { status: 400, message: /missing .*'b'/ });
  await assert.rejects(run('faulty'), {
    status: 404,
    message: /no function "function". It has: divide, odd/,
  });
  await assert.rejects(run('faulty:odd'), /returned is not JSON/);
  await assert.rejects(run('faulty:leave'), /SystemExit: 3/);
  await assert.rejects(run('broken'), /SyntaxError[^]*function\/broken", line 2/);
  await assert.rejects(run('faulty:crash'), /Python has crashed/);
  assert.equal(await run('faulty:divide', [1, 2]), 0.5);
});

test('functions call commands, pipelines and one another, many at once', async () => {
  await save('relay', RELAY);
  const many = Array.from({ length: 100 }, (_, index) => index % 4);
  assert.deepEqual(
    await Promise.all(many.map((n) => run('relay:factorial', [n]))),
    many.map((n) => [1, 1, 2, 6][n]),
  );
  const others = [run('relay:missing'), run('relay:file', ['a']), run('relay:piped'), run('relay:both')];
  assert.deepEqual(await Promise.all(others), [404, [255, 97], 6, [1, 1]]);
  await assert.rejects(run('relay:endless'), /deeper than the limit of 32/);
});

test('hooks run once for each deployment, and may call their own script', async () => {
  const script = (edition: number) => `
def function(): return ${edition}
def on_deploy(pipeforce): pipeforce.run_command("note", {"text": f"up {pipeforce.run_command('shop:hooked')['value']}"})
def on_undeploy(pipeforce): pipeforce.run_command("note", {"text": f"down {pipeforce.run_command('shop:hooked')['value']}"})
`;
  await save('hooked', script(1));
  assert.deepEqual(await Promise.all([run('hooked'), run('hooked')]), [1, 1]);
  await save('hooked', script(2));
  assert.equal(await run('hooked'), 2);
  await command('property.delete', { pattern: 'global/app/shop/function/hooked' });
  await assert.rejects(run('hooked'), { status: 404 });
  assert.deepEqual(notes, ['up 1', 'up 2', 'down 2']);

  await command('function.put', { name: 'shop:kept', code: 'def function(): return "old"' });
  await assert.rejects(
    command('function.put', { name: 'shop:kept', code: 'def on_deploy(): 1 / 0' }),
    /ZeroDivision/,
  );
  assert.equal(await run('kept'), 'old');
});

test('requirements come from the index, with what they depend on', async () => {
  const publish = ({ file, body }, sha256 = createHash('sha256').update(body).digest('hex')) => {
    served.set(`/files/${file}`, body);
    return { url: `../../files/${file}`, hashes: { sha256 } };
  };
  const link = ({ url, hashes }, more = '') => `<a href="${url}#sha256=${hashes.sha256}" ${more}>file</a>`;
  const needs = ['base~=1.2', 'absent; python_version < "3.9" or extra == "all"', 'bonus ; extra == "more"'];
  served.set(
    '/simple/top-level/',
    [
      ...['1.9', '1.10', '2.0rc1'].map((version) => link(publish(wheel('top_level', version, needs)))),
      link(publish(wheel('top_level', '3.0')), 'data-yanked'),
      link(publish(wheel('top_level', '4.0')), 'data-requires-python="&gt;=4"'),
      '<a href="top_level-5.0-cp314-cp314-linux_x86_64.whl">file</a>',
    ].join(''),
  );
  served.set(
    '/simple/base/',
    JSON.stringify({ files: ['1.3', '2.0'].map((version) => publish(wheel('base', version))) }),
  );
  served.set('/simple/bonus/', link(publish(wheel('bonus', '1'))));
  served.set('/simple/damaged/', link(publish(wheel('damaged', '1'), '00')));
  const deploy = (wanted: string) =>
    command('function.put', {
      name: 'shop:needy',
      code: `
import base, bonus, top_level
WANTED = ['${wanted}']
def on_requirements(): return WANTED
def function(): return [one.VERSION for one in (top_level, base, bonus)]
`,
    });

  await deploy('Top.Level[more]');
  assert.deepEqual(await run('needy'), ['1.10', '1.3', '1']);
  await deploy('top-level == 1.9');
  assert.deepEqual(await run('needy'), ['1.9', '1.3', '1']);
  await deploy(`top-level @ ${origin}/files/top_level-3.0-py3-none-any.whl`);
  assert.equal((await run('needy'))[0], '3.0');
  await assert.rejects(deploy('base>2'), /no pure Python wheel for "base>2"/);
  await assert.rejects(deploy('numpy'), /no pure Python wheel for "numpy"/);
  await assert.rejects(deploy('damaged'), /SHA-256/);
  await assert.rejects(deploy('base=1'), /"base=1" is not a requirement/);
});

test('test.run tells which tests pass', async () => {
  await save('checked', 'def test_good(): assert True\ndef test_bad(): assert 1 == 2, "not two"\n');
  const { value } = await command('test.run', { name: 'shop' });
  assert.deepEqual([value.passed, value.failed], [1, 1]);
  assert.match(value.tests[1].message, /^shop:checked:test_bad: AssertionError: not two/);
  assert.deepEqual((await command('test.run', { name: 'shop:checked:test_good' })).value.tests, [
    value.tests[0],
  ]);
});

test('a program waits for its function, and then ends', async () => {
  const program = `import { automationBackend } from './dist/automation.js';
    const fetcher = automationBackend({ pyodide: process.argv[1] });
    await fetcher('$uri:command:function.put?name=a:b&code=function=lambda:42');
    console.log(await fetcher('$uri:command:a:b').then(({ value }) => value, ({ message }) => message));`;
  const output = async (folder: string) =>
    (await promisify(execFile)(process.execPath, ['--input-type=module', '-e', program, folder])).stdout;
  assert.equal(await output('node_modules/pyodide'), '42\n');
  assert.match(await output('node_modules/none'), /could not be loaded from node_modules\/none/);
});
