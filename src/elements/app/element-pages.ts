import { signal as state } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { mayOpen } from '../../core/app/access.js';
import { linkedInput, linkedOutput } from '../../core/app/links.js';
import { isLiteralPath, splitAppPath } from '../../core/app/paths.js';
import { hrefOf, type Route } from '../../core/app/routes.js';
import { Tiles, type Tile, type TileKind } from '../../core/app/tiles.js';
import { asText, member, sameJson } from '../../core/json.js';
import { plainPath, propertyUri } from '../../core/uri/property-path.js';
import { icon } from '../../ui/icons.js';
import type { OmniForm } from '../form/omni-form.js';
import type { AppScreen } from './app-screen.js';
import { passOn } from './events.js';
import { deadEnd, type Page, type PageLoader } from './page.js';
import { linkTo } from './tile-pages.js';

type Opener = (screen: AppScreen, found: { app: Tile; tile: Tile }, route: Route) => Omit<Page, 'trail'>;

/** The page of the config that `key` names, for a user who may open it. */
function behindTile(kind: TileKind, open: Opener): PageLoader {
  return async (screen, route, signal) => {
    const path = plainPath(route.parameters.key ?? '');
    const place = isLiteralPath(path) ? splitAppPath(path) : undefined;
    if (place?.folder !== kind || !customElements.get(`omni-${kind}`))
      return deadEnd(screen, 'appNotFound', path);
    const tiles = new Tiles(screen.fetcher, signal);
    const [app, tile] = await Promise.all([tiles.app(place.app), tiles.at(path, kind)]);
    if (!tile) return deadEnd(screen, 'appNotFound', path);
    if (!mayOpen(screen.user, app, tile)) return deadEnd(screen, 'appNoAccess');
    await screen.translate([app, tile]);
    const trail = [{ title: app.title, href: linkTo(app) }, { title: tile.title }];
    return { ...open(screen, { app, tile }, route), trail };
  };
}

function create<Tag extends 'omni-form' | 'omni-list' | 'omni-task-view'>(
  screen: AppScreen,
  tag: Tag,
  properties: object,
): HTMLElementTagNameMap[Tag] {
  const inner = document.createElement(tag);
  Object.assign(inner, properties);
  passOn(inner, screen.element);
  return inner;
}

export const formPage = behindTile('form', (screen, { app, tile }, { parameters }) => {
  let places: { input?: string; output?: string };
  try {
    places = {
      input: parameters.input && linkedInput(parameters.input),
      output: parameters.output && linkedOutput(parameters.output, app.app, tile.output),
    };
  } catch (thrown) {
    return deadEnd(screen, 'appBadLink', screen.fail(thrown).message);
  }

  const isSent = state(false);
  const fresh = (): OmniForm => {
    const next = create(screen, 'omni-form', { config: propertyUri(tile.path), ...places });
    // The receipt is for the last entry, and goes with the first step towards another. An invalid submit fires no event.
    for (const type of ['click', 'keydown', 'drop', 'submit'])
      next.addEventListener(type, () => (isSent.value = false));
    next.addEventListener('input', () => (isSent.value = false), true);
    next.addEventListener('saved', ({ detail }) => {
      const written = asText(member(detail.result, 'uri'));
      const usual = places.output ?? tile.output;
      const isNew = usual === undefined ? !places.input : /(\/|\}|%7D)$/i.test(usual);
      // What was typed while the write was under way stays.
      if (!written || !isNew || !sameJson(detail.data, next.data)) return;
      // A second click on the same values would make a second record.
      form.value = fresh();
      isSent.value = true;
      screen.root.querySelector<HTMLElement>('.sent')?.focus();
    });
    next.addEventListener('deleted', () => screen.navigation.withdraw(linkTo(app)));
    return next;
  };
  const form = state(fresh());
  const receipt = (): unknown =>
    html`<p class="sent" role="status" tabindex="-1">
      ${icon('check')}<strong>${screen.say('saved')}</strong>
      <a href=${linkTo(app)}>${screen.say('appBackTo', { name: screen.words(app.title) })}</a>
    </p>`;
  return {
    inner: form.peek(),
    hasEdits: () => form.peek().hasUnsentEdits,
    draw: () => html`<div class="sheet">${isSent.value ? receipt() : nothing}${form.value}</div>`,
  };
});

export const listPage = behindTile('list', (screen, { tile }) => {
  const inner = create(screen, 'omni-list', { config: propertyUri(tile.path) });
  return { inner, draw: () => inner };
});

export const workflowPage = behindTile('workflow', (screen, { tile }) => {
  const inner = Object.assign(document.createElement('omni-workflow'), { input: propertyUri(tile.path) });
  passOn(inner, screen.element);
  return { inner, draw: () => inner };
});

export const tasksPage: PageLoader = (screen, { parameters: { task } }) => {
  if (!customElements.get('omni-task-view')) return deadEnd(screen, 'appNotFound');
  const inner = create(screen, 'omni-task-view', { task });
  inner.addEventListener('task-select', ({ detail }) =>
    screen.navigation.note(hrefOf('tasks', { task: detail.task?.id })),
  );
  return {
    trail: [{ title: { key: 'appTasks' } }],
    inner,
    draw: () => inner,
    follow: ({ parameters }) => (inner.task = parameters.task),
    keepsDrafts: true,
  };
};
