import { property } from 'lit/decorators.js';
import type { Pack } from '../../core/i18n/messages.js';
import { holdsUnsent } from '../../ui/leave-guard.js';
import { LoadingElement } from '../loading/loading-element.js';
import type { TypedEvents } from '../typed-events.js';
import { AppLoader } from './app-loader.js';
import type { OmniAppEventMap } from './events.js';

/**
 * A portal of the apps in a property store: tiles that open their forms and lists, with routes in the page's hash.
 *
 * @tagname omni-app
 *
 * @fires {CustomEvent<null>} load - The first page is drawn.
 * @fires {CustomEvent<{ error: OmniError }>} error - A load or write failed.
 * @fires {CustomEvent<ChangeDetail>} change - From the form on show.
 * @fires {CustomEvent<MappingDetail>} mapping - From the form on show.
 * @fires {CustomEvent<SubmitDetail>} submit - From the form on show. Give `respondWith` a promise to do the writing yourself.
 * @fires {CustomEvent<{ data: Json; result: unknown }>} saved - From the form on show.
 * @fires {CustomEvent<{ uri: string }>} deleted - From the form on show.
 * @fires {CustomEvent<{ id: string; path: string }>} navigate - From the form on show.
 *
 * @attr {string} lang - The language of its words and of `$uri:i18n:` texts. The nearest `lang` unless given.
 *
 * @slot actions - The host's own controls in the bar, such as a link to sign out.
 *
 * @csspart base - All of the portal.
 * @csspart bar - The line with the breadcrumbs and the links to tasks and tools.
 * @csspart header - The icon, title and description of a page of tiles.
 * @csspart tile - The link to an app, form, list or workflow.
 * @csspart notice - A message about the whole page.
 * @csspart button - Any button with text.
 */
export class OmniApp extends LoadingElement {
  /** The name of the first page; "Apps" unless given. */
  @property() heading?: string;

  protected override readonly pack = async (): Promise<Pack> =>
    (await import('../../core/i18n/packs/app/index.js')).pack;

  /** @internal */
  protected readonly loader = new AppLoader(this);

  /** Whether it holds something that the user has not sent. Ask before you remove it or change its user. */
  get hasUnsentWork(): boolean {
    return holdsUnsent(this);
  }

  /** Settles when the page that the hash names has loaded, well or not. It never rejects. */
  get ready(): Promise<void> {
    return this.updateComplete.then(() => this.loader.settled());
  }
}

export interface OmniApp {
  addEventListener: TypedEvents<OmniAppEventMap>;
  removeEventListener: TypedEvents<OmniAppEventMap>;
}

declare global {
  interface HTMLElementTagNameMap {
    'omni-app': OmniApp;
  }
}
