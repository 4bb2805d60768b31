import type { Bpmn, Model } from '../library.js';
import type { Subject } from './subject.js';

// Remarks are PIPEFORCE's `pi:comments`. They are handled untyped, so that what we do not know of them is kept.
const NAMESPACE = 'http://pipeforce.io/schema/bpmn';

export interface Remark {
  readonly created: string;
  readonly author: string;
  readonly text: string;
}

const isNamed = (model: Model, name: string): boolean =>
  model.$descriptor?.ns?.uri === NAMESPACE && model.$type.endsWith(`:${name}`);

const holderOf = ({ extensions }: Subject): Model | undefined =>
  extensions.find((one) => isNamed(one, 'comments'));

export function remarksOn(subject: Subject): Remark[] {
  return (holderOf(subject)?.$children ?? []).map(({ $children = [] }) => {
    const part = (name: string): string => $children.find((one) => isNamed(one, name))?.$body ?? '';
    return { created: part('created'), author: part('author'), text: part('text') };
  });
}

export function addRemark(subject: Subject, remark: Remark): void {
  const parts = Object.entries(remark).map(([name, $body]: [string, unknown]) =>
    node(subject.bpmn, name, { $body }),
  );
  revise(subject, (all) => [...all, node(subject.bpmn, 'comment', { $children: parts })]);
}

export function removeRemark(subject: Subject, index: number): void {
  revise(subject, (all) => all.filter((_, at) => at !== index));
}

/** bpmn-js changes an element's type by copying it, and would leave out what has no type. */
export function keepRemarksInCopies(bpmn: Bpmn): void {
  bpmn.on('moddleCopy.canCopyProperty', ({ property }: { property?: Model }) =>
    property && isNamed(property, 'comments')
      ? node(bpmn, 'comments', { $children: property.$children })
      : undefined,
  );
}

function revise(subject: Subject, change: (all: Model[]) => Model[]): void {
  const holder = holderOf(subject);
  const $children = change(holder?.$children ?? []);
  subject.replaceExtension(
    holder,
    $children.length ? node(subject.bpmn, 'comments', { $children }) : undefined,
  );
}

function node(bpmn: Bpmn, name: string, content: object): Model {
  return bpmn.get('moddle').createAny(`pi:${name}`, NAMESPACE, content);
}
