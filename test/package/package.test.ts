import assert from 'node:assert/strict';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { entries } from '../../scripts/build/entries.mjs';
import { CHECKOUT, install, pack, run, scratchFolder } from './consumer.js';

const project = scratchFolder('test/package/project');
const installed = (file: string) => readFileSync(join(project, 'node_modules/omni-elements', file), 'utf8');
const tool = (name: string) => `"${join(CHECKOUT, 'node_modules/.bin', name)}"`;
const typeCheck = (options: string, folder = project) =>
  run(`${tool('tsc')} --noEmit --strict --skipLibCheck false --target es2022 ${options}`, folder);
const specifiers = Object.keys(entries)
  .filter((name) => name !== 'react')
  .map((name) => (name === 'omni' ? 'omni-elements' : `omni-elements/${name}`));

let tarball: string;
before(() => install((tarball = pack()), project));

function assertRunsInNode(folder: string) {
  const { stdout } = run('node server.mjs', folder);
  assert.deepEqual(JSON.parse(stdout), { core: ['/day', '/name'], omni: [], domGlobals: [] });
}

test('publint and arethetypeswrong find nothing', () => {
  run(`${tool('publint')} run "${tarball}" --strict`, project);
  run(`${tool('attw')} "${tarball}" --profile esm-only --no-definitely-typed`, project);
});

test('it brings no other package along', () => {
  const packages = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(packages, ['omni-elements']);
});

test('Node imports it, validates, and gets no DOM globals', () => assertRunsInNode(project));

test('the types hold with node16 and with bundler resolution', () => {
  typeCheck('--module node16 page.ts');
  typeCheck('--module esnext --moduleResolution bundler page.ts');
});

test("the core's types need no DOM", () => {
  const nodeTypes = `--typeRoots "${join(CHECKOUT, 'node_modules/@types')}" --types node`;
  typeCheck(`--module node16 --lib es2023 ${nodeTypes} server.ts`);
});

test('the types declare just the values that each entry exports', () => {
  const checks = specifiers.map((specifier) => {
    const script = `console.log(Object.keys(await import('${specifier}')).map((key) => key + ': 1').join())`;
    const { stdout } = run(`node --input-type=module --eval "${script}"`, project);
    return `({ ${stdout} }) satisfies Record<keyof typeof import('${specifier}'), 1>;`;
  });
  writeFileSync(join(project, 'exports.ts'), checks.join('\n'));
  typeCheck('--module node16 exports.ts');
});

function bundled(contents: string) {
  const stdin = { contents, resolveDir: project };
  const { outputFiles, warnings } = buildSync({ stdin, bundle: true, format: 'esm', write: false });
  assert.deepEqual(warnings, []);
  return outputFiles[0]!.text;
}

test('a bundler keeps the elements of a bare import, and leaves them out of the core', () => {
  for (const specifier of specifiers.filter((name) => !/core|automation/.test(name))) {
    assert.match(bundled(`import '${specifier}';`), /customElements\.define/, specifier);
  }
  assert.doesNotMatch(bundled(`export * from 'omni-elements/core';`), /customElements|HTMLElement/);
});

test("the manifest is shipped, and so are the bundled libraries' licences", () => {
  const { modules } = JSON.parse(installed(JSON.parse(installed('package.json')).customElements));
  assert.ok(installed(modules[0].path));
  assert.ok(modules[0].exports.some(({ name }: any) => name === 'omni-form'));

  const notices = installed('dist/THIRD-PARTY-LICENSES.txt');
  assert.match(notices, /^@material-design-icons\/svg \S+ \(Apache-2.0\)\s+Apache License/m);
  assert.match(notices, /^lit-html \S+ \(BSD-3-Clause\)/m);
  assert.match(notices, /^fast-uri /m, 'a library that only another one imports');
  assert.doesNotMatch(notices, /^(rollup|react) \d/m);
});

const skip = !process.env.CI && 'it installs all the build tools anew; set CI=true to run it';

test('it installs from a git URL, as last committed', { skip }, () => {
  const folder = scratchFolder('test/package/project');
  install(`git+${pathToFileURL(CHECKOUT)}`, folder);
  assertRunsInNode(folder);
  typeCheck('--module node16 page.ts', folder);
});
