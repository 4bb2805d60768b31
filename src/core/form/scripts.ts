import { OmniError, toOmniError } from '../errors.js';
import { copyJson, sameJson } from '../json.js';
import type { ScriptEvent } from '../schema/config/form-config.js';
import { resolveCommand, resolveReference } from '../uri/reference.js';
import { sum } from './calculation.js';
import { loadDefinition } from './definition.js';
import type { Field } from './field.js';
import { mergeReply } from './merge.js';
import type { FormSession } from './session.js';

/** Scripts run in turn and a submit waits for them, so none may wait for ever. */
const MOST_SECONDS = 30;

/** Runs a form config's `onload` and `onblur`, one after another, on copies of the data and the schema. */
export class Scripts {
  private queue = Promise.resolve();

  constructor(private readonly session: FormSession) {}

  run(event: ScriptEvent, field?: Field): Promise<void> {
    if (!this.session.state.definition.script(event)) return this.queue;
    const { signal } = this.session;
    this.queue = this.queue
      .then(() => this.executeInTime(event, signal, field))
      .catch((thrown: unknown) => {
        if (!signal.aborted) this.session.state.report(toOmniError(thrown));
      });
    this.session.track(this.queue);
    return this.queue;
  }

  private async executeInTime(event: ScriptEvent, lifetime: AbortSignal, field?: Field): Promise<void> {
    if (lifetime.aborted) return;
    const abort = new AbortController();
    const stopped = new Promise((resolve) => abort.signal.addEventListener('abort', resolve));
    const stop = (): void => abort.abort();
    const timer = setTimeout(stop, MOST_SECONDS * 1000);
    lifetime.addEventListener('abort', stop);
    try {
      await Promise.race([stopped, this.execute(event, abort.signal, field)]);
    } finally {
      clearTimeout(timer);
      lifetime.removeEventListener('abort', stop);
    }
    if (!abort.signal.aborted) return;
    const { place = '', uri } = this.session.state.definition.config ?? {};
    const fault = `${place}/script/${event}: the script did not end within ${MOST_SECONDS} seconds.`;
    throw new OmniError('limit', fault, { uri });
  }

  private async execute(event: ScriptEvent, signal: AbortSignal, field?: Field): Promise<void> {
    const { state } = this.session;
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
      pi: this.helpers(signal),
      // The names that older apps use.
      form: data,
      src: fieldId,
    });
    const changed = copyJson(schema) ?? null;
    const isSame = sameJson(changed, definition.sources.schema);
    const next = isSame
      ? undefined
      : await loadDefinition({ ...definition.sources, schema: changed, signal });
    // The host may have set another schema meanwhile, which the script knows nothing of.
    if (signal.aborted || state.definition !== definition) return;
    if (next) await this.session.redefine(next, true);
    const merged = mergeReply(before, copyJson(data), state.data.peek());
    if (event === 'onload') state.replace(merged);
    else this.session.replaceData(merged);
    this.session.mappings.follow();
  }

  private helpers(signal: AbortSignal): Record<string, unknown> {
    const read = async (uri: string): Promise<unknown> => {
      try {
        return copyJson(await this.session.host.fetcher()(uri, { signal }));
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
}
