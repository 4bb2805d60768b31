import { OmniError } from '../errors.js';
import { loadDefinition, type Definition } from '../form/definition.js';
import { loadSources, readDocument, type Document } from '../form/sources.js';
import { asText, isObject, keysOf, member, sameJson, type Json, type JsonObject } from '../json.js';
import { expand } from '../schema/expansion.js';
import { fieldSpec, type FieldSpec } from '../schema/field-spec.js';
import { alternativesOf, partsOf, propertyParts, reachable } from '../schema/parts.js';
import type { Schema } from '../schema/schema.js';
import type { Fetcher } from '../uri/fetcher.js';
import type { FormField, TaskDetails } from '../workflow/commands.js';
import { asTypeOf, simpleSchema } from './simple-form.js';
import { isReserved } from './tasks.js';
import type { ViewConfig } from './view-config.js';

/** The keys of forms that only the engine's own inbox can draw. */
const TASKLIST_FORM = /^(embedded|camunda-forms|operaton-forms|app|deployment):/;

/** A task's form, and which variables go into it and come out of it. */
export class TaskForm {
  /** Its own buttons, such as Approve and Decline, complete the task. */
  readonly hasButtons: boolean;
  private readonly holders: readonly Schema[];
  /** Variables that are no fields, but which an `if` asks about. It sees only the data, so they travel in that. */
  private readonly tested: ReadonlySet<string>;
  /** The fields that the user sees and can change, whichever branch of the schema is in force. */
  private readonly inputs = new Map<string, FieldSpec>();

  constructor(
    /** The form config, without the `input` that it may have for use outside a workflow. */
    readonly config: Document,
    private readonly definition: Definition,
    private readonly simpleFields: readonly FormField[],
  ) {
    const { graph, config: read, matches } = definition;
    const always = partsOf(graph.root);
    const placed = read?.layout && new Set(read.fields.map(({ key }) => key));
    const at = { value: undefined, required: false, matches, picked: () => undefined };
    this.holders = [...reachable([graph.root], alternativesOf)];
    this.tested = new Set(testedKeys(this.holders).filter((key) => !this.declares(key)));
    for (const key of always.flatMap(({ properties }) => [...(properties?.keys() ?? [])])) {
      const spec = fieldSpec(expand(propertyParts(always, key), at), definition.settingFor(key));
      const isHidden = Boolean(spec.options.hidden ?? spec.layout?.hidden) || placed?.has(key) === false;
      if (!spec.readOnly && !isHidden) this.inputs.set(key, spec);
    }
    this.hasButtons = [...this.inputs.values()].some(
      ({ variant, type }) => placed && variant === 'button' && type === 'boolean',
    );
  }

  dataFrom(variables: JsonObject): JsonObject {
    const entries = keysOf(variables)
      .filter((key) => this.declares(key) || this.tested.has(key))
      .map((key): [string, Json | undefined] => {
        const field = this.simpleFields.find(({ id }) => id === key);
        return [key, field ? asTypeOf(field, variables[key]) : variables[key]];
      });
    return Object.fromEntries(entries);
  }

  /** The variables that are no fields. Conditions, formulas and labels may read them. */
  contextFrom(variables: JsonObject): JsonObject {
    return Object.fromEntries(Object.entries(variables).filter(([key]) => !this.declares(key)));
  }

  /** The form's data as a host is told of it. */
  fieldsOf(data: Json): Json {
    if (!isObject(data) || !this.tested.size) return data;
    return Object.fromEntries(Object.entries(data).filter(([key]) => !this.tested.has(key)));
  }

  /** A value that the form only showed is not sent back, since a parallel step may have changed it. */
  variablesFrom(data: unknown, given: JsonObject): JsonObject {
    const takesAnyKey = this.holders.some(
      ({ additionalProperties: other }) => other && keysOf(other.source).length,
    );
    const keys = new Set([...this.inputs.keys(), ...keysOf(given), ...(isObject(data) ? keysOf(data) : [])]);
    const entries = [...keys]
      .filter((key) => !isReserved(key) && (takesAnyKey || this.declares(key)))
      .map((key) => [key, member(data, key) ?? this.emptyValue(key, data, given)] as const)
      .filter(
        ([key, value]) =>
          value !== undefined && (this.inputs.has(key) || !sameJson(value, member(given, key))),
      );
    return Object.fromEntries(entries);
  }

