// Writes the manifest and the element reference from the JSDoc. With --check, fails if one is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { globSync } from 'tinyglobby';
import { elementReference } from './element-reference.mjs';

const FILE = 'custom-elements.json';
const REFERENCE = 'docs/elements.md';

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

const sources = [
  'src/ui/omni-element.ts',
  'src/elements/loading/loading-element.ts',
  ...globSync('src/elements/**/omni-*.ts').sort(),
];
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
const files = {
  [FILE]: `${JSON.stringify(manifest, null, 2)}\n`,
  [REFERENCE]: await elementReference(bundle.declarations, REFERENCE),
};

for (const [file, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) {
    writeFileSync(file, text);
  } else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    console.error(`${file} is out of date. Run "npm run manifest" and commit the result.`);
    process.exitCode = 1;
  }
}
