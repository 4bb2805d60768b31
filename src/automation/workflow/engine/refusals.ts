import { OmniError } from '../../../core/errors.js';
import { compileJuel } from '../../../core/expression/juel/index.js';
import { describe, extensions, setting, tagOf, type BpmnElement } from '../bpmn/element.js';
import { pipelineLinkOf } from '../bpmn/pipeline-link.js';
import { isDrawingOnly, modelOf, startEventsOf, type Mapping, type Model } from './model.js';

/** The elements that run, each with the event definitions that it may have. */
const SUPPORTED = new Map<string, string[]>([
  ['startEvent', ['messageEventDefinition', 'signalEventDefinition']],
  ['endEvent', ['terminateEventDefinition']],
  ['intermediateThrowEvent', []],
  ['userTask', []],
  ['serviceTask', []],
  ['task', []],
  ['manualTask', []],
  ['exclusiveGateway', []],
  ['parallelGateway', []],
  ['sequenceFlow', []],
]);

const SHOWN_FAULTS = 10;

/** The model of a process, if all of it can be run. Else the error names each element that cannot. */
export function runnableModel(process: BpmnElement, place: string): Model {
  const model = modelOf(process);
  const elements = (process.flowElements ?? []).filter((element) => !isDrawingOnly(element));
  const faults = [
    ...[process, ...elements].flatMap((element) => {
      const fault = (element === process ? undefined : faultOf(element)) ?? extensionFault(element);
      return fault ? [`${describe(element)} ${fault}.`] : [];
    }),
    ...startFaults(model, process),
    ...expressionFaults(model),
  ];
  if (faults.length === 0) return model;
  const more = faults.length > SHOWN_FAULTS ? ` ${faults.length - SHOWN_FAULTS} more faults follow.` : '';
  throw new OmniError('workflow', `${place}: ${faults.slice(0, SHOWN_FAULTS).join(' ')}${more}`, {
    status: 400,
  });
}

function unsupported(what: string): string {
  return `has ${what}, which the embedded engine cannot run`;
}

function faultOf(element: BpmnElement): string | undefined {
  const tag = tagOf(element);
  const allowed = SUPPORTED.get(tag);
  if (!allowed) return 'is an element that the embedded engine cannot run';
  const [definition, second] = element.eventDefinitions ?? [];
  if (second) return unsupported('several event definitions');
  if (definition && !allowed.includes(tagOf(definition))) return unsupported(`the ${tagOf(definition)}`);
  if (definition && tag === 'startEvent' && !(definition.messageRef ?? definition.signalRef)?.name?.trim()) {
    return 'needs a message or signal with a name';
  }
  if (element.loopCharacteristics) return unsupported(tagOf(element.loopCharacteristics));
  if (element.isForCompensation) return unsupported('isForCompensation');
  if (element.resources?.[0]) return unsupported(`a ${tagOf(element.resources[0])}`);
  if (element.conditionExpression) return conditionFault(element.conditionExpression);
  return tag === 'serviceTask' ? serviceFault(element) : undefined;
}

function conditionFault({ language, body = '' }: { language?: string; body?: string }): string | undefined {
  if (language && language.toLowerCase() !== 'juel') return unsupported(`a condition in ${language}`);
  return /[$#]\{|^\s*(true|false|)\s*$/.test(body)
    ? undefined
    : 'has a condition that is not written as ${…}';
}

function serviceFault(task: BpmnElement): string | undefined {
  if (pipelineLinkOf(task, '') ?? setting(task, 'expression')) return undefined;
  const other = ['class', 'delegateExpression'].find((name) => setting(task, name));
  if (other) return unsupported(`the ${other} "${setting(task, other)}"`);
  return 'names no pipeline. Set camunda:type="external" and camunda:topic';
}

function extensionFault(element: BpmnElement): string | undefined {
  const tag = ['executionListener', 'taskListener', 'connector'].find((name) => extensions(element, name)[0]);
  if (tag) return unsupported(`a camunda:${tag}`);
  if (setting(element, 'formRef')) return unsupported('a camunda:formRef');
  const [mappings] = extensions(element, 'inputOutput');
  if (!mappings?.$children?.length) return undefined;
  if (!/^(user|service)Task$/.test(tagOf(element))) return unsupported('a camunda:inputOutput');
  return holdsScript(mappings) ? unsupported('a camunda:script') : undefined;
}

function holdsScript(element: BpmnElement): boolean {
  return tagOf(element) === 'script' || (element.$children ?? []).some(holdsScript);
}

function startFaults(model: Model, process: BpmnElement): string[] {
  const starts = startEventsOf(model);
  if (starts.length === 0) return [`${describe(process)} has no start event.`];
  return starts
    .filter((start) => starts.find(({ trigger }) => trigger === start.trigger) !== start)
    .map(({ place, trigger }) => `${place} is a second start event${trigger ? ` for "${trigger}"` : ''}.`);
}

function expressionFaults({ nodes, flows }: Model): string[] {
  const sources = [
    ...[...flows.values()].map(({ place, condition }) => ({ place, texts: textsIn(condition) })),
    ...[...nodes.values()].map(({ place, task = {}, expression = null, inputs, outputs }) => ({
      place,
      texts: textsIn([task, expression, ...[...inputs, ...outputs].map(([, value]) => value)]),
    })),
  ];
  return sources.flatMap(({ place, texts }) =>
    texts.flatMap((text) => {
      try {
        compileJuel(text);
        return [];
      } catch (thrown) {
        return [`${place}: ${(thrown as Error).message}`];
      }
    }),
  );
}

function textsIn(mapping: Mapping | undefined): string[] {
  return typeof mapping === 'string' ? [mapping] : Object.values(mapping ?? {}).flatMap(textsIn);
}
