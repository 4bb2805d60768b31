// Installs the dependencies unless they already match the lockfile. It runs before they exist, so it has none.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';

const read = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined);

function isCurrent() {
  const { packages } = read('package-lock.json');
  return Object.entries(packages).every(([folder, { version, optional }]) => {
    if (folder === '') return true;
    const installed = read(`${folder}/package.json`);
    return installed ? installed.version === version : optional;
  });
}

const modules = lstatSync('node_modules', { throwIfNoEntry: false });

// A linked folder belongs to another checkout.
if (!modules?.isSymbolicLink() && !isCurrent()) {
  console.log('Installing dependencies...');
  const command = `npm ${modules ? 'install --no-save' : 'ci'} --include=dev --no-audit --no-fund`;
  process.exitCode = spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1;
}
