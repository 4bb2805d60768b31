import {
  attribute,
  extensions,
  flowElementsOf,
  invalid,
  setting,
  type BpmnElement,
} from '../../automation/workflow/bpmn/element.js';
import type { Diagram } from '../../automation/workflow/bpmn/parse.js';
import { PIPELINE_PARAMETER, pipelineLinkOf } from '../../automation/workflow/bpmn/pipeline-link.js';
import { appOf, pathInApp } from '../../automation/workflow/reserved-variables.js';
import { NOTES } from './definitions.js';

const CAMUNDA = 'http://camunda.org/schema/1.0/bpmn';
const EXPRESSION = /[$#]\{(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[^}'"$#])*\}/gs;
const QUOTED = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/gs;

/** What only our own engine has, and what to do without it. */
const ABSENT: readonly [use: RegExp, name: string, remedy: string][] = [
  [
    /(?<![\w$.])pi\s*\.\s*\w+\s*\(/,
    'the "pi" helper',
    "Let a service task's pipeline put the value into a variable.",
  ],
  [
    /(?<![\w$.])pipelineDelegate\b/,
    '"pipelineDelegate"',
    'It works only as the delegate expression of a service task.',
  ],
];

/** The id is not known before the start, and the first element may already ask for it. */
const ON_START = [
  "${execution.setVariable('piwf_processInstanceId', execution.processInstanceId)}",
  "${execution.setVariable('piwf_index', execution.processInstanceId.split('-')[0])}",
];

interface Factory {
  create(type: string): NonNullable<BpmnElement['extensionElements']>;
  createAny(type: string, namespace: string, attributes: object): BpmnElement;
}

/** Changes a diagram so that a stock engine runs it, or refuses it by the name of the element that cannot run. */
export function adaptToStockEngine(
  { definitions, processes }: Diagram,
  propertyPath: string,
  labelTag?: string,
): void {
  Object.assign(definitions.$attrs ?? {}, { 'xmlns:camunda': CAMUNDA });
  for (const process of processes) {
    const key = process.id ?? '';
    const elements = flowElementsOf(process);
    for (const element of elements) externalize(element, key, appOf({ propertyPath, key }).appPath);
    [process, ...elements].forEach(refuseWhatIsAbsent);
    elements.forEach(disguiseFieldTypes);
    process.isExecutable = true;
    for (const expression of ON_START) extend(process, 'executionListener', { event: 'start', expression });
    note(process, NOTES.propertyPath, propertyPath);
    if (labelTag) note(process, NOTES.labelTag, labelTag);
  }
}

export function keepHistory({ processes }: Diagram, days: number): void {
  for (const process of processes.filter((each) => !setting(each, 'historyTimeToLive'))) {
    Object.assign(process.$attrs ?? {}, { 'camunda:historyTimeToLive': String(days) });
  }
}

/** Turns `${pipelineDelegate}` into an external task, with a note that tells the worker how to find its pipeline. */
function externalize(task: BpmnElement, processKey: string, appPath: string): void {
  const link = /^bpmn:(Service|Send)Task$/.test(task.$type) ? pipelineLinkOf(task, processKey) : undefined;
  if (!link || !task.$attrs || setting(task, 'type') === 'external') return;
  const { source, path, activityId } = link;
  const topic = pathInApp(path?.includes('/') ? path : `pipeline/${path ?? activityId}`, appPath);
  delete task.$attrs['camunda:delegateExpression'];
  delete task.$attrs['operaton:delegateExpression'];
  Object.assign(task.$attrs, { 'camunda:type': 'external', 'camunda:topic': topic });
  // As an input parameter, the pipeline's own `${…}` would be evaluated by the engine.
  for (const mapping of extensions(task, 'inputOutput')) {
    mapping.$children = mapping.$children?.filter(
      ({ $type, name }) => !$type.endsWith(':inputParameter') || name !== PIPELINE_PARAMETER,
    );
  }
  note(task, NOTES.pipeline, JSON.stringify({ topic, source, path }));
}

/** The engine refuses the types of form field that only the task view knows. */
function disguiseFieldTypes(task: BpmnElement): void {
  for (const field of extensions(task, 'formData', 'formField')) {
    const type = attribute(field, 'type') ?? 'string';
    if (!/^(string|integer|double|file)$/.test(type)) continue;
    if (type !== 'string') note(task, `${NOTES.fieldType}${field.id}`, type);
    Object.assign(field, { type: 'string' });
  }
}

function refuseWhatIsAbsent(element: BpmnElement): void {
  for (const [expression] of textsOf(element).flatMap((text) => [...text.matchAll(EXPRESSION)])) {
    const [, name, remedy] = ABSENT.find(([use]) => use.test(expression.replace(QUOTED, ''))) ?? [];
    if (name)
      throw invalid(element, `uses ${name} in ${expression}, which a stock engine does not have. ${remedy}`);
  }
}

/** The texts that the engine may evaluate, without those of the flow elements inside. References are not enumerable. */
function textsOf(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (typeof value !== 'object' || value === null) return [];
  const { $type = '', $attrs = {} } = value as Partial<BpmnElement>;
  if (/:properties$|^pi:|^bpmn:TextAnnotation$/.test($type)) return [];
  const inside = Object.entries(value).filter(([key]) => key !== 'flowElements');
  return [...Object.values($attrs), ...inside.flatMap(([, each]) => textsOf(each))];
}

function note(element: BpmnElement, name: string, value: string): void {
  const holder = extensions(element, 'properties')[0] ?? extend(element, 'properties', {});
  const type = holder.$type.replace(/properties$/, 'property');
  const others = holder.$children?.filter((child) => child.name !== name) ?? [];
  holder.$children = [...others, factoryOf(element).createAny(type, namespaceOf(holder), { name, value })];
}

function extend(element: BpmnElement, tag: string, attributes: object): BpmnElement {
  const factory = factoryOf(element);
  const extension = factory.createAny(`camunda:${tag}`, CAMUNDA, attributes);
  const holder = (element.extensionElements ??= factory.create('bpmn:ExtensionElements'));
  holder.values = [extension, ...(holder.values ?? [])];
  return extension;
}

function factoryOf(element: BpmnElement): Factory {
  return Reflect.get(element, '$model') as Factory;
}

function namespaceOf(element: BpmnElement): string {
  return (Reflect.get(element, '$descriptor') as { ns: { uri: string } }).ns.uri;
}
