import { toOmniError, type OmniError } from '../../core/errors.js';
import { follow } from '../../core/form/lookup.js';
import type { Json } from '../../core/json.js';
import { LatestLoad } from '../../core/records/latest-load.js';
import type { RecordRequest, RecordSource } from '../../core/records/record-source.js';
import { labelOf, valueOf } from '../../core/records/record-value.js';
import type { Choice } from '../../core/schema/choices.js';
import { labelSearch } from '../../core/text/label-search.js';
import type { Control } from '../frame/control.js';

const TYPING_PAUSE_MS = 250;

export interface RecordChoice extends Choice {
  readonly record: Json;
}

interface Found {
  /** Absent until a reply has come. */
  readonly choices?: readonly RecordChoice[];
  /** Why there are none. */
  readonly hint?: string;
}

/** Finds the options for a typed text. Its methods read signals, the variables' among them. */
export class RecordFinder {
  private readonly load: LatestLoad<(text: string) => readonly RecordChoice[]>;
  private lastText = '';

  constructor(
    private readonly control: Control,
    readonly source: RecordSource,
    arrived: () => void,
  ) {
    this.load = new LatestLoad(control.view.session, arrived);
  }

  /** Starts a request if it needs one. */
  find(typed: string): Found {
    const { control, source } = this;
    const text = typed.trim();
    const count = source.options.leastCharacters;
    const hint =
      this.lacking() ?? (text.length < count ? control.say('recordsTypeMore', { count }) : undefined);
    this.lastText = text;
    if (hint) return { hint };
    if (this.failure()) return { hint: control.say('optionsFailed') };
    const request = source.listRequest(text);
    const pause = source.isSearchedRemotely && text ? TYPING_PAUSE_MS : 0;
    const { value } = this.load.read(JSON.stringify(request), (signal) => this.fetch(request, signal), pause);
    if (!value) return { hint: control.say('loading') };
    const choices = value(text);
    const none = control.say(text ? 'noMatchingOptions' : 'noOptions', { text });
    return { choices, hint: choices.length ? undefined : none };
  }

  /** Why the last search failed, until a variable changes. It starts no request. */
  failure(): OmniError | undefined {
    try {
      return this.load.known(JSON.stringify(this.source.listRequest(this.lastText)))?.error;
    } catch (thrown) {
      return toOmniError(thrown);
    }
  }

  /** Says which field must be filled in before there is anything to find. */
  lacking(): string | undefined {
    const { control } = this;
    const path = this.source.lacking();
    if (!path) return undefined;
    const { field, rest } = follow(control.field, path);
    const name = field.spec.shape === 'value' ? undefined : rest.at(-1);
    return control.say('recordsNeed', { name: name ?? control.view.control(field).name });
  }

  /** Has the next search ask again, as after a failure or when a record was added. */
  forget(): void {
    this.load.forget();
  }

  private async fetch(
    request: RecordRequest,
    signal: AbortSignal,
  ): Promise<(text: string) => readonly RecordChoice[]> {
    const { source } = this;
    const choices = (await source.list(request, signal)).map((record) => {
      const value = valueOf(record, source.options);
      return { value, label: labelOf(value), record };
    });
    return source.isSearchedRemotely ? () => choices : labelSearch(choices);
  }
}
