import { parseJson } from '../../core/documents/parse-json.js';
import { assertNoWebPage } from '../../core/documents/web-page.js';
import { OmniError } from '../../core/errors.js';
import { isList, isObject, type JsonObject } from '../../core/json.js';
import { nest, type Block } from './blocks.js';
import { stepPlace, type Step } from './step.js';
import { textIn } from './values.js';
import type { Parsed } from './yaml.js';

/** A pipeline as it is written, checked and nested. Runs share it, and never change it. */
export interface Pipeline {
  headers: JsonObject;
  vars: JsonObject;
  body: unknown;
  /** The `event.listen` or `message.listen` that it starts with. */
  listen?: Step;
  main: readonly Block[];
  /** `finally`, and all that follows it. */
  ending?: { step: Step; blocks: readonly Block[] };
}

const ALIASES = new Map([
  ['split', 'foreach'],
  ['split.end', 'foreach.end'],
]);

const LISTEN = /^(event|message)\.listen$/;
const REMEMBERED_TEXTS = 200;
const remembered = new Map<string, Pipeline>();

/** `source` is YAML or JSON, as text or a file, or what either parses to. `place` names it in errors. */
export async function readPipeline(source: unknown, place: string): Promise<Pipeline> {
  const text = await textIn(source);
  if (text === undefined) return define({ value: source }, place);
  const pipeline = remembered.get(text) ?? define(await parse(text, place), place);
  if (remembered.size >= REMEMBERED_TEXTS) remembered.clear();
  remembered.set(text, pipeline);
  return pipeline;
}

async function parse(written: string, place: string): Promise<Parsed> {
  const text = written.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  assertNoWebPage(text, place, 'a pipeline');
  const asYaml = (): Promise<Parsed> =>
    import('./yaml.js').then(
      ({ readYaml }) => readYaml(text, place),
      (cause: unknown) => {
        throw new OmniError('network', `${place} needs the YAML reader, which could not be loaded.`, {
          cause,
        });
      },
    );
  if (!/^\s*([{[]|\/[/*])/.test(text)) return asYaml();
  try {
    return { value: await parseJson(text, place) };
  } catch (jsonFault) {
    return asYaml().catch(() => Promise.reject(jsonFault as Error));
  }
}

function define({ value, lines = [] }: Parsed, place: string): Pipeline {
  const root = isList(value) ? { pipeline: value } : value;
  if (!isObject(root) || !Object.hasOwn(root, 'pipeline') || !isSteps(root.pipeline)) {
    throw new OmniError('pipeline', `${place} has no list of steps under "pipeline".`);
  }
  const section = (name: 'headers' | 'vars'): JsonObject => {
    const members = root[name] ?? {};
    if (isObject(members)) return members;
    throw new OmniError('pipeline', `${place}: "${name}" must be a map of names to values.`);
  };
  const written = isObject(root.pipeline)
    ? Object.entries(root.pipeline).map(([name, given]) => ({ [name]: given }))
    : (root.pipeline ?? []);
  const steps = written.flatMap((entry, index) => readStep(entry, index + 1, lines[index], place) ?? []);

  const [listen, another] = steps.filter(({ name }) => LISTEN.test(name));
  if (another) throw new OmniError('pipeline', `${stepPlace(place, another)}: a pipeline listens only once.`);
  const last = steps.find(({ name }) => name === 'finally');
  const end = last ? steps.indexOf(last) : steps.length;
  return {
    headers: section('headers'),
    vars: section('vars'),
    body: root.body,
    listen,
    main: nest(steps.slice(0, end), place),
    ending: last && { step: last, blocks: nest(steps.slice(end + 1), place) },
  };
}

function isSteps(value: unknown): value is readonly unknown[] | JsonObject | null {
  return typeof value === 'object';
}

function readStep(entry: unknown, number: number, line: number | undefined, place: string): Step | undefined {
  if (entry === null || entry === undefined) return undefined;
  const members =
    typeof entry === 'string' ? [[entry, null] as const] : isObject(entry) && Object.entries(entry);
  const [[written, value] = [], ...siblings] = members || [];
  const name = written?.trim().replace(/:v\d$/, '') ?? '';
  const step = { name: ALIASES.get(name) ?? name, number, line };
  if (!name) throw new OmniError('pipeline', `${stepPlace(place, step)}: a step must name a command.`);
  // Parameters that are indented too little stand beside the command.
  if (value === null || value === undefined) return { ...step, written: Object.fromEntries(siblings) };
  if (siblings[0]) {
    const cause = `"${siblings[0][0]}" stands beside the command. Indent it, or start a new step with "-".`;
    throw new OmniError('pipeline', `${stepPlace(place, step)}: ${cause}`);
  }
  return isObject(value) ? { ...step, written: value } : { ...step, written: {}, unnamed: value };
}
