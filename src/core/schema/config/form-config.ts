import { OmniError } from '../../errors.js';
import { asText, isObject, member, typeOf, type Json, type JsonObject } from '../../json.js';
import { layoutFields, readLayout, type LayoutField, type LayoutGroup } from './layout.js';

export type ScriptEvent = 'onload' | 'onblur';

/** A PIPEFORCE form config. Its references are as written, and relative to `uri`. */
export interface FormConfig {
  readonly source: JsonObject;
  readonly uri?: string;
  readonly place: string;
  readonly title?: string;
  readonly description?: string;
  /** A reference, or the schema itself. */
  readonly schema?: Json;
  readonly input?: string;
  readonly output?: string;
  readonly method?: string;
  readonly readOnly: boolean;
  /** The form offers to delete the record that it has loaded. */
  readonly deletable: boolean;
  readonly layout?: LayoutGroup;
  /** Those of the layout, in its order. */
  readonly fields: readonly LayoutField[];
  readonly scripts: Readonly<Record<ScriptEvent, string>>;
}

export function readFormConfig(source: Json, uri?: string): FormConfig {
  const place = `${uri ?? 'config'}#`;
  if (!isObject(source)) {
    throw new OmniError(
      'config',
      `${uri ?? 'config'}: a form config is a JSON object, not a JSON ${typeOf(source)}.`,
      { uri },
    );
  }
  const { layout, script } = source;
  if (script && (!isObject(script) || script.path !== undefined)) {
    const advice = 'write the code in "onload" and "onblur"';
    throw new OmniError(
      'config',
      `${place}/script: a script in a file of its own is not supported; ${advice}.`,
      { uri },
    );
  }
  const group = layout ? readLayout(layout, `${place}/layout`) : undefined;
  const fields = group ? layoutFields(group) : [];
  return {
    source,
    uri,
    place,
    title: asText(source.title),
    description: asText(source.description),
    schema: source.schema,
    input: asText(source.input),
    output: asText(source.output),
    method: asText(source.method),
    readOnly: source.readonly === true,
    deletable: source.deletable === true,
    layout: group,
    fields,
    scripts: {
      onload: asText(member(script, 'onload')) ?? '',
      onblur: asText(member(script, 'onblur')) ?? '',
    },
  };
}
