import { OmniError } from '../../core/errors.js';
import { asText, member } from '../../core/json.js';
import type { AutomationEvent, Context } from '../context.js';
import { globMatcher } from '../store/glob.js';
import { listStored } from '../store/reading.js';
import { readStatic, staticPaths } from '../store/static-files.js';
import type { Listener } from '../subscribers.js';
import { readPipeline, type Pipeline } from './definition.js';
import { pipelinePlace } from './step.js';
import { matchesEvent } from './topics.js';
import { detectJson, textIn } from './values.js';

const PIPELINES = 'global/app/*/pipeline/**';
const LISTENS = /\b(event|message)\.listen\b/;

interface Reading {
  text: string;
  /** It rejects if the pipeline cannot be read. */
  pipeline: Promise<Pipeline>;
}

/** By storage and path. A pipeline is parsed again only when its text has changed. */
const readings = new WeakMap<object, Map<string, Reading>>();

/** The stored and static pipelines that listen to this event. */
export async function listeners(event: AutomationEvent, context: Context): Promise<Listener[]> {
  const before = readings.get(context.storage);
  const now = new Map<string, Reading>();
  const found: Listener[] = [];
  for (const [path, text] of await sources(context)) {
    if (text instanceof OmniError) {
      found.push({ name: path, isResumable: true, hear: () => Promise.reject(text) });
      continue;
    }
    if (!LISTENS.test(text)) continue;
    const known = before?.get(path);
    const reading =
      known?.text === text ? known : { text, pipeline: readPipeline(sourceIn(text), pipelinePlace(path)) };
    now.set(path, reading);
    // One that cannot be read fails as a listener, if its text names this event or it is new.
    const isConcerned = await reading.pipeline.then(
      (pipeline) => listensTo(pipeline, event),
      (thrown: unknown) => {
        // The parser did not arrive. That is no fault of this text, so it is not remembered, and the event waits.
        if (thrown instanceof OmniError && thrown.code === 'network') throw thrown;
        return reading !== known || text.includes(event.key);
      },
    );
    if (!isConcerned) continue;
    const { runListener } = await import('./listener-run.js');
    found.push({
      name: path,
      isResumable: true,
      async hear(heard, own) {
        // A run that was cut off goes on with the text that it began with.
        const source = own.recorder?.input('source', text) ?? text;
        const pipeline =
          source === text ? reading.pipeline : readPipeline(sourceIn(source), pipelinePlace(path));
        await runListener(await pipeline, path, heard, own);
      },
    });
  }
  readings.set(context.storage, now);
  return found;
}

/** A static file that is missing stands for itself alone. With no network, the event waits. */
async function sources(context: Context): Promise<[path: string, text: string | OmniError][]> {
  const [stored, files] = await Promise.all([listStored(PIPELINES, context), staticPaths(context)]);
  const paths = new Set([...stored.keys(), ...files.filter(globMatcher(PIPELINES))]);
  const read = async (path: string): Promise<string | OmniError> => {
    try {
      const property = stored.has(path) ? stored.get(path) : await readStatic(path, context);
      return (await textIn(property?.content)) ?? '';
    } catch (thrown) {
      if (thrown instanceof OmniError && thrown.code !== 'network') return thrown;
      throw thrown;
    }
  };
  return Promise.all([...paths].sort().map(async (path) => [path, await read(path)]));
}

/** YAML that was stored as a JSON string is in quotes. */
function sourceIn(text: string): unknown {
  const quoted = text.startsWith('"') ? detectJson(`[${text}]`) : undefined;
  return Array.isArray(quoted) ? quoted[0] : text;
}

function listensTo({ listen }: Pipeline, event: AutomationEvent): boolean {
  const keys = listen?.unnamed ?? member(listen?.written, 'eventKey') ?? member(listen?.written, 'key');
  return [keys]
    .flat()
    .flatMap((key) => asText(key)?.split(',') ?? [])
    .some((pattern) => matchesEvent(pattern.trim(), event));
}
