import { signal as state, type Signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { writeJson } from '../../../core/exact-number.js';
import type { Fetcher } from '../../../core/uri/fetcher.js';
import { write } from '../../../core/uri/write.js';
import { askBeforeUnload } from '../../../ui/leave-guard.js';
import type { AppScreen } from '../app-screen.js';
import type { PageLoader } from '../page.js';
import { codeBox } from './code-box.js';
import { Job } from './job.js';

const EXAMPLE = `pipeline:
  - property.list:
      pattern: global/app/*/form/*
  - body.set:
      value: \${body.![path]}
`;

/** A browser takes seconds to lay out much more. */
const SHOWN_CHARACTERS = 200_000;

/** The source outlasts a look at other pages. It never comes from the route, so no link can bring a pipeline. */
const sources = new WeakMap<AppScreen, Signal<string>>();

export const pipelinePage: PageLoader = (screen) => {
  const text = sources.get(screen) ?? state(EXAMPLE);
  sources.set(screen, text);
  askBeforeUnload(() => ![EXAMPLE, ''].includes(text.peek()), screen.signal, screen.element);
  const job = new Job(screen, text);
  const result = state<string | undefined>(undefined);
  // The result is any value, so `success: false` in it is no refusal.
  const wrapping: Fetcher = async (uri, init) => [await screen.fetcher(uri, init)];
  const run = (): Promise<void> =>
    job.run(async () => {
      result.value = undefined;
      const init = { method: 'post', body: text.peek(), signal: screen.signal } as const;
      const [body] = (await write(wrapping, '$uri:pipeline:', init)) as [unknown];
      result.value = written(body);
      return { key: 'appDone' };
    });
  const draw = (): unknown =>
    html`${codeBox({ label: screen.say('appPipelineSource'), text, rows: 12, commit: run })}
      <div class="line">${job.button('appRun', run, 'primary')}${job.status()}</div>
      ${job.notice('appRunFailed')}
      ${
        result.value === undefined
          ? nothing
          : html`<pre dir="ltr" role="region" tabindex="0" aria-label=${screen.say('appResult')}>
${result.value}</pre>`
      }`;
  return { trail: [{ title: { key: 'appPipeline' } }], draw };
};

function written(body: unknown): string {
  const facts = body instanceof Blob ? { contentType: body.type, contentLength: body.size } : body;
  const text = typeof facts === 'string' ? facts : writeJson(facts ?? null, null, 2);
  return text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
}
