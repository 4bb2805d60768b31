import { toOmniError } from '../errors.js';
import type { ScriptEvent } from '../schema/config/form-config.js';
import type { Field } from './field.js';
import type { FormSession } from './session.js';

/** Runs a form config's `onload` and `onblur`, one after another. */
export class Scripts {
  private queue = Promise.resolve();

  constructor(private readonly session: FormSession) {}

  run(event: ScriptEvent, field?: Field): Promise<void> {
    if (!this.session.state.definition.script(event)) return this.queue;
    const { signal } = this.session;
    this.queue = this.queue
      .then(() => this.session.state.definition.code?.runScript(this.session, event, signal, field))
      .catch((thrown: unknown) => {
        if (!signal.aborted) this.session.state.report(toOmniError(thrown));
      });
    this.session.track(this.queue);
    return this.queue;
  }
}
