import systemLibrary from '@shoelace-style/shoelace/dist/components/icon/library.system.js';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';

/** The library hands out its icons only as `data:` URLs. An unknown name gives the empty string. */
function markupOf(name: string): string {
  const url = systemLibrary.resolver(name);
  return decodeURIComponent(url.slice(url.indexOf(',') + 1));
}

/**
 * The build puts this in place of Shoelace's icon, whose `fetch()` a strict Content Security Policy blocks.
 * It draws only the system icons that Shoelace's own templates use, and always as decoration.
 */
export class SystemIcon extends LitElement {
  static override styles = css`
    :host {
      display: inline-block;
      box-sizing: content-box !important;
      inline-size: 1em;
      block-size: 1em;
    }
    :host([hidden]) {
      display: none !important;
    }
    svg {
      display: block;
      inline-size: 100%;
      block-size: 100%;
    }
  `;

  @property() name = '';

  override connectedCallback(): void {
    super.connectedCallback();
    this.setAttribute('aria-hidden', 'true');
  }

  protected override render(): TemplateResult {
    return html`${unsafeHTML(markupOf(this.name))}`;
  }
}
