import { html, nothing, type TemplateResult } from 'lit';
import { toOmniError } from '../../core/errors.js';
import { contentOf, factsOf } from '../../core/files/content-reference.js';
import { formatSize } from '../../core/files/file-size.js';
import type { JsonObject } from '../../core/json.js';
import { icon } from '../../ui/icons.js';
import { saveFile } from '../../ui/save-file.js';
import type { Workplace } from './workplace.js';

/** Downloads the file of a content reference. */
export function fileButton(place: Workplace, reference: JsonObject): TemplateResult {
  const { screen, task } = place;
  const { name: stored, size } = factsOf(reference, 'name');
  const name = stored || screen.say('unnamedFile');
  const download = async (): Promise<void> => {
    const { signal, client } = screen;
    try {
      saveFile(await contentOf(reference, client.fetcher(), { signal }), name, signal);
    } catch (thrown) {
      if (signal.aborted) return;
      const error = toOmniError(thrown);
      task.mishap.value = { title: 'downloadFailed', error };
      place.tell('error', { error });
    }
  };
  return html`<button
    type="button"
    class="file"
    title=${screen.say('downloadFile', { name })}
    @click=${download}
  >
    ${icon('download')}<bdi>${name}</bdi>
    ${size === undefined ? nothing : html`<small>${formatSize(size, screen.locale)}</small>`}
  </button>`;
}
