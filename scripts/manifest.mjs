// Writes custom-elements.json from the elements' JSDoc. With --check, fails if the file is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { globSync } from 'tinyglobby';

const FILE = 'custom-elements.json';

const parse = (path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);

const isPublic = (member) =>
  (member.privacy ?? 'public') === 'public' && !member.static && !/^#|^form\w+Callback$/.test(member.name);

/** The browser gives this attribute to every form control, so no source declares it. */
const DISABLED = { name: 'disabled', type: { text: 'boolean' }, description: 'As with any form control.' };

/** What a user of the package has no use for: private members, and the names of our source files. */
function publicPart({ superclass: _base, members = [], attributes = [], ...element }) {
  const own = ({ inheritedFrom: _source, ...item }) => item;
  const isFormControl = members.some(({ name }) => name === 'validity');
  return {
    ...element,
    members: members.filter(isPublic).map(own),
    attributes: [...attributes.map(own), ...(isFormControl ? [DISABLED] : [])],
  };
}

const sources = ['src/ui/omni-element.ts', ...globSync('src/elements/**/omni-*.ts').sort()];
const { schemaVersion, modules } = create({ modules: sources.map(parse), plugins: litPlugin() });
const elements = modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
const bundle = {
  kind: 'javascript-module',
  path: 'dist/omni.js',
  declarations: elements.map(publicPart),
  exports: elements.map(({ name, tagName }) => ({
    kind: 'custom-element-definition',
    name: tagName,
    declaration: { name },
  })),
};
const manifest = { schemaVersion, modules: [bundle] };
const text = `${JSON.stringify(manifest, null, 2)}\n`;

if (!process.argv.includes('--check')) {
  writeFileSync(FILE, text);
} else if (!existsSync(FILE) || readFileSync(FILE, 'utf8') !== text) {
  console.error(`${FILE} is out of date. Run "npm run manifest" and commit the result.`);
  process.exitCode = 1;
}
