import commonjs from '@rollup/plugin-commonjs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild, { minify } from 'rollup-plugin-esbuild';
import { flatChunks, removeStaleChunks } from './scripts/build/chunks.mjs';
import { materialIcons } from './scripts/build/material-icons.mjs';
import { minifyTemplates } from './scripts/build/minify-templates.mjs';
import { privateShoelace } from './scripts/build/shoelace.mjs';

/** Each entry becomes `dist/NAME.js`. They share their chunks. */
const entries = {
  omni: 'src/omni.ts',
  form: 'src/form.ts',
  core: 'src/core/index.ts',
};

const target = 'es2022';
const minifiers =
  process.env.MINIFY === '0' ? [] : [minifyTemplates(), minify({ target, legalComments: 'eof' })];

/** An import that leads nowhere is only a warning to Rollup, but a broken page to a user. */
function onwarn(warning, warn) {
  if (['UNRESOLVED_IMPORT', 'MISSING_EXPORT', 'CIRCULAR_CHUNK'].includes(warning.code)) {
    throw new Error(warning.message);
  }
  const inLibrary = (warning.id ?? warning.ids?.[0])?.includes('node_modules');
  if (!inLibrary) warn(warning);
}

export default [
  {
    input: entries,
    output: { dir: 'dist', chunkFileNames: 'chunks/[name]-[hash].js', generatedCode: 'es2015' },
    preserveEntrySignatures: 'strict',
    onwarn,
    plugins: [
      flatChunks(entries.omni),
      privateShoelace(),
      materialIcons(),
      esbuild({ target, sourceMap: false }),
      nodeResolve({ exportConditions: ['production'] }),
      commonjs({ sourceMap: false }),
      json(),
      ...minifiers,
      removeStaleChunks(),
    ],
  },
  {
    input: 'src/omni.classic.ts',
    output: { file: 'dist/omni.classic.js', format: 'iife' },
    onwarn,
    plugins: [esbuild({ target, sourceMap: false, minify: true })],
  },
];
