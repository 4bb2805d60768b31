import { OmniError } from '../errors.js';
import type { Field } from '../form/field.js';
import { withVariables } from '../form/labels.js';
import { readPath } from '../form/lookup.js';
import { isList, isObject, type Json } from '../json.js';
import type { DataPath } from '../schema/data-path.js';
import type { Variable } from '../schema/metadata.js';
import { resolveReference } from '../uri/reference.js';
import type { RecordOptions } from './record-options.js';

const PLACEHOLDER = /\{\{([^{}]*)\}\}/g;
const LEADING_PLACEHOLDER = /^\{\{([^{}]*)\}\}/;

/** The names of the `{{variables}}` in a URL or a query. */
export function namesIn(template: Json | undefined): string[] {
  if (typeof template === 'string')
    return [...template.matchAll(PLACEHOLDER)].map(([, name = '']) => name.trim());
  return isList(template) || isObject(template) ? Object.values(template).flatMap(namesIn) : [];
}

/** Fills the variables of one field into URLs and queries. It reads the signals of the fields that it uses. */
export class Templates {
  private readonly declared: readonly Variable[];
  private readonly all: readonly Variable[];

  /** `builtIn` holds what the widget itself supplies, such as `search`. */
  constructor(
    private readonly field: Field,
    private readonly options: RecordOptions,
    builtIn: Readonly<Record<string, string>> = {},
  ) {
    this.declared = [...field.lineage().flatMap(({ spec }) => spec.variables ?? []), ...options.variables];
    this.all = [...Object.entries(builtIn).map(([name, text]) => ({ name, text })), ...this.declared];
  }

  /** The first place in the form that a template needs, and that is empty. */
  lacking(template: Json | undefined): DataPath | undefined {
    return namesIn(template)
      .map((name) => this.variable(name).path)
      .find((path) => path && isBlank(readPath(this.field, path)));
  }

  uri(template: string, role?: 'document' | 'output'): string {
    const base = this.field.form.definition.sources.uri;
    const resolved = resolveReference(this.withAddress(template), { base, role });
    const uri = this.text(resolved, encodeURIComponent);
    // No encoding keeps "." or ".." from being read as a step to another folder.
    if (dotSegments(uri) > dotSegments(resolved)) {
      throw new OmniError('uri', `${uri}: a variable cannot be "." or ".." in a path.`, { uri });
    }
    return uri;
  }

  /** A text that is nothing but a variable becomes its value, so a number stays a number and a list a list. */
  json(template: Json): Json {
    if (isList(template)) return template.map((item) => this.json(item));
    if (isObject(template)) {
      return Object.fromEntries(
        Object.entries(template).map(([key, item]) => [key, this.json(item ?? null)]),
      );
    }
    if (typeof template !== 'string') return template;
    const [whole, name = ''] = LEADING_PLACEHOLDER.exec(template) ?? [];
    const path = whole === template ? this.variable(name).path : undefined;
    return path ? (readPath(this.field, path) ?? null) : this.text(template);
  }

  text(template: string, write?: (value: string) => string): string {
    const own = namesIn(template).map((name) => this.variable(name));
    return withVariables(template, this.field, { own, write });
  }

  /** A fixed text of the schema may be the start of an address. What comes from data never is. */
  private withAddress(template: string): string {
    return template.replace(LEADING_PLACEHOLDER, (placeholder, name: string) => {
      const variable = this.variable(name);
      return !variable.path && this.declared.includes(variable) ? variable.text : placeholder;
    });
  }

  private variable(name: string): Variable {
    const variable = this.all.findLast((candidate) => candidate.name === name.trim());
    if (variable) return variable;
    throw new OmniError('schema', `${this.options.place}: omniselect_variables has no "${name.trim()}".`);
  }
}

function isBlank(value: Json | undefined): boolean {
  return value === undefined || value === null || value === '' || (isList(value) && !value.length);
}

function dotSegments(uri: string): number {
  return uri.replace(/[?#].*/s, '').match(/(?<![^/:])\.\.?(?![^/])/g)?.length ?? 0;
}
