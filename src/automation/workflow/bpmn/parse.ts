import { BpmnModdle, type Warning } from 'bpmn-moddle';
import { assertNoWebPage } from '../../../core/documents/web-page.js';
import { OmniError } from '../../../core/errors.js';
import { unreadable } from '../../../core/workflow/bpmn-words.js';
import { describe, flowElementsOf, invalid, type BpmnElement } from './element.js';

/** With these, a setting is found whatever prefix the file gives to its namespace. */
const PREFIXES = {
  'http://camunda.org/schema/1.0/bpmn': 'camunda',
  'http://operaton.org/schema/1.0/bpmn': 'operaton',
};

/** The references that decide how a process runs. A stale one elsewhere, as in the layout, harms nothing. */
const VITAL_REFERENCE = /^bpmn:(sourceRef|targetRef|default|messageRef|signalRef|attachedToRef)$/;

export interface Diagram {
  definitions: BpmnElement;
  /** The executable processes: at least one. */
  processes: [BpmnElement, ...BpmnElement[]];
}

/** Reads BPMN that any engine would take. `place` is the diagram's name in errors. */
export async function parseBpmn(xml: string, place: string): Promise<Diagram> {
  try {
    assertNoWebPage(xml, 'this', 'BPMN');
    const { rootElement, warnings } = await newModdle().fromXML(xml.trimStart());
    warnings.forEach(refuseIfVital);
    const definitions = rootElement as BpmnElement;
    const processes = executableProcesses(definitions);
    processes.flatMap((process) => [process, ...flowElementsOf(process)]).forEach(checkLinks);
    return { definitions, processes };
  } catch (thrown) {
    const [first] = (thrown as { warnings?: Warning[] }).warnings ?? [];
    const cause = thrown instanceof OmniError ? thrown.message : unreadable(first ?? (thrown as Error));
    throw new OmniError('workflow', `${place}: ${cause}`, { status: 400, cause: thrown });
  }
}

export async function writeBpmn({ definitions }: Diagram): Promise<string> {
  return (await newModdle().toXML(definitions, { format: true })).xml;
}

function newModdle(): BpmnModdle {
  return new BpmnModdle({}, { nsMap: PREFIXES });
}

function refuseIfVital(warning: Warning): void {
  if (warning.message.startsWith('unparsable content')) throw new OmniError('workflow', unreadable(warning));
  const element = warning.element as BpmnElement | undefined;
  if (!element || /Association$/.test(element.$type)) return;
  const [, reference] = VITAL_REFERENCE.exec(warning.property ?? '') ?? [];
  if (reference) throw invalid(element, `has the ${reference} "${warning.value}", which does not exist.`);
}

function executableProcesses({ rootElements = [] }: BpmnElement): Diagram['processes'] {
  const all = rootElements.filter(({ $type }) => $type === 'bpmn:Process');
  const marked = all.filter(({ isExecutable }) => isExecutable);
  const [first, ...rest] = marked.length ? marked : all.filter(({ isExecutable }) => isExecutable !== false);
  if (first) return [first, ...rest];
  const cause = all[0]
    ? `${describe(all[0])} is not executable. Set isExecutable="true".`
    : 'there is no process.';
  throw new OmniError('workflow', cause);
}

function checkLinks(element: BpmnElement): void {
  if (!element.id) throw invalid(element, 'has no id.');
  if (element.default && element.default.sourceRef !== element) {
    throw invalid(element, `has the default flow "${element.default.id}", which does not leave it.`);
  }
  if (element.$type !== 'bpmn:SequenceFlow') return;
  const { sourceRef, targetRef } = element;
  if (!sourceRef || !targetRef) throw invalid(element, `has no ${sourceRef ? 'targetRef' : 'sourceRef'}.`);
  if (sourceRef.$type === 'bpmn:EndEvent') throw invalid(element, `leaves ${describe(sourceRef)}.`);
  if (targetRef.$type === 'bpmn:StartEvent') throw invalid(element, `leads into ${describe(targetRef)}.`);
}
