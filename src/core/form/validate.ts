import { isExact, isList, type Json } from '../json.js';
import { mergedMetadata } from '../schema/metadata.js';
import { partsOf } from '../schema/parts.js';
import type { Schema } from '../schema/schema.js';
import { loadTranslator } from '../i18n/translator.js';
import type { Fetcher } from '../uri/fetcher.js';
import { loadDefinition } from './definition.js';
import { FormState } from './form-state.js';
import { loadChecks } from './load-checks.js';
import { ownCopy, readDocument } from './sources.js';

export interface FieldError {
  /** A JSON Pointer into the data. A missing value is reported at its own path. */
  path: string;
  message: string;
}

export interface ValidateOptions {
  /** Loads the schema, if that is a URI, and remote `$ref`s. */
  fetcher?: Fetcher;
  /** `false` never tries `eval`, and uses the interpreter. */
  eval?: boolean;
  /** The language of the messages. English unless given. */
  lang?: string;
}

/** A form that only judges its data: no default is filled in, and nothing is cleared. */
async function inspect(schema: unknown, data: unknown, fetcher?: Fetcher): Promise<FormState> {
  const { value, uri } = await readDocument(schema, 'schema', { fetcher });
  const definition = await loadDefinition({ schema: value, uri, fetcher });
  return new FormState(definition, { data: ownCopy(data, 'data'), inert: true });
}

/** Judges all of the data, OmniSchema's conditions included. A form passes over what its user cannot change. */
export async function validate(
  schema: unknown,
  data: unknown,
  options: ValidateOptions = {},
): Promise<FieldError[]> {
  const [form, translator] = await Promise.all([
    inspect(schema, data, options.fetcher),
    loadTranslator(options.lang ?? 'en'),
  ]);
  await loadChecks(form, options.eval !== false);
  return form.problems.blocking.value.map(({ path, message }) => ({
    path,
    message: translator.say(message),
  }));
}

interface IndexedValue {
  path: string;
  /** A number that a double would round comes as the text of its digits. */
  value: string | number | boolean;
}

/** The values that a schema marks with `metadata.index`, for a search index. */
export async function indexedValues(
  schema: unknown,
  data: unknown,
  options: Pick<ValidateOptions, 'fetcher'> = {},
): Promise<IndexedValue[]> {
  const { root } = await inspect(schema, data, options.fetcher);
  return [...root.walk()].flatMap(({ path, spec, value: { value }, slot }) => {
    if (value === undefined || value === null) return [];
    if (typeof value !== 'object' || isExact(value)) return spec.options.index ? indexed(path, value) : [];
    // A multi-select has no field per item, so the mark on its `items` is read here.
    const isMarked = spec.multiple && slot.value.schemas.flatMap(partsOf).some(marksItems);
    return (isMarked && isList(value) ? value : []).flatMap((item, index) =>
      indexed(`${path}/${index}`, item),
    );
  });
}

function indexed(path: string, value: Json): IndexedValue[] {
  if (isExact(value)) return [{ path, value: value.digits }];
  return typeof value === 'object' ? [] : [{ path, value }];
}

function marksItems({ items }: Schema): boolean {
  return Boolean(items && mergedMetadata(partsOf(items)).options.index);
}
