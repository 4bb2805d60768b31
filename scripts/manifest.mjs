// Writes custom-elements.json from the elements' JSDoc. With --check, fails if the file is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { globSync } from 'tinyglobby';

const FILE = 'custom-elements.json';

const parse = (path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);

const isPublic = (member) =>
  (member.privacy ?? 'public') === 'public' && !member.static && !/^#|^form\w+Callback$/.test(member.name);

const modules = globSync('src/elements/**/omni-*.ts').sort().map(parse);
const manifest = create({ modules, plugins: litPlugin() });
for (const declaration of manifest.modules.flatMap(({ declarations }) => declarations)) {
  declaration.members &&= declaration.members.filter(isPublic);
}
const text = `${JSON.stringify(manifest, null, 2)}\n`;

if (!process.argv.includes('--check')) {
  writeFileSync(FILE, text);
} else if (!existsSync(FILE) || readFileSync(FILE, 'utf8') !== text) {
  console.error(`${FILE} is out of date. Run "npm run manifest" and commit the result.`);
  process.exitCode = 1;
}
