// The part of bpmn-js that we use. Its own types are `any` wherever the BPMN model appears.

/** A node of the BPMN model. `get` makes an empty list where one is missing. */
export interface Model {
  readonly $type: string;
  $parent?: Model;
  readonly $descriptor?: { ns?: { uri?: string } };
  readonly $children?: Model[];
  readonly $body?: string;
  readonly id?: string;
  readonly name?: string;
  $instanceOf(type: string): boolean;
  get(property: string): unknown;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Anything on the canvas: a step, a flow, a label, or the process itself. */
export interface Figure extends Partial<Box> {
  readonly id: string;
  readonly businessObject: Model;
  readonly di?: Model;
  readonly parent?: Figure;
  readonly labelTarget?: Figure;
  readonly source?: Figure;
  readonly target?: Figure;
}

export interface Services {
  canvas: {
    viewbox(box?: Box | false): Box & { inner: Box };
    zoom(scale?: number): number;
    scroll(delta: { dx: number; dy: number }): void;
    scrollToElement(figure: Figure): void;
    resized(): void;
    getRootElement(): Figure;
    addMarker(figure: Figure, className: string): void;
    removeMarker(figure: Figure, className: string): void;
  };
  elementRegistry: { get(id: string): Figure | undefined; getAll(): Figure[] };
  selection: { select(figure: Figure | null): void; get(): Figure[] };
  overlays: {
    add(figure: Figure, type: string, overlay: { position: object; html: HTMLElement }): void;
    remove(filter: { type: string }): void;
  };
  moddle: {
    ids: { assigned(id: string): unknown };
    create(type: string, properties?: object): Model;
    createAny(name: string, namespace: string, properties?: object): Model;
  };
  modeling: {
    updateLabel(figure: Figure, text: string): void;
    updateProperties(figure: Figure, properties: object): void;
    updateModdleProperties(figure: Figure, model: Model, properties: object): void;
  };
  commandStack: {
    register(command: string, handler: object): void;
    execute(command: string, context: object): void;
    undo(): void;
    redo(): void;
    canUndo(): boolean;
    canRedo(): boolean;
  };
  directEditing: { complete(): void; isActive(): boolean };
  popupMenu: { close(): void };
  palette: { registerProvider(priority: number, provider: object): void };
  create: { start(event: Event, figure: Figure): void };
  elementFactory: { createShape(attributes: { type: string }): Figure };
}

export interface Bpmn {
  importXML(xml: string): Promise<{ warnings: Warning[] }>;
  saveXML(options: { format: boolean }): Promise<{ xml: string }>;
  getDefinitions(): Model;
  get<Name extends keyof Services>(service: Name): Services[Name];
  get<Name extends keyof Services>(service: Name, isRequired: false): Services[Name] | null;
  on(event: string, listener: (event: never) => unknown): void;
  destroy(): void;
}

export type BpmnClass = new (options: object) => Bpmn;

export interface Warning {
  readonly message: string;
  readonly element?: unknown;
  readonly property?: string;
  readonly value?: string;
}

export function textIn(model: Model | undefined, property: string): string | undefined {
  const value = model?.get(property);
  return typeof value === 'string' && value ? value : undefined;
}

export const childOf = (model: Model | undefined, property: string): Model | undefined =>
  model?.get(property) as Model | undefined;

export const childrenOf = (model: Model | undefined, property: string): Model[] =>
  (model?.get(property) as Model[] | undefined) ?? [];

/** The process that a deployment starts: the first executable one, else the first. */
export function mainProcess(definitions: Model): Model | undefined {
  const all = childrenOf(definitions, 'rootElements').filter(({ $type }) => $type === 'bpmn:Process');
  return all.find((process) => process.get('isExecutable')) ?? all[0];
}
