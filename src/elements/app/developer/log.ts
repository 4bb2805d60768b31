import { html } from 'lit';
import { toOmniError } from '../../../core/errors.js';
import { isList, isObject, textOf, type JsonObject } from '../../../core/json.js';
import { write } from '../../../core/uri/write.js';
import { notice } from '../../../ui/notice.js';
import { ask } from '../../../ui/question.js';
import type { AppScreen } from '../app-screen.js';
import type { Page, PageLoader } from '../page.js';
import { Job } from './job.js';

/** The failures of listeners, which have no caller to tell. Those that can be run again come first. */
export const logPage: PageLoader = async (screen, _, signal) => {
  const { say } = screen;
  const trail: Page['trail'] = [{ title: { key: 'appLog' } }];
  let reply: unknown;
  try {
    reply = await screen.fetcher('$uri:command:log.list', { signal });
  } catch (thrown) {
    if (toOmniError(thrown).code !== 'unsupported') throw thrown;
    return { trail, draw: () => notice({ tone: 'info', title: say('appNotOffered') }) };
  }
  const page = { trail, dependsOn: /^log$/ };
  const entries = isList(reply) ? reply.filter(isObject) : [];
  if (!entries.length) {
    return { ...page, draw: () => html`<p class="emptiness" role="status">${say('appLogEmpty')}</p>` };
  }

  const unfinished = entries.filter(({ canRetry }) => canRetry);
  const others = entries.filter(({ canRetry }) => !canRetry);
  const inner = others.length ? tableOf(others, screen) : undefined;
  const job = new Job(screen);
  const send = (command: string, body: JsonObject): Promise<void> =>
    job.run(async () => {
      await write(screen.fetcher, `$uri:command:log.${command}`, { method: 'post', body });
      screen.reload();
      return undefined;
    });
  const clear = (): void => {
    const agreed = (): void => void send('clear', {});
    if (!unfinished.length) agreed();
    else
      ask(
        screen,
        { title: say('appLogClear'), detail: 'appLogClearHint', yes: 'appLogClear', no: 'keepRow' },
        agreed,
      );
  };
  const draw = (): unknown =>
    html`${job.notice('appFailed')}
      ${unfinished.map((entry) => unfinishedListener(entry, screen, () => send('retry', { id: entry.id })))}
      ${inner}
      <div class="line">${job.button('appLogClear', clear)}${job.status()}</div>`;
  return { ...page, inner, draw };
};

function tableOf(data: JsonObject[], { say }: AppScreen): HTMLElementTagNameMap['omni-list'] {
  return Object.assign(document.createElement('omni-list'), {
    schema: {
      properties: {
        time: { type: 'string', format: 'date-time', title: say('appTime') },
        message: { type: 'string', title: say('appCause') },
        path: { type: 'string', title: say('appPath'), piStyle: { href: '#/developer?key=${row.path}' } },
      },
    },
    data,
  });
}

function unfinishedListener(entry: JsonObject, screen: AppScreen, retry: () => unknown): unknown {
  const { say } = screen;
  const path = textOf(entry.path);
  const { locale } = screen.element.translator.value;
  const time = new Date(textOf(entry.time)).toLocaleString(locale, {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
  const link = path && html` · <a dir="ltr" href="#/developer?key=${encodeURIComponent(path)}">${path}</a>`;
  return notice({
    tone: 'danger',
    quiet: true,
    title: entry.outcome === 'unknown' ? say('appLogUnknown') : textOf(entry.listener),
    detail: html`<p dir="auto">${textOf(entry.message)}</p>
      <p>${time}${link}</p>`,
    actions: [{ label: say('appLogRetry'), run: retry }],
  });
}
