import commonjs from '@rollup/plugin-commonjs';
import json from '@rollup/plugin-json';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild, { minify } from 'rollup-plugin-esbuild';
import { usedFormats } from './scripts/build/ajv-formats.mjs';
import { privateBpmn } from './scripts/build/bpmn.mjs';
import {
  chunkFileName,
  compileEagerly,
  flatChunks,
  minifyFurther,
  removeStaleChunks,
} from './scripts/build/chunks.mjs';
import { editorSchemas } from './scripts/build/editor-schemas.mjs';
import { englishTexts } from './scripts/build/english-texts.mjs';
import { entries } from './scripts/build/entries.mjs';
import { guardedJsonPath } from './scripts/build/json-path.mjs';
import { licenses } from './scripts/build/licenses.mjs';
import { listCopies } from './scripts/build/list-copies.mjs';
import { materialIcons } from './scripts/build/material-icons.mjs';
import { minifyTemplates } from './scripts/build/minify-templates.mjs';
import { pythonAsText } from './scripts/build/python-as-text.mjs';
import { reactComponents } from './scripts/build/react.mjs';
import { serverSafeLit } from './scripts/build/server-safe-lit.mjs';
import { privateShoelace } from './scripts/build/shoelace.mjs';

const target = 'es2022';
const minifiers =
  process.env.MINIFY === '0'
    ? []
    : [
        minifyTemplates(),
        minify({ target, legalComments: 'eof' }),
        minifyFurther(['core', 'elements', 'validator', 'list-screen', 'runtime']),
      ];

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
    output: {
      dir: 'dist',
      chunkFileNames: chunkFileName,
      // The first load names some 150 chunks, and hexadecimal names compress best.
      hashCharacters: 'hex',
      generatedCode: 'es2015',
      banner: ({ isEntry, name }) => (isEntry && name === 'react' ? `'use client';` : ''),
    },
    external: ['react'],
    preserveEntrySignatures: 'strict',
    onwarn,
    plugins: [
      flatChunks(entries.omni),
      listCopies(),
      privateShoelace(),
      materialIcons(),
      privateBpmn(),
      guardedJsonPath(),
      usedFormats(),
      serverSafeLit(),
      reactComponents(),
      englishTexts(),
      esbuild({ target, sourceMap: false }),
      // Our own `sideEffects` speaks of dist/, not of src/.
      nodeResolve({ exportConditions: ['production'], ignoreSideEffectsForRoot: true }),
      commonjs({ sourceMap: false }),
      json(),
      ...minifiers,
      compileEagerly(['core', 'elements', 'list-screen']),
      licenses('THIRD-PARTY-LICENSES.txt'),
      editorSchemas('schemas'),
      removeStaleChunks(),
    ],
  },
  {
    input: 'src/automation/functions/worker/main.ts',
    // A bundler may copy this file alone, so it imports no chunk.
    output: { file: 'dist/python-worker.js' },
    onwarn,
    plugins: [pythonAsText(), esbuild({ target, sourceMap: false, minify: true })],
  },
  {
    input: 'src/omni.classic.ts',
    output: { file: 'dist/omni.classic.js', format: 'iife' },
    onwarn,
    plugins: [esbuild({ target, sourceMap: false, minify: true })],
  },
];
