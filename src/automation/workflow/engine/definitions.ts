import { fileText } from '../../../core/documents/file-text.js';
import { OmniError } from '../../../core/errors.js';
import type { Context } from '../../context.js';
import type { Storage, Write } from '../../storage.js';
import { poolName } from '../bpmn/element.js';
import { parseBpmn } from '../bpmn/parse.js';
import { modelOf, startEventsOf, type Model } from './model.js';
import { notFound, read, readEntry, write, type DefinitionRecord, type RecordOf } from './records.js';
import { runnableModel } from './refusals.js';

/** A deployed definition never changes. */
const models = new WeakMap<Storage, Map<string, Model>>();

/** Deploys each executable process of a stored diagram, and resolves to the first. An unchanged one keeps its version. */
export async function deploy(propertyPath: string, context: Context): Promise<DefinitionRecord> {
  const { storage } = context;
  const xml = await storedText(propertyPath, context);
  const { definitions, processes } = await parseBpmn(xml, propertyPath);
  const [first, ...others] = processes;
  const main = runnableModel(first, propertyPath);
  const rest = others.map((process) => runnableModel(process, propertyPath));

  return storage.lock('workflow/deploy', async () => {
    const writes: Write[] = [];
    const add = async (model: Model): Promise<DefinitionRecord> => {
      const { key, name = poolName(definitions, key) } = model;
      const { data: latest, revision } = await readEntry(storage, 'latest', key);
      const current = latest && (await readDefinition(storage, latest.id));
      if (current?.xml === xml && current.propertyPath === propertyPath) return current;
      let version = (latest?.version ?? 0) + 1;
      // After the import of an older export, the latest is not the highest.
      while (await read(storage, 'definition', `${key}:${version}`)) version++;
      const definition = { id: `${key}:${version}`, key, version, name, propertyPath };
      const triggers = startEventsOf(model).flatMap(({ trigger }) => trigger ?? []);
      writes.push(
        write('definition', definition.id, { ...definition, xml }, 0),
        write('latest', key, { ...definition, triggers }, revision),
      );
      return definition;
    };
    const definition = await add(main);
    for (const model of rest) await add(model);
    context.checkpoint?.expect({ id: definition.id, key: definition.key, version: definition.version });
    if (writes.length > 0) await context.commit({ writes, topics: ['workflow'] });
    return definition;
  });
}

export async function latestDefinition(storage: Storage, key: string): Promise<DefinitionRecord> {
  const latest = await read(storage, 'latest', key);
  if (!latest) throw notFound(`No workflow with the key "${key}" is deployed.`);
  const { id, version, name, propertyPath } = latest;
  return { id, key, version, name, propertyPath };
}

export async function readDefinition(storage: Storage, id: string): Promise<RecordOf<'definition'>> {
  const definition = await read(storage, 'definition', id);
  if (!definition) throw notFound(`There is no workflow definition "${id}".`);
  return definition;
}

export async function loadModel(storage: Storage, { id, key }: DefinitionRecord): Promise<Model> {
  const { xml, propertyPath } = await readDefinition(storage, id);
  const known = models.get(storage) ?? new Map<string, Model>();
  models.set(storage, known);
  // An id comes round again after the store has been cleared, so the text is part of the key.
  const cached = known.get(key + xml);
  if (cached) return cached;
  const { processes } = await parseBpmn(xml, propertyPath);
  const model = modelOf(processes.find((process) => process.id === key) ?? processes[0]);
  known.set(key + xml, model);
  return model;
}

async function storedText(path: string, context: Context): Promise<string> {
  const stored = await context.fetch(`$uri:property:${path}`, { as: 'text' });
  if (stored instanceof Blob) return fileText(stored);
  if (typeof stored === 'string') return stored;
  throw new OmniError('workflow', `${path}: this is not BPMN, since it is not text.`, { status: 400 });
}
