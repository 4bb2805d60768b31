import { signal as state } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { listProperties } from '../../../core/app/properties.js';
import { hrefOf } from '../../../core/app/routes.js';
import { icon } from '../../../ui/icons.js';
import type { PageLoader } from '../page.js';
import { codeBox } from './code-box.js';

const FOLDERS = ['config', 'form', 'list', 'schema', 'object', 'pipeline', 'template', 'workflow', 'data'];

const patternFor = (folder: string): string => `global/app/*/${folder}/**`;

/** It starts with the configs, as a store may hold far too many records to list unasked. */
export const browserPage: PageLoader = async (screen, { parameters }, signal) => {
  const { say } = screen;
  const { pattern = patternFor('config') } = parameters;
  const found = await listProperties(screen.fetcher, pattern, signal);
  const inner = Object.assign(document.createElement('omni-list'), {
    schema: {
      properties: {
        path: { type: 'string', title: say('appPath'), piStyle: { href: '#/developer?key=${row.path}' } },
        type: { type: 'string', title: say('appType') },
        updated: { type: 'string', format: 'date-time', title: say('appChanged') },
      },
    },
    data: found.map(({ path, type, updated }) => ({
      path,
      type,
      updated: updated && new Date(updated).toISOString(),
    })),
  });
  const text = state(pattern);
  const show = (): void => screen.navigation.go(hrefOf('developer', { pattern: text.peek().trim() }));
  const shortcut = (folder: string): unknown =>
    html`<a
      class="tab"
      href=${hrefOf('developer', { pattern: patternFor(folder) })}
      aria-current=${pattern === patternFor(folder) ? 'true' : nothing}
      >${folder}</a
    >`;
  const draw = (): unknown =>
    html`<div class="line">
        ${codeBox({ label: say('appPattern'), text, commit: show })}
        <button type="button" class="button" part="button" @click=${show}>${say('appFind')}</button>
        <a class="button quiet" part="button" href=${hrefOf('developer', { new: 'true' })}
          >${icon('plus')}${say('appNewProperty')}</a
        >
      </div>
      <div class="folders">${FOLDERS.map(shortcut)}</div>
      ${inner}`;
  return { trail: [], inner, draw };
};
