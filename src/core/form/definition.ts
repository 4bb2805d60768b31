import { OmniError } from '../errors.js';
import type { Expression, Script } from '../expression/javascript/index.js';
import { textOf, type Json } from '../json.js';
import type { FormConfig, ScriptEvent } from '../schema/config/form-config.js';
import { assertLayoutFits } from '../schema/config/layout-fit.js';
import { expand } from '../schema/expansion.js';
import { fieldSpec, type FieldSpec, type Setting } from '../schema/field-spec.js';
import { loadSchema, type SchemaGraph } from '../schema/graph/load.js';
import type { Slot } from '../schema/members.js';
import { dropFormula, metadataOf } from '../schema/metadata.js';
import type { Schema } from '../schema/schema.js';
import type { Fetcher } from '../uri/fetcher.js';
import { createMatcher, type Matcher } from '../validation/matcher.js';
import type { MaskCheck } from '../validation/interpreter.js';
import type { Code } from './code.js';

const MOST_FAULTS_TOLD = 5;

export interface DefinitionSources {
  readonly schema: Json;
  /** Where the schema came from; its references are relative to this. */
  readonly uri?: string;
  readonly config?: FormConfig;
  readonly fetcher?: Fetcher;
  readonly signal?: AbortSignal;
}

/** A schema and its form config, read and checked: all that a form needs before it has data. */
export class Definition {
  readonly config?: FormConfig;
  readonly matches: Matcher;
  readonly rootSlot: Slot;
  private readonly settings: ReadonlyMap<string, Setting>;
  private readonly plainSetting: Setting;

  constructor(
    readonly sources: DefinitionSources,
    readonly graph: SchemaGraph,
    /** Absent where there is no formula, rule or script. */
    readonly code: Code | undefined,
    /** Some field has `conditional_rendering`. */
    readonly hasRules: boolean,
    /** Names the rules and formulas that cannot be read, and that the form does without. */
    readonly fault?: OmniError,
    fitsMask?: MaskCheck,
  ) {
    this.config = sources.config;
    this.matches = createMatcher(graph, fitsMask);
    this.rootSlot = { role: 'root', schemas: [graph.root], required: true };
    this.plainSetting = { configured: Boolean(this.config) };
    const fields = this.config?.fields ?? [];
    this.settings = new Map(fields.map((layout) => [layout.key, { layout, configured: true }]));
  }

  /** A layout names only the root's own properties; pass no key for any other field. */
  readonly settingFor = (key?: string): Setting =>
    (key === undefined ? undefined : this.settings.get(key)) ?? this.plainSetting;

  get formulaCount(): number {
    return this.code?.expressions.size ?? 0;
  }

  withSchema(schema: Json, signal: AbortSignal): Promise<Definition> {
    return loadDefinition({ ...this.sources, schema, signal });
  }

  accepts(schemas: readonly Schema[], value: Json): boolean {
    return schemas.every((schema) => this.matches(schema, value));
  }

  script(event: ScriptEvent): Script | undefined {
    return this.code?.scripts[event];
  }

  expression(source: string): Expression {
    const expression = this.code?.expressions.get(source);
    if (!expression)
      throw new OmniError('expression', `"${source}" is not text that can be run as a formula.`);
    return expression;
  }

  /** What a field would be while it has no value. */
  specFor({ schemas, required }: Slot): FieldSpec {
    const at = { value: undefined, required, matches: this.matches, picked: () => undefined };
    return fieldSpec(expand(schemas, at), this.plainSetting);
  }

  /** What a new row or entry holds: its default, or else the nearest thing to nothing that JSON has. */
  blankFor(slot: Slot): Json {
    const spec = this.specFor(slot);
    return spec.default !== undefined && this.accepts(slot.schemas, spec.default)
      ? spec.default
      : blankOf(spec);
  }
}

/** A row cannot be absent, so this stands for an empty one. */
export function blankOf({ type, shape, nullable, choices, variant, fileNameKey }: FieldSpec): Json {
  if (shape !== 'value') return shape === 'object' ? {} : [];
  if (nullable || choices || fileNameKey) return null;
  if (type === 'object' && !variant) return {};
  if (type === 'array') return [];
  return type === 'string' ? '' : type === 'boolean' ? false : null;
}

/** Rejects with the first fault in the schema, the layout or a script. */
export async function loadDefinition(sources: DefinitionSources): Promise<Definition> {
  const { schema, uri, config, fetcher, signal } = sources;
  const graph = await loadSchema(schema, { uri, fetcher, signal });
  if (config) assertLayoutFits(config, graph.root);
  const places = new Map<string, string>();
  let hasRules = false;
  for (const found of graph.withMetadata) {
    const { options, rules } = metadataOf(found);
    if (options.calculate) places.set(textOf(options.calculate), `${found.place}/metadata/calculate`);
    if (rules) hasRules = true;
  }
  const checks = config?.fields.flatMap((field) => field.checks) ?? [];
  for (const { source, place, requires } of checks) if (!requires) places.set(source, place);
  const hasCode = places.size > 0 || Object.values(config?.scripts ?? {}).some((source) => source.trim());
  const code = hasCode ? (await import('./code.js')).compile(places, config) : undefined;
  const faults = graph.withMetadata.flatMap((found) => {
    const { options, faults: own = [] } = metadataOf(found);
    const ofFormula = code?.faults.get(textOf(options.calculate));
    if (ofFormula) dropFormula(found, ofFormula);
    return own;
  });
  const told = [...faults, ...(code?.faults.values() ?? [])].slice(0, MOST_FAULTS_TOLD).join(' ');
  const fault = told ? new OmniError(faults.length ? 'schema' : 'expression', told, { uri }) : undefined;
  const masks = graph.hasMask ? await import('../dates/mask.js') : undefined;
  return new Definition(sources, graph, code, hasRules, fault, masks?.fitsMask);
}
