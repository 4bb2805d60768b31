import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

/** The patterns below fit this release. Read them against a new one before changing the number. */
const FITTED_VERSION = '2.20.1';

const manifestPath = createRequire(import.meta.url).resolve(
  '@shoelace-style/shoelace/dist/custom-elements.json',
);
const root = dirname(manifestPath);
const manifest = JSON.parse(readFileSync(manifestPath, 'utf8'));
const tags = manifest.modules.flatMap(({ declarations }) => declarations.flatMap((d) => d.tagName ?? []));

// `sl-input` and `sl-select` name events as well as tags, so the places where events stand are skipped.
const EVENT = String.raw`(?:@|emit\("|EventListener\(")sl-[\w-]+|assumeInteractionOn: \[.*?\]`;
const EVENT_OR_TAG = new RegExp(String.raw`(${EVENT})|(?<![\w-])(?:${tags.join('|')})(?![\w-])`, 'g');

const renameTags = (code) => code.replace(EVENT_OR_TAG, (match, event) => event ?? `omni-${match}`);

/** Shoelace's chunks have hashed names; each opens its code with the path of its source. */
function chunksOf(source) {
  const files = readdirSync(join(root, 'chunks')).map((name) => join(root, 'chunks', name));
  return files.filter((file) => readFileSync(file, 'utf8').includes(`// ${source}\n`));
}

/**
 * Makes our copy of Shoelace private and fit for `default-src 'self'`: its tags become `omni-sl-*`, and
 * its icon and Lit's `styleMap` give way to those in src/ui/shoelace.
 */
export function privateShoelace() {
  let iconChunk;
  return {
    name: 'private-shoelace',

    buildStart() {
      const { version } = manifest.package;
      if (version !== FITTED_VERSION) this.error(`Fitted to Shoelace ${FITTED_VERSION}, found ${version}.`);
      [iconChunk] = chunksOf('src/components/icon/icon.component.ts');
      if (!iconChunk) this.error("Cannot find Shoelace's icon, which has to be replaced.");
    },

    resolveId: (source) =>
      source === 'lit/directives/style-map.js' ? resolve('src/ui/shoelace/style-map.ts') : null,

    load(id) {
      if (id !== iconChunk) return null;
      return `export { SystemIcon as SlIcon } from ${JSON.stringify(resolve('src/ui/shoelace/icon.ts'))};`;
    },

    transform(code, id) {
      if (/lit-html.directives.style-map\.js$/.test(id)) this.error("Lit's styleMap was not replaced.");
      if (!id.startsWith(root)) return null;
      const [blocked] = /\bfetch\(|\sstyle=(?!\$\{styleMap\().*/.exec(code) ?? [];
      if (blocked) this.error(`A strict Content Security Policy blocks this: ${blocked.trim()}`);
      return renameTags(code);
    },
  };
}
