import { OmniError, toOmniError } from '../../core/errors.js';
import { describe } from '../../core/workflow/bpmn-words.js';
import { mainProcess, type Bpmn, type Figure, type Model, type Warning } from './library.js';
import { faultOf, prepare } from './prepare.js';
import type { Source } from './source.js';
import { Viewport } from './viewport.js';

export type BpmnFactory = (options: object, xml: string) => Bpmn;

/** Colours are custom properties, so that a change of theme needs no new drawing. */
const LOOK = {
  bpmnRenderer: {
    defaultFillColor: 'var(--paper)',
    defaultStrokeColor: 'var(--ink)',
    defaultLabelColor: 'var(--ink)',
  },
};

const OWN_COLORS = ['color:background-color', 'bioc:fill', 'color:border-color', 'bioc:stroke'];

/** One diagram, drawn by bpmn-js in a box of its own. */
export class Drawing {
  readonly viewport: Viewport;
  private marked: [Figure, string][] = [];

  private constructor(
    readonly bpmn: Bpmn,
    readonly box: HTMLElement,
    readonly xml: string,
    /** What is wrong with the parts that could not be read or drawn. */
    readonly faults: readonly string[],
  ) {
    this.viewport = new Viewport(bpmn.get('canvas'), box);
    for (const figure of bpmn.get('elementRegistry').getAll()) {
      if (OWN_COLORS.some((name) => figure.di?.get(name))) bpmn.get('canvas').addMarker(figure, 'colored');
    }
  }

  static async open({ xml: given, place }: Source, create: BpmnFactory): Promise<Drawing> {
    const { xml, faults } = await prepare(given, place);
    const box = Object.assign(document.createElement('div'), { className: 'drawing', dir: 'ltr' });
    const bpmn = create({ ...LOOK, container: box }, xml);
    try {
      const { warnings } = await bpmn.importXML(xml);
      const all = [...faults, ...warnings.flatMap(faultOf)];
      return new Drawing(bpmn, box, xml, [...new Set(all.length ? all : warnings.flatMap(undrawn))]);
    } catch (cause) {
      bpmn.destroy();
      throw new OmniError('parse', `${place}: ${faults[0] ?? toOmniError(cause).message}`, { cause });
    }
  }

  get process(): Model | undefined {
    return mainProcess(this.bpmn.getDefinitions());
  }

  /** An element's name, else its id. */
  nameOf(id: string): string {
    return this.bpmn.get('elementRegistry').get(id)?.businessObject.name?.trim() || id;
  }

  label(name: string): void {
    const picture = this.box.querySelector('.djs-container > svg');
    picture?.setAttribute('role', 'application');
    picture?.setAttribute('aria-label', name);
  }

  /** Marks the steps with these ids, in place of those marked before. */
  mark(waiting: readonly string[], failed: readonly string[]): void {
    const canvas = this.bpmn.get('canvas');
    const marks = (ids: readonly string[], name: string): [Figure, string][] =>
      ids.flatMap((id) => this.bpmn.get('elementRegistry').get(id) ?? []).map((figure) => [figure, name]);
    for (const [figure, name] of this.marked) canvas.removeMarker(figure, name);
    this.marked = [...marks(failed, 'is-failed'), ...marks(waiting, 'is-waiting')];
    for (const [figure, name] of this.marked) canvas.addMarker(figure, name);
    this.viewport.favour(this.marked[0]?.[0]);
  }
}

function undrawn(warning: Warning): string[] {
  const { element } = (warning as { context?: { element?: Model } }).context ?? {};
  return element?.$type.startsWith('bpmn:') ? [`${describe(element)} cannot be drawn.`] : [];
}
