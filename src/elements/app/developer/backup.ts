import { html } from 'lit';
import { asNumber, member } from '../../../core/json.js';
import { write } from '../../../core/uri/write.js';
import { ask } from '../../../ui/question.js';
import { saveFile } from '../../../ui/save-file.js';
import type { PageLoader } from '../page.js';
import { Job } from './job.js';

export const backupPage: PageLoader = (screen) => {
  const { say } = screen;
  const job = new Job(screen);
  const chooser = Object.assign(document.createElement('input'), {
    type: 'file',
    hidden: true,
    accept: '.json',
  });

  const exportAll = (): Promise<void> =>
    job.run(async () => {
      const { signal } = screen;
      const file = (await screen.fetcher('$uri:command:store.export', { as: 'blob', signal })) as Blob;
      saveFile(file, file instanceof File ? file.name : 'store.json', signal);
      return { key: 'appDone' };
    });

  const importFrom = (file: File): Promise<void> =>
    job.run(async () => {
      const reply = await write(screen.fetcher, '$uri:command:store.import', {
        method: 'post',
        body: { file },
      });
      return { key: 'appImported', values: { count: asNumber(member(reply, 'imported')) ?? 0 } };
    });

  chooser.addEventListener('change', () => {
    const file = chooser.files?.[0];
    chooser.value = '';
    if (!file) return;
    const title = say('appAskImport', { name: file.name });
    ask(
      screen,
      { title, detail: 'appImportHint', yes: 'appImport', no: 'keepRow' },
      () => void importFrom(file),
    );
  });

  const draw = (): unknown =>
    html`<p>${say('appExportHint')} ${say('appImportHint')}</p>
      <div class="line">
        ${job.button('exportCsv', exportAll, 'primary')}${job.button('appImport', () => chooser.click())}${chooser}${job.status()}
      </div>
      ${job.notice('appFailed')}`;
  return { trail: [{ title: { key: 'appBackup' } }], draw };
};
