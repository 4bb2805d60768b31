import type { Fetcher } from '../../uri/fetcher.js';
import type { Schema } from '../schema.js';
import { Builder } from './builder.js';
import { untieInheritance } from './inheritance.js';
import { Library } from './library.js';
import { assertNoLoops } from './loops.js';
import { loadGuard } from './pattern.js';
import { splitFragment } from './uri-reference.js';

export { assertLooksLikeSchema } from './document-kind.js';

/** Every cycle in it passes through a property or an item, so following `ref` and combinations ends. */
export interface SchemaGraph {
  readonly root: Schema;
  /** The schemas that carry OmniSchema's `metadata`. */
  readonly withMetadata: readonly Schema[];
  /** Whether validating needs the code that reads date masks. */
  readonly hasMask: boolean;
  /** Whether it needs the guard against endless backtracking. */
  readonly hasRiskyPattern: boolean;
  /** Whether it has a sub type, metadata, or a pattern that may be meant for a number. */
  readonly needsWidgetChecks: boolean;
  /** It has only such keywords as give every problem a field in which to mend it. */
  readonly isPlain: boolean;
}

export interface LoadOptions {
  /** Where the document came from. Relative references count from here. */
  uri?: string;
  fetcher?: Fetcher;
  signal?: AbortSignal;
}

/** Reads a JSON Schema of any draft, with all that it refers to. The document is left as it is. */
export async function loadSchema(document: unknown, options: LoadOptions = {}): Promise<SchemaGraph> {
  const library = new Library(options.fetcher, options.signal);
  const builder = new Builder(library);
  const [address] = splitFragment(options.uri ?? '');
  const root = builder.build(library.add(document, address, 'mixed'));
  let conventions;
  for (;;) {
    const [first, ...others] = builder.link();
    if (first) await library.fetchFor([first, ...others]);
    else {
      if (builder.conventional.length || sharesTitle(builder)) conventions = await import('./conventions.js');
      if (!conventions?.listHeirs(builder, root)) break;
    }
  }
  untieInheritance(builder.referrers);
  assertNoLoops([root, ...builder.referrers]);
  conventions?.applyConventions(builder, root);
  // Otherwise the guard comes with the validator, after the first screen.
  if (builder.hasRiskyPattern && builder.drawsByPattern) await loadGuard();
  for (const schema of builder.withKeyPatterns) {
    const Guard = await loadGuard();
    schema.patternProperties = schema.patternProperties?.map(([key, one]) => [new Guard(key), one]);
  }
  const { withMetadata, hasMask, hasRiskyPattern, needsWidgetChecks, isPlain } = builder;
  return { root, withMetadata, hasMask, hasRiskyPattern, needsWidgetChecks, isPlain };
}

function sharesTitle({ referrers }: Builder): boolean {
  const titles = referrers.flatMap(({ source, ref }) => (source.title ? [] : (ref?.source.title ?? [])));
  return new Set(titles).size < titles.length;
}
