import { OmniError, toOmniError } from '../errors.js';
import { copyJson, sameJson } from '../json.js';
import type { ScriptEvent } from '../schema/config/form-config.js';
import { resolveCommand, resolveReference } from '../uri/reference.js';
import { sum } from './calculation.js';
import type { Field } from './field.js';
import { mergeReply } from './merge.js';
import { announceSince, replaceData } from './replace-data.js';
import type { FormSession } from './session.js';

/** Scripts run in turn and a submit waits for them, so none may wait for ever. */
const MOST_SECONDS = 30;

/** Runs a script on copies of the data and the schema, and takes over what it has changed. */
export async function runScript(
  session: FormSession,
  event: ScriptEvent,
  lifetime: AbortSignal,
  field?: Field,
): Promise<void> {
  if (lifetime.aborted) return;
  const abort = new AbortController();
  const stopped = new Promise((resolve) => abort.signal.addEventListener('abort', resolve));
  const stop = (): void => abort.abort();
  const timer = setTimeout(stop, MOST_SECONDS * 1000);
  lifetime.addEventListener('abort', stop);
  try {
    await Promise.race([stopped, execute(session, event, abort.signal, field)]);
  } finally {
    clearTimeout(timer);
    lifetime.removeEventListener('abort', stop);
  }
  if (!abort.signal.aborted) return;
  const { place = '', uri } = session.state.definition.config ?? {};
  const fault = `${place}/script/${event}: the script did not end within ${MOST_SECONDS} seconds.`;
  throw new OmniError('limit', fault, { uri });
}

async function execute(
  session: FormSession,
  event: ScriptEvent,
  signal: AbortSignal,
  field?: Field,
): Promise<void> {
  const { state } = session;
  const { definition } = state;
  const before = state.data.peek();
  const data = copyJson(before);
  const schema = copyJson(definition.sources.schema);
  const fieldId = field?.key.peek();
  await definition.script(event)?.run({
    data,
    schema,
    fieldId,
    value: copyJson(field?.value.peek()),
    config: copyJson(definition.config?.source),
    context: {},
    pi: helpers(session, signal),
    // The names that older apps use.
    form: data,
    src: fieldId,
  });
  const changed = copyJson(schema) ?? null;
  const isSame = sameJson(changed, definition.sources.schema);
  const next = isSame ? undefined : await definition.withSchema(changed, signal);
  // The host may have set another schema meanwhile, which the script knows nothing of.
  if (signal.aborted || state.definition !== definition) return;
  if (next) {
    const unchanged = state.data.peek();
    const redefined = session.redefine(next, true);
    announceSince(session, unchanged);
    await redefined;
  }
  const merged = mergeReply(before, copyJson(data), state.data.peek());
  if (event === 'onload') state.replace(merged);
  else replaceData(session, merged);
  session.mappings?.follow();
}

function helpers(session: FormSession, signal: AbortSignal): Record<string, unknown> {
  const read = async (uri: string): Promise<unknown> => {
    try {
      return copyJson(await session.host.fetcher()(uri, { signal }));
    } catch (thrown) {
      throw toOmniError(thrown, uri);
    }
  };
  return {
    sum,
    pipeline: (command: unknown) => read(resolveCommand(String(command))),
    property: (path: unknown) => read(resolveReference(String(path), { role: 'document' })),
  };
}
