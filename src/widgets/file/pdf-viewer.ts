import { signal } from '@preact/signals-core';
import { html } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { keyed } from 'lit/directives/keyed.js';
import { toOmniError, type OmniError } from '../../core/errors.js';
import { isPdf } from '../../core/files/content-reference.js';
import { member, type Json } from '../../core/json.js';
import { watch } from '../../ui/watch.js';
import type { Control } from '../frame/control.js';
import { failureMessage } from '../frame/messages.js';
import { loadContent } from './downloads.js';

interface Preview {
  readonly control: Control;
  readonly value: Json;
  readonly name: string;
  readonly download: () => unknown;
}

type State =
  | { readonly is: 'loading' | 'unfit' }
  | { readonly is: 'shown'; readonly address: string }
  | { readonly is: 'failed'; readonly error: OmniError };

/** The page's Content Security Policy has refused a `blob:` frame. It is not asked a second time. */
let isRefusedByPage = false;

/** Holds the file's bytes only while it is in the page. */
class PdfViewer extends AsyncDirective {
  private preview?: Preview;
  private readonly state = signal<State>({ is: 'loading' });
  private showing?: AbortController;

  render(preview: Preview): unknown {
    const isSame =
      preview.name === this.preview?.name &&
      member(preview.value, 'content') === member(this.preview.value, 'content');
    this.preview = preview;
    if (!isSame && this.isConnected) this.restart();
    return watch(() => this.draw(preview));
  }

  protected override disconnected(): void {
    this.showing?.abort();
  }

  protected override reconnected(): void {
    this.restart();
  }

  private readonly restart = (): void => {
    this.showing?.abort();
    const { signal: lifetime } = (this.showing = new AbortController());
    // Not while drawing, which would come to depend on every signal that the loading reads.
    queueMicrotask(() => {
      if (this.preview && !lifetime.aborted) void this.load(this.preview, lifetime);
    });
  };

  private async load({ control, value }: Preview, lifetime: AbortSignal): Promise<void> {
    const canShow = navigator.pdfViewerEnabled && !isRefusedByPage;
    this.state.value = { is: canShow ? 'loading' : 'unfit' };
    if (!canShow) return;
    try {
      const content = await loadContent(control, value, lifetime);
      const fits = await isPdf(content);
      if (!lifetime.aborted) this.state.value = fits ? this.show(content, lifetime) : { is: 'unfit' };
    } catch (thrown) {
      if (lifetime.aborted) return;
      const error = toOmniError(thrown);
      this.state.value = { is: 'failed', error };
      control.view.session.host.failed(error);
    }
  }

  /** The type is forced: whatever the file claims or holds, it goes to the PDF reader and never runs as a page. */
  private show(content: Blob, lifetime: AbortSignal): State {
    const address = URL.createObjectURL(new Blob([content], { type: 'application/pdf' }));
    const onViolation = (event: SecurityPolicyViolationEvent): void => {
      const isOurs = event.effectiveDirective === 'frame-src' && event.blockedURI.startsWith('blob');
      if (!isOurs || event.disposition !== 'enforce') return;
      isRefusedByPage = true;
      this.restart();
    };
    document.addEventListener('securitypolicyviolation', onViolation, { signal: lifetime });
    lifetime.addEventListener('abort', () => URL.revokeObjectURL(address));
    return { is: 'shown', address };
  }

  private draw({ control, name, download }: Preview): unknown {
    const state = this.state.value;
    switch (state.is) {
      case 'loading':
        return html`<p class="pdf-viewer running" role="status">
          <span class="spinner"></span>${control.say('loading')}
        </p>`;
      case 'failed':
        return failureMessage(control, 'previewFailed', state.error, this.restart);
      case 'unfit':
        return html`<p class="no-preview">
          ${control.say('noPreview')}
          <button type="button" class="link-button" @click=${download}>
            ${control.say('downloadFile', { name })}
          </button>
        </p>`;
      case 'shown': {
        const title = control.say('previewOf', { name });
        const source = `${state.address}#navpanes=0&view=FitH`;
        // A frame that is given another address adds a step to the page's history.
        return keyed(source, html`<iframe class="pdf-viewer" title=${title} src=${source}></iframe>`);
      }
    }
  }
}

export const pdfViewer = directive(PdfViewer);
