import { signal as state } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { isLiteralPath } from '../../../core/app/paths.js';
import {
  editableText,
  listProperties,
  storableValue,
  type StoredProperty,
} from '../../../core/app/properties.js';
import { hrefOf } from '../../../core/app/routes.js';
import { OmniError } from '../../../core/errors.js';
import { fetchFile } from '../../../core/files/content-reference.js';
import { plainPath, propertyUri } from '../../../core/uri/property-path.js';
import { write } from '../../../core/uri/write.js';
import { ask } from '../../../ui/question.js';
import { saveFile } from '../../../ui/save-file.js';
import type { AppScreen } from '../app-screen.js';
import { deadEnd, type PageLoader } from '../page.js';
import { codeBox } from './code-box.js';
import { Job } from './job.js';

export const editorPage: PageLoader = async (screen, { parameters: { key } }, signal) => {
  const [stored] =
    key && isLiteralPath(plainPath(key)) ? await listProperties(screen.fetcher, key, signal) : [];
  if (key && !stored) return deadEnd(screen, 'appNotFound', key);
  const editor = new Editor(screen, stored);
  return {
    trail: [{ title: stored?.path ?? { key: 'appNewProperty' } }],
    draw: () => editor.draw(),
    hasEdits: () => editor.text.peek() !== editor.unedited,
  };
};

/** The text of one property, or of a new one. */
class Editor {
  readonly text = state('');
  unedited: string;
  private readonly path = state('global/app/');
  private readonly job: Job;
  /** The stored value that the edit started from. */
  private base: unknown;

  constructor(
    private readonly screen: AppScreen,
    private readonly stored?: StoredProperty,
  ) {
    this.job = new Job(screen, this.text);
    this.base = stored?.value;
    // A text box turns each line ending into a line feed.
    this.text.value = this.unedited = stored ? editableText(stored).replace(/\r\n?/g, '\n') : '';
    if (stored) this.path.value = stored.path;
  }

  draw(): unknown {
    const { job, stored, screen } = this;
    const { say } = screen;
    const save = (): Promise<void> => this.save(this.base);
    const isFile = stored && stored.value === undefined;
    const isConflict = stored && job.failure.value?.outcome === 'conflict';
    const ways = [
      { label: say('reload'), run: () => screen.reload() },
      { label: say('overwrite'), run: () => this.save(undefined) },
    ];
    return html`${
        stored
          ? html`<div>
              <h2 dir="ltr">${stored.path}</h2>
              <p class="about">${stored.type}</p>
            </div>`
          : codeBox({ label: say('appPath'), text: this.path, commit: save })
      }
      ${isFile ? nothing : codeBox({ label: say('value'), text: this.text, rows: 18, commit: save })}
      ${isConflict ? job.notice('conflict', ways) : job.notice('appFailed')}
      <div class="line">
        ${isFile ? job.button('appDownload', () => this.download(), 'primary') : job.button('appSave', save, 'primary')}
        ${stored ? job.button('deleteRow', () => this.askToDelete()) : nothing} ${job.status()}
      </div>`;
  }

  private save(base: unknown): Promise<void> {
    const { screen, stored } = this;
    const { route } = screen.navigation;
    return this.job.run(async () => {
      const [path, text] = [plainPath(this.path.peek().trim()), this.text.peek()];
      if (!stored) await this.assertFree(path);
      const body = await storableValue(text, path, stored?.type);
      await write(screen.fetcher, propertyUri(path), { method: 'put', body, base });
      this.base = body;
      this.unedited = text;
      if (!stored && screen.navigation.route === route)
        screen.navigation.leaveFor(hrefOf('developer', { key: path }));
      return { key: 'saved' };
    });
  }

  private async assertFree(path: string): Promise<void> {
    const { say, fetcher, signal } = this.screen;
    if (!isLiteralPath(path) || path.endsWith('/')) throw new OmniError('uri', say('appBadPath', { path }));
    const taken = await listProperties(fetcher, path, signal);
    if (taken.length) throw new OmniError('conflict', say('appPathTaken', { path }));
  }

  private download(): Promise<void> {
    const { fetcher, signal } = this.screen;
    const path = this.path.peek();
    return this.job.run(async () => {
      const file = await fetchFile(propertyUri(path), fetcher, signal);
      saveFile(file, file instanceof File ? file.name : path, signal);
      return undefined;
    });
  }

  private askToDelete(): void {
    const { screen } = this;
    const path = this.path.peek();
    const { route } = screen.navigation;
    const remove = async (): Promise<undefined> => {
      await write(screen.fetcher, propertyUri(path), { method: 'delete' });
      // The user may have gone on to other work meanwhile.
      if (screen.navigation.route === route)
        screen.navigation.go(hrefOf('developer', { pattern: path.replace(/[^/]*$/, '**') }));
    };
    const title = screen.say('askDelete', { name: path });
    ask(
      screen,
      { title, detail: 'cannotBeUndone', yes: 'deleteRow', no: 'keepRow' },
      () => void this.job.run(remove),
    );
  }
}
