import type { FormField } from '../../../core/workflow/commands.js';
import { extensions, setting, attribute, tagOf, describe, type BpmnElement } from '../bpmn/element.js';
import { formFieldsOf } from '../bpmn/form-fields.js';
import { PIPELINE_PARAMETER, pipelineLinkOf, type PipelineLink } from '../bpmn/pipeline-link.js';

/** The value of an input or output parameter: text with expressions, or a list or map of such values. */
export type Mapping = string | null | Mapping[] | { [key: string]: Mapping };

/** A user task's attributes, each of which may hold expressions. */
export type TaskSettings = Partial<Record<(typeof TASK_SETTINGS)[number] | 'name' | 'description', string>>;

export interface ModelNode {
  id: string;
  /** `userTask`, `exclusiveGateway` and so on. */
  tag: string;
  /** How an error names it. */
  place: string;
  inputs: [name: string, value: Mapping][];
  outputs: [name: string, value: Mapping][];
  task?: TaskSettings;
  formFields: FormField[];
  pipeline?: PipelineLink;
  expression?: string;
  resultVariable?: string;
  /** The name of a start event's message or signal. */
  trigger?: string;
  /** The variable in which a start event notes who started the process. */
  initiator?: string;
  terminates: boolean;
}

export interface ModelFlow {
  id: string;
  place: string;
  sourceId: string;
  targetId: string;
  isDefault: boolean;
  condition?: string;
}

/** What the engine needs of a process. */
export interface Model {
  key: string;
  name?: string;
  nodes: Map<string, ModelNode>;
  flows: Map<string, ModelFlow>;
}

const TASK_SETTINGS = [
  'assignee',
  'candidateUsers',
  'candidateGroups',
  'dueDate',
  'followUpDate',
  'priority',
  'formKey',
] as const;

export function isDrawingOnly({ $type }: BpmnElement): boolean {
  return /^bpmn:Data(Object|Store)/.test($type);
}

export function modelOf({ id: key = '', name, flowElements = [] }: BpmnElement): Model {
  const model: Model = { key, name, nodes: new Map(), flows: new Map() };
  for (const element of flowElements) {
    const { id = '' } = element;
    if (element.$type === 'bpmn:SequenceFlow') model.flows.set(id, flowOf(id, element));
    else if (!isDrawingOnly(element)) model.nodes.set(id, nodeOf(id, element, key));
  }
  return model;
}

export function startEventsOf({ nodes }: Model): ModelNode[] {
  return [...nodes.values()].filter(({ tag }) => tag === 'startEvent');
}

function flowOf(id: string, flow: BpmnElement): ModelFlow {
  const { sourceRef, targetRef, conditionExpression } = flow;
  const isDefault = sourceRef?.default === flow;
  const isConditional = !isDefault && sourceRef?.$type !== 'bpmn:ParallelGateway';
  const condition = conditionExpression?.body?.trim();
  const ends = { sourceId: sourceRef?.id ?? '', targetId: targetRef?.id ?? '' };
  return { id, place: describe(flow), ...ends, isDefault, ...(isConditional && condition && { condition }) };
}

function nodeOf(id: string, element: BpmnElement, processKey: string): ModelNode {
  const tag = tagOf(element);
  const pipeline = tag === 'serviceTask' ? pipelineLinkOf(element, processKey) : undefined;
  const [definition] = element.eventDefinitions ?? [];
  const parameters = (kind: string): [string, Mapping][] =>
    extensions(element, 'inputOutput', kind).map((parameter) => [parameter.name ?? '', mappingOf(parameter)]);
  return {
    id,
    tag,
    place: describe(element),
    inputs: parameters('inputParameter').filter(([name]) => !pipeline || name !== PIPELINE_PARAMETER),
    outputs: parameters('outputParameter'),
    task: tag === 'userTask' ? taskSettingsOf(element) : undefined,
    formFields: formFieldsOf(element),
    pipeline,
    expression: setting(element, 'expression'),
    resultVariable: setting(element, 'resultVariable'),
    trigger: (definition?.messageRef ?? definition?.signalRef)?.name?.trim(),
    initiator: setting(element, 'initiator'),
    terminates: definition?.$type === 'bpmn:TerminateEventDefinition',
  };
}

function taskSettingsOf(task: BpmnElement): TaskSettings {
  const settings: TaskSettings = { name: task.name, description: task.documentation?.[0]?.text?.trim() };
  for (const name of TASK_SETTINGS) settings[name] = setting(task, name);
  return settings;
}

function mappingOf(holder: BpmnElement): Mapping {
  const [child] = holder.$children ?? [];
  return child ? collectionOf(child) : (holder.$body?.trim() ?? null);
}

function collectionOf(element: BpmnElement): Mapping {
  const children = element.$children ?? [];
  if (tagOf(element) === 'list') return children.map(collectionOf);
  if (tagOf(element) !== 'map') return mappingOf(element);
  return Object.fromEntries(children.map((entry) => [attribute(entry, 'key') ?? '', mappingOf(entry)]));
}
