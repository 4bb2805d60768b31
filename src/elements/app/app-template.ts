import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { isDeveloper } from '../../core/app/access.js';
import { hrefOf } from '../../core/app/routes.js';
import type { MessageKey } from '../../core/i18n/messages.js';
import { icon } from '../../ui/icons.js';
import { materialIcon } from '../../ui/material-icon.js';
import { skeleton } from '../../ui/notice.js';
import { watch } from '../../ui/watch.js';
import type { AppScreen } from './app-screen.js';
import type { Crumb } from './page.js';

export function appTemplate(screen: AppScreen): TemplateResult {
  const hasInbox = screen.user && customElements.get('omni-notifications');
  return html`<div class="app">
    <div class="bar" part="bar">
      ${watch(() => breadcrumbs(screen))}
      <div class="tools">
        ${screen.user && customElements.get('omni-task-view') ? tool(screen, 'tasks', 'appTasks', 'task_alt') : nothing}
        ${isDeveloper(screen.user) ? tool(screen, 'developer', 'appDeveloper', 'code') : nothing}
        ${hasInbox ? html`<omni-notifications task-href="${hrefOf('tasks')}?task="></omni-notifications>` : nothing}
        <slot name="actions"></slot>
      </div>
    </div>
    ${watch(() => content(screen))}
  </div>`;
}

function trailOf(screen: AppScreen): Crumb[] {
  const home: Crumb = { title: screen.heading.value ?? { key: 'appHome' }, href: hrefOf('') };
  return [home, ...(screen.page.value?.trail ?? [])];
}

function breadcrumbs(screen: AppScreen): unknown {
  const trail = trailOf(screen);
  const crumb = ({ title, href }: Crumb, index: number): unknown => {
    const text = html`<bdi>${screen.words(title)}</bdi>`;
    const isHere = index === trail.length - 1 && (screen.page.value ?? screen.navigation.route.page === '');
    return html`<li>
      ${index ? icon('chevronForward') : nothing}
      ${href && !isHere ? html`<a href=${href}>${text}</a>` : html`<span aria-current=${isHere ? 'page' : nothing}>${text}</span>`}
    </li>`;
  };
  return html`<nav aria-label=${screen.say('appBreadcrumbs')}>
    <ol>
      ${trail.map(crumb)}
    </ol>
  </nav>`;
}

function tool(screen: AppScreen, name: string, key: MessageKey, iconName: string): unknown {
  const emblem = materialIcon(iconName);
  return html`${watch(() => {
    const isHere = screen.page.value && screen.navigation.route.page === name;
    return html`<a class="tab" href=${hrefOf(name)} aria-current=${isHere ? 'page' : nothing}
      >${emblem}<span>${screen.say(key)}</span></a
    >`;
  })}`;
}

function content(screen: AppScreen): unknown {
  const page = screen.page.value;
  const name = screen.words(trailOf(screen).at(-1)?.title ?? '');
  // A page that is loaded again keeps its place in the DOM, and so the focus.
  return html`<div class="page" role="group" aria-label=${name} tabindex="-1">
    ${page ? keyed(screen.navigation.route.page, html`${watch(page.draw)}`) : skeleton(screen.say('loading'))}
  </div>`;
}
