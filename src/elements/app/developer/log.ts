import { html } from 'lit';
import { toOmniError } from '../../../core/errors.js';
import { isList } from '../../../core/json.js';
import { notice } from '../../../ui/notice.js';
import type { Page, PageLoader } from '../page.js';
import { Job } from './job.js';

/** The failures of listeners, which have no caller to tell. */
export const logPage: PageLoader = async (screen, _, signal) => {
  const { say } = screen;
  const trail: Page['trail'] = [{ title: { key: 'appLog' } }];
  let entries: unknown;
  try {
    entries = await screen.fetcher('$uri:command:log.list', { signal });
  } catch (thrown) {
    if (toOmniError(thrown).code !== 'unsupported') throw thrown;
    return { trail, draw: () => notice({ tone: 'info', title: say('appNotOffered') }) };
  }
  const page = { trail, dependsOn: /^log$/ };
  if (!isList(entries) || !entries.length) {
    return { ...page, draw: () => html`<p class="emptiness" role="status">${say('appLogEmpty')}</p>` };
  }

  const inner = Object.assign(document.createElement('omni-list'), {
    schema: {
      properties: {
        time: { type: 'string', format: 'date-time', title: say('appTime') },
        message: { type: 'string', title: say('appCause') },
        path: { type: 'string', title: say('appPath'), piStyle: { href: '#/developer?key=${row.path}' } },
      },
    },
    data: entries,
  });
  const job = new Job(screen);
  const clear = (): Promise<void> =>
    job.run(async () => {
      await screen.fetcher('$uri:command:log.clear', { method: 'post', body: {} });
      screen.reload();
      return undefined;
    });
  const draw = (): unknown =>
    html`${inner}${job.notice('appFailed')}
      <div class="line">${job.button('appLogClear', clear)}${job.status()}</div>`;
  return { ...page, inner, draw };
};
