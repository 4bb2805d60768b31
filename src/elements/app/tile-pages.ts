import { signal as state } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { isDeveloper, mayOpen, mayOpenApp } from '../../core/app/access.js';
import { isLiteralPath } from '../../core/app/paths.js';
import { hrefOf } from '../../core/app/routes.js';
import { Tiles, type Tile, type TileKind } from '../../core/app/tiles.js';
import type { OmniError } from '../../core/errors.js';
import type { MessageKey } from '../../core/i18n/messages.js';
import { fold } from '../../core/text/fold.js';
import { materialIcon } from '../../ui/material-icon.js';
import { failureNotice } from '../../ui/notice.js';
import { searchBox } from '../../ui/search-box.js';
import type { AppScreen } from './app-screen.js';
import { deadEnd, type PageLoader } from './page.js';

const CONFIGS = /^property:global\/app\/[^/]+\/(config|form|list|workflow)\//;

const SECTIONS: readonly [TileKind, MessageKey][] = [
  ['form', 'appForms'],
  ['list', 'appLists'],
  ['workflow', 'appWorkflows'],
];

export function linkTo({ kind, app, path }: Tile): string {
  return kind === 'app' ? hrefOf(kind, { name: app }) : hrefOf(kind, { key: path });
}

export const homePage: PageLoader = async (screen, _, signal) => {
  const { user, say } = screen;
  const all = await new Tiles(screen.fetcher, signal).apps();
  const apps = all.filter((app) => !app.isHidden && mayOpenApp(user, app));
  await screen.translate(apps);
  const search = state('');
  const matches = ({ title, description = '', tags }: Tile): boolean => {
    const text = fold([title, description, ...tags].map((one) => screen.words(one)).join('\n'));
    return fold(search.value)
      .split(/\s+/)
      .every((word) => text.includes(word));
  };
  const appSearch = (): unknown =>
    searchBox({
      label: say('appSearch'),
      placeholder: say('search'),
      text: search.value,
      search: (text) => (search.value = text),
    });
  const draw = (): unknown => {
    const found = apps.filter(matches);
    const emptiness = found.length ? nothing : say(apps.length ? 'noMatchingRows' : 'appNoApps');
    return html`<div class="header" part="header">
        <div>
          <h2><bdi>${screen.words(screen.heading.value ?? { key: 'appHome' })}</bdi></h2>
          ${user ? html`<p>${say('appSignedIn', { name: [user.firstName, user.lastName].join(' ').trim() || user.username })}</p>` : nothing}
        </div>
        ${apps.length > 1 ? appSearch() : nothing}
      </div>
      ${grid(screen, found)}
      <p class="emptiness" role="status">${emptiness}</p>`;
  };
  return { trail: [], draw, dependsOn: CONFIGS };
};

export const appPage: PageLoader = async (screen, { parameters: { name = '' } }, signal) => {
  const { user, say } = screen;
  if (!isLiteralPath(name) || name.includes('/')) return deadEnd(screen, 'appNotFound');
  const tiles = new Tiles(screen.fetcher, signal);
  const showsWorkflows = isDeveloper(user) && customElements.get('omni-workflow');
  const kinds = SECTIONS.filter(([kind]) => kind !== 'workflow' || showsWorkflows);
  const [app, lists] = await Promise.all([
    tiles.app(name),
    Promise.all(kinds.map(([kind]) => tiles.inApp(name, kind))),
  ]);
  if (!mayOpenApp(user, app)) return deadEnd(screen, 'appNoAccess');

  const shown = lists.flat().filter((tile) => !tile.isHidden && mayOpen(user, app, tile));
  await screen.translate([app, ...shown]);
  const section = ([kind, key]: [TileKind, MessageKey]): unknown => {
    const own = shown.filter((tile) => tile.kind === kind);
    return own.length
      ? html`<h3>${say(key)}</h3>
          ${grid(screen, own, app.color)}`
      : nothing;
  };
  const draw = (): unknown =>
    html`<div class="header" part="header">
        ${emblem(app)}
        <div>
          <h2><bdi>${screen.words(app.title)}</bdi></h2>
          ${app.description ? html`<p><bdi>${screen.words(app.description)}</bdi></p>` : nothing}
        </div>
      </div>
      ${app.fault ? failureNotice({ title: say('loadFailed'), error: app.fault, say, isAuthorFault: isBroken(app.fault) }) : nothing}
      ${shown.length ? kinds.map(section) : html`<p class="emptiness">${say('appEmpty')}</p>`}`;
  return { trail: [{ title: app.title }], draw, dependsOn: CONFIGS };
};

/** A config that cannot be read is its author's to mend. Any other failure is the backend's. */
function isBroken({ code }: OmniError): boolean {
  return code === 'parse' || code === 'config';
}

function faultText({ say }: AppScreen, fault: OmniError): string {
  return isBroken(fault) ? fault.message : say('loadFailed');
}

function emblem({ icon: name, color }: Tile, usualColor?: string): unknown {
  return html`<span class="emblem" style=${styleMap({ '--tint': color ?? usualColor })}
    >${guard([name], () => materialIcon(name))}</span
  >`;
}

function grid(screen: AppScreen, tiles: readonly Tile[], usualColor?: string): unknown {
  const collator = new Intl.Collator(screen.element.translator.value.locale, { numeric: true });
  const drawn = tiles.map((tile) => {
    const title = screen.words(tile.title);
    const description = tile.fault ? faultText(screen, tile.fault) : screen.words(tile.description ?? '');
    const template = html`<li>
      <a class="tile" part="tile" href=${linkTo(tile)}>
        ${emblem(tile, usualColor)}
        <span>
          <bdi class="title">${title}</bdi>
          ${description ? html`<bdi class=${tile.fault ? 'fault' : 'about'}>${description}</bdi>` : nothing}
        </span>
      </a>
    </li>`;
    return { path: tile.path, title, template };
  });
  drawn.sort((a, b) => collator.compare(a.title, b.title));
  return html`<ul class="tiles">
    ${repeat(
      drawn,
      ({ path }) => path,
      ({ template }) => template,
    )}
  </ul>`;
}
