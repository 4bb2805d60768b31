import { html, nothing } from 'lit';
import { hrefOf } from '../../../core/app/routes.js';
import type { MessageKey } from '../../../core/i18n/messages.js';
import { adoptStyles } from '../../../ui/adopt-styles.js';
import { watch } from '../../../ui/watch.js';
import { deadEnd, type PageLoader } from '../page.js';
import { backupPage } from './backup.js';
import { developerStyles } from './developer.styles.js';
import { logPage } from './log.js';
import { pipelinePage } from './pipeline.js';
import { browserPage } from './property-browser.js';
import { editorPage } from './property-editor.js';

const propertiesPage: PageLoader = (screen, route, signal) =>
  (route.parameters.key || route.parameters.new ? editorPage : browserPage)(screen, route, signal);

const VIEWS = new Map<string | undefined, [title: MessageKey, load: PageLoader]>([
  [undefined, ['appProperties', propertiesPage]],
  ['pipeline', ['appPipeline', pipelinePage]],
  ['log', ['appLog', logPage]],
  ['backup', ['appBackup', backupPage]],
]);

export const developerPage: PageLoader = async (screen, route, signal) => {
  const { view } = route.parameters;
  const page = await VIEWS.get(view)?.[1](screen, route, signal);
  if (!page) return deadEnd(screen, 'appNotFound');
  adoptStyles(screen.root, [developerStyles]);
  const tabs = (): unknown =>
    [...VIEWS].map(
      ([name, [title]]) =>
        html`<a
          class="tab"
          href=${hrefOf('developer', { view: name })}
          aria-current=${name === view ? 'true' : nothing}
          >${screen.say(title)}</a
        >`,
    );
  return {
    ...page,
    trail: [{ title: { key: 'appDeveloper' }, href: hrefOf('developer') }, ...page.trail],
    draw: () =>
      html`<div class="developer">
        <nav aria-label=${screen.say('appDeveloper')}>${tabs()}</nav>
        ${watch(page.draw)}
      </div>`,
  };
};
