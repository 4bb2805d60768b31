// Copies what Python needs of the pyodide package into a folder, for a static host.
import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';

const FILES = [
  'pyodide.mjs',
  'pyodide.asm.mjs',
  'pyodide.asm.wasm',
  'python_stdlib.zip',
  'pyodide-lock.json',
];

const [folder] = process.argv.slice(2);
mkdirSync(folder, { recursive: true });
for (const file of FILES)
  copyFileSync(new URL(`../node_modules/pyodide/${file}`, import.meta.url), join(folder, file));
