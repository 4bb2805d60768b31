import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** What each folder of src/ may import besides itself. The entry files directly in src/ may import all. */
const layers = {
  core: [],
  automation: ['core'],
  backends: ['automation', 'core'],
  ui: ['core'],
  widgets: ['ui', 'core'],
  elements: ['widgets', 'ui', 'core'],
  'elements/provider': ['elements', 'widgets', 'ui', 'backends', 'core'],
  react: [],
};

const zones = Object.entries(layers).map(([folder, allowed]) => {
  const zone = {
    target: `src/${folder}`,
    from: 'src',
    except: [folder, ...allowed],
    message: `${folder} may import only: ${[folder, ...allowed].join(', ')}.`,
  };
  return {
    files: [`src/${folder}/**`],
    rules: { 'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones: [zone] }] },
  };
});

const shoelaceImport = {
  selector: 'Literal.source[value=/^@shoelace-style/]',
  message: 'Shoelace is imported only in src/ui/shoelace/.',
};

export default defineConfig(
  globalIgnores(['dist', 'demo/pyodide', 'test/camunda/target']),
  js.configs.recommended,
  ts.configs.strict,
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  { files: ['demo/**', 'test/bench/{adapters,browser}/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['test/**'],
    rules: {
      // Chai's assertions, such as `.to.be.true`, are bare expressions.
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
    },
  },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked, lit.configs['flat/recommended'], wc.configs['flat/recommended']],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
      wc: { elementBaseClasses: ['LitElement'] },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // `import { type A }` stays in the output as an import, which could close a cycle unseen.
      '@typescript-eslint/no-import-type-side-effects': 'error',
      // Lit calls a template's listeners with the element as `this`.
      '@typescript-eslint/unbound-method': 'off',
      // An element's interface only adds the types of its events to the class.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      // The base class is always Lit's, which has every callback.
      'wc/guard-super-call': 'off',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'no-eval': 'error',
    },
  },
  zones,
  {
    files: ['src/**/*.ts'],
    ignores: ['src/ui/shoelace/**'],
    rules: { 'no-restricted-syntax': ['error', shoelaceImport] },
  },
);
