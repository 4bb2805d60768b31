import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^\0?(.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+)/;
const LEGAL_FILE = /^(licen[cs]e|copying|notice)\b/i;
const RULE = `\n\n${'-'.repeat(80)}\n\n`;

function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const files = readdirSync(folder).filter((file) => LEGAL_FILE.test(file));
  if (files.length === 0 && !license) throw new Error(`${name} is in the bundle, but states no licence.`);
  const texts =
    files.length > 0 ? files.map(read) : ['The package names its licence, and holds no copy of it.'];
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/**
 * Writes the licence of each library that has code in the bundle. A module that a plugin makes from a
 * library's files names their folder in `meta.madeFrom`.
 */
export function licenses(fileName) {
  return {
    name: 'licenses',
    generateBundle(_options, bundle) {
      const folders = Object.values(bundle)
        .flatMap(({ modules = {} }) => Object.entries(modules))
        .filter(([, { renderedLength }]) => renderedLength > 0)
        .flatMap(([id]) => PACKAGE_FOLDER.exec(this.getModuleInfo(id)?.meta.madeFrom ?? id)?.[1] ?? []);
      const notices = [...new Set([...new Set(folders)].map(noticeOf))].sort();
      const source = `${['This folder holds code from these libraries.', ...notices].join(RULE)}\n`;
      this.emitFile({ type: 'asset', fileName, source });
    },
  };
}
