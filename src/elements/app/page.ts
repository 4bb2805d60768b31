import type { Route } from '../../core/app/routes.js';
import type { Message, MessageKey } from '../../core/i18n/messages.js';
import { notice } from '../../ui/notice.js';
import type { AppScreen } from './app-screen.js';

export interface Crumb {
  readonly title: Message;
  readonly href?: string;
}

/** What one route shows. */
export interface Page {
  /** The way from the first page to this one, which is the last. */
  readonly trail: readonly Crumb[];
  readonly draw: () => unknown;
  /** The element that it shows, if that loads by itself. */
  readonly inner?: { readonly ready?: Promise<void> };
  /** Moves to another route of the same page in place, which loses nothing. */
  readonly follow?: (route: Route) => void;
  /** Whether leaving would lose what the user has typed, besides what its elements guard with `askBeforeUnload`. */
  readonly hasEdits?: () => boolean;
  /** What is typed on it is kept as a draft, so leaving does not discard it. */
  readonly keepsDrafts?: boolean;
  /** It is loaded again when the backend reports such a topic. */
  readonly dependsOn?: RegExp;
  readonly isFailure?: boolean;
}

/** `signal` is aborted when the page is given up, or the element removed. */
export type PageLoader = (screen: AppScreen, route: Route, signal: AbortSignal) => Page | Promise<Page>;

/** For a route that leads nowhere, or not for this user. */
export function deadEnd(screen: AppScreen, key: MessageKey, detail?: string): Page {
  return {
    trail: [{ title: { key: 'appUnavailable' } }],
    draw: () => notice({ tone: 'danger', title: screen.say(key), detail }),
  };
}
