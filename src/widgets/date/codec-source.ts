import { signal } from '@preact/signals-core';
import { nothing } from 'lit';
import {
  createDateCodec,
  type DateCodec,
  type DateCodecOptions,
  type DateKind,
} from '../../core/dates/date-codec.js';
import { spellingOf } from '../../core/dates/stored-dates.js';
import { toOmniError, type OmniError } from '../../core/errors.js';
import { asText } from '../../core/json.js';
import type { Control } from '../frame/control.js';
import { failureMessage } from '../frame/messages.js';

export interface CodecSource {
  kind(): DateKind;
  /** `undefined` at first, and for a mask that cannot be used. An older codec serves until the next is there. */
  codec(): DateCodec | undefined;
  /** The message to draw below the widget if the format could not be used. */
  failure(): unknown;
}

interface Outcome {
  codec?: DateCodec;
  error?: OmniError;
}

/** Keeps a codec in step with the field's formats and the form's language. */
export function codecSource(control: Control, onChange: () => void): CodecSource {
  const { field, view } = control;
  const outcome = signal<Outcome>({});
  let wanted = '';

  const options = (): DateCodecOptions => {
    const { kind, mask, options: own } = spellingOf(field);
    return { kind, mask, locale: control.locale, displayFormat: asText(own.dateFormat) };
  };

  const load = (): void => {
    const key = (wanted = JSON.stringify(options()));
    const loading = bestCodec(options(), field.path).then((loaded) => {
      if (key !== wanted || view.session.signal.aborted) return;
      outcome.value = loaded;
      if (loaded.error) view.session.host.failed(loaded.error);
      onChange();
    });
    view.waitFor(loading);
  };

  return {
    kind: () => spellingOf(field).kind,
    codec() {
      if (JSON.stringify(options()) !== wanted) load();
      return outcome.value.codec;
    },
    failure() {
      const { error } = outcome.value;
      return error ? failureMessage(control, 'dateFormatFailed', error, load) : nothing;
    },
  };
}

/** A display format that fails must not keep anyone from entering a date, so the language's own stands in. */
async function bestCodec(options: DateCodecOptions, path: string): Promise<Outcome> {
  try {
    return { codec: await createDateCodec(options) };
  } catch (thrown) {
    const codec = await createDateCodec({ ...options, displayFormat: undefined }).catch(() => undefined);
    return { codec, error: toOmniError(thrown, path) };
  }
}
