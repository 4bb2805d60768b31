import { layoutProcess } from 'bpmn-auto-layout';
import type { BpmnModdle } from 'bpmn-moddle';
import { OmniError, toOmniError } from '../../core/errors.js';
import { describe } from '../../core/workflow/bpmn-words.js';
import { childOf, childrenOf, type Model } from './library.js';

/** The time that a layout takes grows faster than the process, and the page waits for it. */
const MAX_ELEMENTS = 2000;

export async function layOut(
  moddle: BpmnModdle,
  definitions: Model,
  process: Model,
  place: string,
): Promise<string> {
  const elements = elementsOf(process);
  if (elements.length > MAX_ELEMENTS) {
    const cause = `has no layout, and more than the ${MAX_ELEMENTS} elements that can be given one`;
    throw new OmniError('limit', `${place}: ${describe(process)} ${cause}.`);
  }
  const nameless = [process, ...elements].find(({ id }) => !id);
  if (nameless) throw new OmniError('parse', `${place}: ${describe(nameless)} has no id.`);
  elements.filter(({ $type }) => $type === 'bpmn:SequenceFlow').forEach(link);
  // The library lays out the first process.
  const roots = childrenOf(definitions, 'rootElements');
  roots.unshift(...roots.splice(roots.indexOf(process), 1));
  try {
    return await layoutProcess((await moddle.toXML(definitions)).xml);
  } catch (cause) {
    const message = `${place}: ${describe(process)} cannot be laid out: ${toOmniError(cause).message}`;
    throw new OmniError('parse', message, { cause });
  }
}

function elementsOf(container: Model): Model[] {
  return childrenOf(container, 'flowElements').flatMap((element) => [element, ...elementsOf(element)]);
}

/** The library follows `incoming` and `outgoing`, which a file written by hand seldom has. */
function link(flow: Model): void {
  const [source, target] = [childOf(flow, 'sourceRef'), childOf(flow, 'targetRef')];
  for (const flows of [childrenOf(source, 'outgoing'), childrenOf(target, 'incoming')]) {
    if (flows.includes(flow)) flows.splice(flows.indexOf(flow), 1);
    if (source && target) flows.push(flow);
  }
}
