// Writes dist/types/: what the entries export, and no more. Only the React entry refers to another package.
import { rmSync } from 'node:fs';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { entries } from '../build/entries.mjs';
import { reactComponentTypes } from '../build/react.mjs';
import { declarations } from './declarations.mjs';

const dir = 'dist/types';
const types = await rollup({
  input: Object.fromEntries(
    Object.entries(entries).map(([name, file]) => [name, file.replace(/ts$/, 'd.ts')]),
  ),
  external: ['react'],
  // What only the members that were left out needed of Lit is still imported, and missing from its stand-in.
  onwarn: (warning, warn) => warning.exporter?.endsWith('lit.d.ts') || warn(warning),
  plugins: [declarations(), reactComponentTypes(), dts()],
});
rmSync(dir, { recursive: true, force: true });
await types.write({ dir, entryFileNames: '[name].d.ts', chunkFileNames: 'shared/[name].ts' });
