import { BpmnModdle } from 'bpmn-moddle';
import { OmniError } from '../../core/errors.js';
import { describe, unreadable } from '../../core/workflow/bpmn-words.js';
import { childOf, childrenOf, mainProcess, type Model, type Warning } from './library.js';

export interface Prepared {
  readonly xml: string;
  /** What is wrong with the parts that are left out. */
  readonly faults: readonly string[];
}

/** Reads BPMN, and gives it a layout if it has none. `place` is its name in errors. */
export async function prepare(xml: string, place: string): Promise<Prepared> {
  const moddle = new BpmnModdle();
  const { rootElement, warnings } = await moddle.fromXML(xml).catch((thrown: unknown) => {
    const [first = thrown as Error] = (thrown as { warnings?: Warning[] }).warnings ?? [];
    throw new OmniError('parse', `${place}: ${unreadable(first)}`, { cause: thrown });
  });
  const definitions = rootElement as Model;
  const faults = warnings.flatMap(faultOf);
  const planes = childrenOf(definitions, 'diagrams').map((diagram) => childOf(diagram, 'plane'));
  if (planes.some((plane) => childrenOf(plane, 'planeElement').length)) return { xml, faults };

  const process = mainProcess(definitions);
  if (!process) throw new OmniError('parse', `${place}: ${faults[0] ?? 'there is no process.'}`);
  const { layOut } = await import('./layout.js');
  return { xml: await layOut(moddle, definitions, process, place), faults };
}

/** A stale reference in the layout, or an attribute that we do not know, loses nothing. */
export function faultOf(warning: Warning): string[] {
  const { message, property = '', value } = warning;
  const element = warning.element as Model | undefined;
  if (message.startsWith('unparsable content')) return [unreadable(warning)];
  if (!message.startsWith('unresolved reference') || !element || !property.startsWith('bpmn:')) return [];
  if (/:(incoming|outgoing)$/.test(property)) return [];
  return [`${describe(element)} has the ${property.slice('bpmn:'.length)} "${value}", which does not exist.`];
}
