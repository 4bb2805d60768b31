import { OmniError } from '../../../core/errors.js';
import { describe } from '../../../core/workflow/bpmn-words.js';

export { describe, tagOf } from '../../../core/workflow/bpmn-words.js';

/** An element of a parsed diagram. Camunda's attributes are in `$attrs`, and its elements have `$children`. */
export interface BpmnElement {
  $type: string;
  $attrs?: Record<string, string>;
  $children?: BpmnElement[];
  $body?: string;
  id?: string;
  name?: string;
  rootElements?: BpmnElement[];
  flowElements?: BpmnElement[];
  participants?: BpmnElement[];
  processRef?: BpmnElement;
  eventDefinitions?: BpmnElement[];
  extensionElements?: { values?: BpmnElement[] };
  documentation?: { text?: string }[];
  isExecutable?: boolean;
  isForCompensation?: boolean;
  loopCharacteristics?: BpmnElement;
  sourceRef?: BpmnElement;
  targetRef?: BpmnElement;
  messageRef?: BpmnElement;
  signalRef?: BpmnElement;
  default?: BpmnElement;
  conditionExpression?: { body?: string; language?: string };
  resources?: BpmnElement[];
  resourceAssignmentExpression?: { expression?: { body?: string } };
}

export function invalid(element: BpmnElement, cause: string): OmniError {
  return new OmniError('workflow', `${describe(element)} ${cause}`, { status: 400 });
}

/** A `camunda:` attribute of a BPMN element, or Operaton's twin of it. A blank one is absent. */
export function setting({ $attrs }: BpmnElement, name: string): string | undefined {
  const value = ($attrs?.[`camunda:${name}`] ?? $attrs?.[`operaton:${name}`])?.trim();
  return value === '' ? undefined : value;
}

/** A plain attribute of one of Camunda's elements. */
export function attribute(element: BpmnElement, name: string): string | undefined {
  const value: unknown = Reflect.get(element, name);
  return typeof value === 'string' ? value : undefined;
}

/** Camunda's elements at a path of tags below an element, such as `formData`, `formField`. */
export function extensions(element: BpmnElement, ...[tag, ...rest]: string[]): BpmnElement[] {
  if (!tag) return [element];
  return (element.extensionElements?.values ?? element.$children ?? [])
    .filter(({ $type }) => $type === `camunda:${tag}` || $type === `operaton:${tag}`)
    .flatMap((child) => extensions(child, ...rest));
}

/** All that a process holds, at any depth. */
export function flowElementsOf({ flowElements = [] }: BpmnElement): BpmnElement[] {
  return flowElements.flatMap((element) => [element, ...flowElementsOf(element)]);
}

/** In a diagram with pools, people name the pool and seldom its process. */
export function poolName({ rootElements = [] }: BpmnElement, processId: string): string | undefined {
  const pools = rootElements.flatMap(({ participants = [] }) => participants);
  return pools.find(({ processRef }) => processRef?.id === processId)?.name;
}
