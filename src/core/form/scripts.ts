import { toOmniError } from '../errors.js';
import { copyJson, sameJson } from '../json.js';
import type { ScriptEvent } from '../schema/config/form-config.js';
import { resolveCommand, resolveReference } from '../uri/reference.js';
import { sum } from './calculation.js';
import { loadDefinition } from './definition.js';
import type { Field } from './field.js';
import { mergeReply } from './merge.js';
import type { FormSession } from './session.js';

/** Runs a form config's `onload` and `onblur`, one after another, on copies of the data and the schema. */
export class Scripts {
  private queue = Promise.resolve();

  constructor(private readonly session: FormSession) {}

  run(event: ScriptEvent, field?: Field): Promise<void> {
    if (!this.session.state.definition.script(event)) return this.queue;
    const { signal } = this.session;
    this.queue = this.queue
      .then(() => this.execute(event, signal, field))
      .catch((thrown: unknown) => {
        if (!signal.aborted) this.session.state.report(toOmniError(thrown));
      });
    this.session.track(this.queue);
    return this.queue;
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
    if (signal.aborted) return;
    if (next) await this.session.redefine(next, true);
    const merged = mergeReply(before, copyJson(data), state.data.peek());
    if (event === 'onload') state.replace(merged);
    else this.session.replaceData(merged);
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
