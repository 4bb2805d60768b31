import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { toOmniError, type OmniError } from '../../core/errors.js';
import { contentOf } from '../../core/files/content-reference.js';
import type { Json } from '../../core/json.js';
import { iconButton } from '../../ui/icon-button.js';
import { saveFile } from '../../ui/save-file.js';
import type { Control } from '../frame/control.js';
import { failureMessage } from '../frame/messages.js';

export function loadContent({ view: { session } }: Control, value: Json, signal: AbortSignal): Promise<Blob> {
  return contentOf(value, session.host.fetcher(), { base: session.record?.uri, signal });
}

/** Gets the bytes behind a stored value, and the name to save them under. */
type Open = (value: Json, name: string, signal: AbortSignal) => Promise<{ content: Blob; name: string }>;

/** Saves a field's stored files to the user's disk. */
export class Downloads {
  private readonly states = signal<ReadonlyMap<Json, 'running' | OmniError>>(new Map());

  constructor(
    private readonly control: Control,
    private readonly open: Open,
  ) {}

  button(value: Json, name: string): unknown {
    const label = this.control.say('downloadFile', { name });
    return iconButton({ icon: 'download', label, run: () => this.start(value, name) });
  }

  status(value: Json, name: string): unknown {
    const { control } = this;
    const state = this.states.value.get(value);
    if (!state) return nothing;
    if (state === 'running') return html`<progress aria-label=${control.say('loading')}></progress>`;
    return failureMessage(control, 'downloadFailed', state, () => void this.start(value, name));
  }

  async start(value: Json, name: string): Promise<void> {
    if (this.states.value.get(value) === 'running') return;
    const { signal: lifetime, host } = this.control.view.session;
    let failure: OmniError | undefined;
    this.note(value, 'running');
    try {
      const file = await this.open(value, name, lifetime);
      if (!lifetime.aborted) saveFile(file.content, file.name, lifetime);
    } catch (thrown) {
      if (!lifetime.aborted) failure = toOmniError(thrown);
    }
    this.note(value, failure);
    if (failure) host.failed(failure);
  }

  private note(value: Json, state: 'running' | OmniError | undefined): void {
    const states = new Map(this.states.value);
    if (state) states.set(value, state);
    else states.delete(value);
    this.states.value = states;
  }
}
