import { OmniError } from '../../errors.js';
import { asText, isObject, typeOf, type Json } from '../../json.js';
import { cssColor } from './colors.js';

/** A PIPEFORCE list config. Its references are as written, and relative to `uri`. */
export interface ListConfig {
  readonly uri?: string;
  readonly title?: string;
  readonly description?: string;
  /** The name of a Material icon, and its CSS colour. */
  readonly icon?: string;
  readonly color?: string;
  readonly quickSearch: boolean;
  /** A reference, or the schema itself. */
  readonly schema?: Json;
  readonly input?: string;
  /** The config of the form that edits a row: a reference, or the config itself. */
  readonly form?: Json;
  /** The keys of the columns that hold the URIs at which a row is read, written and deleted. */
  readonly inputColumn?: string;
  readonly outputColumn?: string;
  readonly deleteColumn?: string;
  /** Where the form of a new row writes. */
  readonly addOutput?: string;
}

export function readListConfig(source: Json, uri?: string): ListConfig {
  if (!isObject(source)) {
    throw new OmniError(
      'config',
      `${uri ?? 'config'}: a list config is a JSON object, not a JSON ${typeOf(source)}.`,
      { uri },
    );
  }
  const text = (key: string): string | undefined => (source[key] === '' ? undefined : asText(source[key]));
  return {
    uri,
    title: text('title'),
    description: text('description'),
    icon: text('icon'),
    color: cssColor(source.color),
    quickSearch: source.quicksearch !== false && source.quicksearch !== 'false',
    schema: source.schema,
    input: text('input'),
    form: source.formConfig ?? undefined,
    inputColumn: text('formInputCol'),
    outputColumn: text('formOutputCol'),
    deleteColumn: text('deleteCol'),
    addOutput: text('addOutput'),
  };
}