  /** An expression cannot ask about a variable that is not set, so a simple form leaves none of its own so. */
  blanksAmong(variables: JsonObject): JsonObject {
    const unset = this.simpleFields.filter(
      ({ id }) => !isReserved(id) && member(variables, id) === undefined,
    );
    return Object.fromEntries(unset.flatMap(({ id }) => (this.inputs.has(id) ? [[id, null]] : [])));
  }

  /** A box that was left unticked says no, and a cleared field must not leave its variable as it was. */
  private emptyValue(key: string, data: unknown, given: JsonObject): Json | undefined {
    const spec = this.inputs.get(key);
    const isCheckbox = spec?.type === 'boolean' && !spec.nullable && !spec.choices && !spec.rules;
    if (isCheckbox && !this.definition.config?.readOnly) return false;
    return member(data, key) === null || member(given, key) !== undefined ? null : undefined;
  }

  private declares(key: string): boolean {
    return this.holders.some(
      ({ properties, patternProperties = [] }) =>
        Boolean(properties?.has(key)) || patternProperties.some(([pattern]) => pattern.test(key)),
    );
  }
}

/** None where the schema would refuse a key that it does not name, or draw it as an entry. */
function testedKeys(holders: readonly Schema[]): string[] {
  if (holders.some((holder) => holder.additionalProperties ?? holder.unevaluatedProperties)) return [];
  const tests = reachable(
    holders.flatMap((holder) => holder.if ?? []),
    (test) => [...alternativesOf(test), ...(test.not ? [test.not] : [])],
  );
  return [
    ...[...tests].flatMap(({ properties, required = [] }) => [...(properties?.keys() ?? []), ...required]),
    ...holders.flatMap(({ dependentSchemas, dependentRequired }) => [
      ...(dependentSchemas?.keys() ?? []),
      ...(dependentRequired?.keys() ?? []),
    ]),
  ];
}

/** Resolves to `undefined` for a task that has no form, where the view has none to give it. */
export async function loadTaskForm(
  task: TaskDetails,
  view: ViewConfig,
  reading: { fetcher: Fetcher; signal: AbortSignal },
): Promise<TaskForm | undefined> {
  const isForeign = TASKLIST_FORM.test(task.formKey ?? '');
  const own = isForeign ? undefined : formReference(task);
  const isSimple = !own && task.formFields.length > 0;
  const source = isSimple ? { schema: simpleSchema(task.formFields, task.variables) } : (own ?? view.form);
  if (source === undefined && isForeign) {
    const remedy = 'Give the task a form config or form fields, or the task view a "form".';
    throw new OmniError('config', `The form "${task.formKey}" is made for Camunda's Tasklist. ${remedy}`);
  }
  if (source === undefined) return undefined;
  const base = own || isSimple ? undefined : view.uri;
  const { value, uri } = await readDocument(source, 'form', { ...reading, base });
  const config = { uri: uri === base ? undefined : uri, value: asConfig(value) };
  const fetcher = withDocument(config, () => reading.fetcher);
  const sources = await loadSources({ config: config.uri ?? config.value }, { ...reading, fetcher, base });
  const { value: schema, uri: schemaUri } = sources.schema;
  const definition = await loadDefinition({ ...reading, schema, uri: schemaUri, config: sources.config });
  const isOwnSchema = schemaUri === base;
  // A config that stands in the view's own has no URI, so the reference to its schema is resolved for it.
  const placed =
    config.uri || isOwnSchema ? config : { value: { ...sources.config?.source, schema: schemaUri } };
  return new TaskForm(placed, definition, isSimple ? task.formFields : []);
}

/** A fetcher that answers the document's URI with our version of it. */
export function withDocument({ uri, value }: Document, outer: () => Fetcher): Fetcher {
  return (asked, init) => (asked === uri ? Promise.resolve(value) : outer()(asked, init));
}

/** A bare name is a form of the workflow's own app. */
function formReference({ formKey, variables }: TaskDetails): string | undefined {
  const app = asText(variables.piwf_appPath);
  return formKey && app && /^[\w-]+$/.test(formKey) ? `${app}/form/${formKey}` : (formKey ?? undefined);
}

function asConfig(document: Json): Json {
  if (!isObject(document)) return document;
  const isSchema = document.schema === undefined && isObject(document.properties);
  return isSchema ? { schema: document } : { ...document, input: undefined };
}
