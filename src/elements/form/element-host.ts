import type { SessionHost } from '../../core/form/session-host.js';
import { copyJson, type Json } from '../../core/json.js';
import { toPointer, valueAt } from '../../core/pointer.js';
import { fetcherAround, mayEvalAround } from '../../ui/surroundings.js';
import { emit, emitSubmit } from './events.js';
import type { FormScreen } from './form-screen.js';

/** Answers a session from the element and its surroundings, and turns what it tells into events. */
export function elementHost(screen: FormScreen): SessionHost {
  const { element, loader } = screen;
  const { hostData } = loader;
  return {
    fetcher: () => fetcherAround(element),
    mayEval: () => mayEvalAround(element),
    output: () => element.output,
    method: () => element.method,
    context: () => element.context.value,
    draftStorage: () => localStorage,

    changed(data, keys) {
      screen.wasEdited = true;
      hostData.noteEmitted(data);
      emit(element, 'change', {
        // A large form is copied only if a listener asks for it.
        get data(): Json | undefined {
          return hostData.copyOf(data);
        },
        path: toPointer(keys),
        value: copyJson(valueAt(data, keys)),
      });
    },

    mapping(request) {
      let answer: { reply: unknown } | undefined;
      emit(element, 'mapping', { ...request, respondWith: (reply: unknown) => (answer ??= { reply }) });
      return answer;
    },

    submitting(data) {
      hostData.forgetEmitted();
      return emitSubmit(element, { data });
    },

    saved: (data, result) => emit(element, 'saved', { data, result }),
    failed: (error) => loader.fail(error),
  };
}
