import { html, type PropertyValues } from 'lit';
import { OmniElement } from '../../ui/omni-element.js';
import { watch } from '../../ui/watch.js';
import type { Loader, Screen } from './loader.js';

/** An element that shows what its loader has loaded. */
export abstract class LoadingElement extends OmniElement {
  /** @internal */
  protected abstract readonly loader: Pick<
    Loader<OmniElement, Screen>,
    'update' | 'resume' | 'suspend' | 'draw'
  >;

  protected override updated(changed: PropertyValues<this>): void {
    this.loader.update(changed.has('fetcher'));
  }

  protected entered(): void {
    this.loader.resume();
  }

  protected removed(): void {
    this.loader.suspend();
  }

  protected settingsChanged(): void {
    if (this.hasUpdated) this.loader.update(true);
  }

  protected content(): unknown {
    return watch(this.loader.draw);
  }

  /** Takes a `<script>` that holds a source, and loads again when that comes or goes. */
  protected sourceSlot(name: 'schema' | 'config'): unknown {
    return html`<slot name=${name} hidden @slotchange=${() => this.loader.update()}></slot>`;
  }
}
