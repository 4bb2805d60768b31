import { childOf, childrenOf, textIn, type Bpmn, type Figure, type Model } from '../library.js';

/** The element whose settings are read and written. Writes go through the command stack. */
export class Subject {
  readonly model: Model;

  constructor(
    readonly bpmn: Bpmn,
    readonly figure: Figure,
  ) {
    this.model = figure.businessObject;
  }

  text(property: string): string | undefined {
    return textIn(this.model, property);
  }

  set(properties: object, model = this.model): void {
    this.bpmn.get('modeling').updateModdleProperties(this.figure, model, properties);
  }

  create(type: string, properties: Record<string, unknown>): Model {
    const model = this.bpmn.get('moddle').create(type, properties);
    for (const child of Object.values(properties).flat()) {
      if (child instanceof Object && '$type' in child) (child as Model).$parent = model;
    }
    return model;
  }

  get extensions(): Model[] {
    return childrenOf(childOf(this.model, 'extensionElements'), 'values');
  }

  /** Without `old` it adds one, and without `next` it removes one. The others stay as they are. */
  replaceExtension(old: Model | undefined, next: Model | undefined): void {
    const { extensions } = this;
    const values = (old ? extensions.map((one) => (one === old ? next : one)) : [...extensions, next]).filter(
      (one) => one !== undefined,
    );
    const holder = values.length ? this.create('bpmn:ExtensionElements', { values }) : undefined;
    if (holder) holder.$parent = this.model;
    this.set({ extensionElements: holder });
  }
}
