import {
  extensions,
  attribute,
  flowElementsOf,
  type BpmnElement,
} from '../../automation/workflow/bpmn/element.js';
import { parseBpmn } from '../../automation/workflow/bpmn/parse.js';
import { path, type Rest } from './rest.js';

export interface DefinitionDto {
  id: string;
  key: string;
  name: string | null;
  version: number;
  deploymentId: string;
}

export interface Definition {
  key: string;
  name?: string;
  version: number;
  xml: string;
  process?: BpmnElement;
  /** What the deployment noted of the stored diagram. A process that was deployed in another way has neither. */
  propertyPath?: string;
  labelTag?: string;
}

/** The `camunda:property` names under which a deployment notes what the engine has no place for. */
export const NOTES = {
  propertyPath: 'omni:1:propertyPath',
  labelTag: 'omni:1:labels',
  pipeline: 'omni:1:pipeline',
  fieldType: 'omni:1:fieldType:',
};

function noteOn(element: BpmnElement | undefined, name: string): string | undefined {
  const note = element && extensions(element, 'properties', 'property').find((each) => each.name === name);
  return note && attribute(note, 'value');
}

export function elementOf({ process }: Definition, id: string): BpmnElement | undefined {
  return process && flowElementsOf(process).find((element) => element.id === id);
}

function restoreFieldTypes(task: BpmnElement): void {
  for (const field of extensions(task, 'formData', 'formField')) {
    const type = noteOn(task, `${NOTES.fieldType}${field.id}`);
    if (type) Object.assign(field, { type });
  }
}

/** A deployed definition never changes, so each is read once. */
export class Definitions {
  private readonly known = new Map<string, Promise<Definition>>();

  constructor(private readonly rest: Rest) {}

  get(id: string): Promise<Definition> {
    const known = this.known.get(id);
    if (known) return known;
    const reading = this.read(id);
    this.known.set(id, reading);
    reading.catch(() => this.known.delete(id));
    return reading;
  }

  private async read(id: string): Promise<Definition> {
    const [{ key, name, version }, { bpmn20Xml: xml }] = await Promise.all([
      this.rest.get<DefinitionDto>(path`process-definition/${id}`),
      this.rest.get<{ bpmn20Xml: string }>(path`process-definition/${id}/xml`),
    ]);
    // One diagram that only the engine can read must not empty everybody's inbox.
    const diagram = await parseBpmn(xml, key).catch(() => undefined);
    const process = diagram?.processes.find((each) => each.id === key);
    if (process) flowElementsOf(process).forEach(restoreFieldTypes);
    const [propertyPath, labelTag] = [noteOn(process, NOTES.propertyPath), noteOn(process, NOTES.labelTag)];
    return { key, name: name ?? undefined, version, xml, process, propertyPath, labelTag };
  }
}
