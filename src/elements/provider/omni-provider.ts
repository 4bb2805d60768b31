import { ReactiveElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import type { User } from '../../core/user.js';
import { announceSettings } from '../../ui/settings.js';
import { fetcherOutside } from '../../ui/surroundings.js';
import { backendFor, type Given } from './backends.js';

/**
 * Gives the elements inside it a backend and other settings. It draws nothing of its own.
 *
 * @tagname omni-provider
 */
export class OmniProvider extends ReactiveElement {
  /** Answers the URIs of the elements inside, but for those of a backend that an attribute turns on. */
  @property({ attribute: false }) fetcher?: Fetcher;

  /** Turns the local backend on, and names its data in this browser. */
  @property() store?: string;

  /** Turns the local backend on, over the static files in the folder at this URL. */
  @property() files?: string;

  /** Who is signed in: a user, its JSON, or a name in `users`. A change loads the elements inside again. */
  @property() user?: string | User;

  /** Everybody who can be assigned a task or sent a message: an array or its JSON. */
  @property() users?: string | readonly User[];

  /** Where notifications go, by channel: an object or its JSON. */
  @property() channels?: string | object;

  /** What `$uri:secret:NAME` gives: an object or its JSON. */
  @property() secrets?: string | object;

  /** The URL of the Pyodide folder, for Python functions. */
  @property() pyodide?: string;

  /** The package `index` and the `timeLimit` of Python functions: an object or its JSON. */
  @property() python?: string | object;

  /** The URL of a PIPEFORCE hub. It takes the place of the local backend and its user. */
  @property() pipeforce?: string;

  /** The hub's access token or, as a property, a function that gives it. */
  @property() token?: string | (() => string | Promise<string>);

  /** The URL of a Camunda 7 engine's REST API, which then runs the workflows. */
  @property() camunda?: string;

  /** Never try `eval`, so that a strict Content Security Policy sees no violation. */
  @property({ type: Boolean, attribute: 'no-eval' }) noEval = false;

  private backend?: { fingerprint: string; channels: unknown; token: unknown; fetcher?: Fetcher };

  /** @internal It is worked out when asked for, as the elements inside may start before this one's update. */
  get providedFetcher(): Fetcher | undefined {
    const { store, files, user, users, channels, secrets, pyodide, python, pipeforce, token, camunda } = this;
    const given: Given = {
      store,
      files,
      user,
      users,
      channels,
      secrets,
      pyodide,
      python,
      pipeforce,
      token,
      camunda,
    };
    const fingerprint = JSON.stringify(given);
    if (
      this.backend?.fingerprint !== fingerprint ||
      this.backend.channels !== channels ||
      this.backend.token !== token
    ) {
      this.backend = { fingerprint, channels, token, fetcher: backendFor(given, this.fallback()) };
    }
    return this.backend.fetcher ?? this.fetcher;
  }

  /** @internal Whose data is shown, and from where. What was loaded under another identity is loaded again. */
  get providedIdentity(): string {
    const parts = [this.store, this.files, this.pipeforce, this.camunda, this.user];
    return parts.some((part) => (part ?? undefined) !== undefined) ? JSON.stringify(parts) : '';
  }

  protected override createRenderRoot(): this {
    return this;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    // The elements inside have already asked what the first attributes say.
    const isNews = this.hasUpdated ? [...changed.keys()].some((name) => name !== 'noEval') : this.fetcher;
    if (isNews) announceSettings();
  }

  private fallback(): Fetcher {
    const current = (): Fetcher => this.fetcher ?? fetcherOutside(this);
    const fetcher: Fetcher = (uri, init) => current()(uri, init);
    fetcher.watch = (listener, signal) => current().watch?.(listener, signal);
    return fetcher;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'omni-provider': OmniProvider;
  }
}
