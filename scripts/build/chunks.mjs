import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join, posix, resolve, sep } from 'node:path';
import { tokenizer } from 'acorn';
import { minify } from 'terser';

const ENTRY = '\0entry:';

/** The given nodes and all that they lead to. */
function reach(starts, next) {
  const found = new Set(starts);
  for (const node of found) for (const other of next(node)) found.add(other);
  return found;
}

/**
 * Sorts what the main entry imports statically into two chunks, where Rollup would make one for each
 * combination of importers. `core` needs no DOM, so Node can load it; `elements` is the rest.
 * What nothing else needs stays in the entry.
 */
function startupChunks(main, { getModuleIds, getModuleInfo }) {
  const imports = (id) => getModuleInfo(id).importedIds;
  const startup = reach([main], imports);
  const isIn = (folder) => (id) => id.startsWith(resolve('src', folder) + sep);
  const inCore = (id) => ['core', 'automation', 'backends'].some((folder) => isIn(folder)(id));
  const core = [...reach([...getModuleIds()].filter(inCore), imports)].filter((id) => startup.has(id));
  const isRoot = (id) => getModuleInfo(id).isEntry || getModuleInfo(id).dynamicImporters.length > 0;
  const otherRoots = [...getModuleIds()].filter((id) => id !== main && isRoot(id));
  const shared = [...reach(otherRoots, imports)].filter((id) => startup.has(id));
  const named = (ids, name) => ids.map((id) => [id, name]);
  return new Map([...named(shared, 'elements'), ...named(core, 'core')]);
}

/** Shapes the chunks so that an entry takes two round trips, itself and all it needs, and a lazy chunk one. */
export function flatChunks(mainEntry) {
  const main = ENTRY + resolve(mainEntry);
  let chunkNames;
  return {
    name: 'flat-chunks',

    // An entry only re-exports its source, so that sources may import each other and no file imports an entry.
    resolveId: (source, _importer, { isEntry }) => (isEntry ? ENTRY + resolve(source) : null),
    load: (id) => (id.startsWith(ENTRY) ? `export * from ${JSON.stringify(id.slice(ENTRY.length))};` : null),

    outputOptions(options) {
      chunkNames = undefined;
      const manualChunks = (id, graph) => (chunkNames ??= startupChunks(main, graph)).get(id);
      return { ...options, manualChunks, onlyExplicitManualChunks: true };
    },

    renderChunk(code, chunk, _options, { chunks }) {
      const folder = posix.dirname(chunk.fileName);
      const specifier = (file) => `'./${posix.relative(folder, file)}'`;
      const own = ({ imports }) => imports.filter((file) => file in chunks);
      const neededBy = (one) => [...reach(own(one), (file) => own(chunks[file]))];
      const uses = (file) => Object.values(chunks).filter(({ imports }) => imports.includes(file)).length;
      const byUse = (a, b) => uses(b) - uses(a) || chunks[a].name.localeCompare(chunks[b].name);
      const loaded = new Set([chunk.fileName, ...neededBy(chunk)]);

      // A lazy chunk and all that it needs are asked for at once. The chunk's own import reports any failure.
      const sideBySide = code.replace(/\bimport\('(\.[^']+)'\)/g, (call, path) => {
        // A library's comment may hold such a call too.
        const target = chunks[posix.join(folder, path)] ?? { imports: [] };
        const missing = neededBy(target).filter((file) => !loaded.has(file));
        // In one order, the lists of different chunks repeat each other, and so compress well.
        const early = missing.sort(byUse).map((file) => `import(${specifier(file)})`);
        return missing.length ? `(Promise.allSettled([${early.join()}]), ${call})` : call;
      });

      const indirect = chunk.isEntry ? neededBy(chunk).filter((file) => !chunk.imports.includes(file)) : [];
      return sideBySide + indirect.map((file) => `\nimport ${specifier(file)};`).join('');
    },

    generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
      for (const { fileName, imports, dynamicImports } of chunks) {
        const entry = [...imports, ...dynamicImports].find((file) => bundle[file]?.isEntry);
        if (entry) this.error(`${fileName} imports ${entry}, which would run twice if a page adds "?v=2".`);
      }
    },
  };
}

/** The first load lists the small chunks that lazy ones share. Their names, those of any one module, would only add bytes. */
export function chunkFileName({ isDynamicEntry, moduleIds }) {
  const isNamed =
    isDynamicEntry || moduleIds.some((id) => id.includes('node_modules')) || moduleIds.length > 3;
  return isNamed ? 'chunks/[name]-[hash].js' : 'chunks/[hash].js';
}

/** With one kind of declaration, neighbours can be joined. */
function withoutConst(code) {
  const tokens = [...tokenizer(code, { ecmaVersion: 'latest', sourceType: 'module' })];
  const characters = code.split('');
  tokens.forEach(({ type, start }, index) => {
    const isDeclaration =
      type.keyword === 'const' && ['name', '{', '['].includes(tokens[index + 1].type.label);
    if (isDeclaration && !['.', '?.'].includes(tokens[index - 1]?.type.label))
      characters.splice(start, 5, ...'let  ');
  });
  return characters.join('');
}

/** Terser takes 3% more off than esbuild, but is slow, so it gets only the chunks that every page loads. */
export function minifyFurther(names) {
  const options = { module: true, ecma: 2022, compress: { passes: 2 } };
  return {
    name: 'minify-further',
    renderChunk: (code, { name, isEntry }) =>
      names.includes(name) && !isEntry ? minify(withoutConst(code), options) : null,
  };
}

/**
 * Nearly all the functions in these chunks run before the first screen. The comment has Chrome compile them
 * while the file arrives, on another thread, where it would stop to compile each at its first call.
 */
export function compileEagerly(names) {
  return {
    name: 'compile-eagerly',
    renderChunk: (code, { name, isEntry }) =>
      names.includes(name) && !isEntry ? `//# allFunctionsCalledOnLoad\n${code}` : null,
  };
}

/** Clears up after the build instead of before it, so that a failed build leaves the last good one. */
export function removeStaleChunks() {
  return {
    name: 'remove-stale-chunks',
    writeBundle({ dir }, bundle) {
      const folder = join(dir, 'chunks');
      for (const file of existsSync(folder) ? readdirSync(folder) : []) {
        if (!(`chunks/${file}` in bundle)) rmSync(join(folder, file), { force: true });
      }
    },
  };
}
