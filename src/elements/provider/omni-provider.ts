import { ReactiveElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import { announceSettings } from '../../ui/settings.js';

/**
 * Gives the elements inside it a fetcher and other settings. It draws nothing of its own.
 *
 * @tagname omni-provider
 */
export class OmniProvider extends ReactiveElement {
  /** Answers the URIs of the elements inside that have no fetcher of their own. */
  @property({ attribute: false }) fetcher?: Fetcher;

  /** Never try `eval`, so that a strict Content Security Policy sees no violation. */
  @property({ type: Boolean, attribute: 'no-eval' }) noEval = false;

  /** @internal */
  get providedFetcher(): Fetcher | undefined {
    return this.fetcher;
  }

  protected override createRenderRoot(): this {
    return this;
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (changed.has('fetcher') && this.fetcher) announceSettings();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'omni-provider': OmniProvider;
  }
}
