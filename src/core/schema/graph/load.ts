import type { Fetcher } from '../../uri/fetcher.js';
import type { Schema } from '../schema.js';
import { Builder } from './builder.js';
import { untieInheritance } from './inheritance.js';
import { Library } from './library.js';
import { assertNoLoops } from './loops.js';
import { splitFragment } from './uri-reference.js';

export { assertLooksLikeSchema } from './document-kind.js';

/** Every cycle in it passes through a property or an item, so following `ref` and combinations ends. */
export interface SchemaGraph {
  readonly root: Schema;
  /** The schemas that carry OmniSchema's `metadata`. */
  readonly withMetadata: readonly Schema[];
  /** Whether validating needs the code that reads date masks. */
  readonly hasMask: boolean;
  /** Whether it has a sub type, metadata, or a pattern that may be meant for a number. */
  readonly needsWidgetChecks: boolean;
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
  for (;;) {
    const [first, ...others] = builder.link();
    if (!first) break;
    await library.fetchFor([first, ...others]);
  }
  untieInheritance(builder.referrers);
  assertNoLoops([root, ...builder.referrers]);
  // Keys meet their patterns while the form is drawn, so this guard cannot wait for the validator.
  for (const schema of builder.withKeyPatterns) {
    const { GuardedRegExp } = await import('../../regexp/guarded-regexp.js');
    schema.patternProperties = schema.patternProperties?.map(([key, one]) => [new GuardedRegExp(key), one]);
  }
  const { withMetadata, hasMask, needsWidgetChecks } = builder;
  return { root, withMetadata, hasMask, needsWidgetChecks };
}
