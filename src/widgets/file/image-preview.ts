import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { ref } from 'lit/directives/ref.js';
import { toOmniError, type OmniError } from '../../core/errors.js';
import { watch } from '../../ui/watch.js';
import type { Control } from '../frame/control.js';
import { failureMessage } from '../frame/messages.js';

interface Preview {
  readonly control: Control;
  /** Tells one file from another. */
  readonly uri: string;
  readonly name: string;
  readonly load: (signal: AbortSignal) => Promise<Blob>;
}

type State =
  | { readonly is: 'loading' | 'unfit' }
  | { readonly is: 'shown'; readonly canvas: HTMLCanvasElement }
  | { readonly is: 'failed'; readonly error: OmniError };

const LONGEST_SIDE = 720;

/** Asks for the file once its place is in sight, so a long list does not fetch them all. */
class ImagePreview extends AsyncDirective {
  private preview?: Preview;
  private readonly state = signal<State>({ is: 'loading' });
  private loading?: AbortController;
  private readonly sight = new IntersectionObserver((entries) => {
    if (entries.some(({ isIntersecting }) => isIntersecting)) void this.load();
  });

  render(preview: Preview): unknown {
    if (this.preview && preview.uri !== this.preview.uri) this.restart();
    this.preview = preview;
    return watch(() => this.draw(preview));
  }

  protected override disconnected(): void {
    this.loading?.abort();
  }

  private readonly restart = (): void => {
    this.loading?.abort();
    this.state.value = { is: 'loading' };
  };

  private observe(place: Element | undefined): void {
    this.sight.disconnect();
    if (place) this.sight.observe(place);
  }

  private async load(): Promise<void> {
    if (!this.preview || !this.isConnected) return;
    const { control, load } = this.preview;
    this.observe(undefined);
    this.loading?.abort();
    const { signal: lifetime } = (this.loading = new AbortController());
    try {
      const canvas = await painted(await load(lifetime));
      if (!lifetime.aborted) this.state.value = canvas ? { is: 'shown', canvas } : { is: 'unfit' };
    } catch (thrown) {
      if (lifetime.aborted) return;
      const error = toOmniError(thrown);
      this.state.value = { is: 'failed', error };
      control.view.session.host.failed(error);
    }
  }

  private draw({ control, name }: Preview): unknown {
    const state = this.state.value;
    switch (state.is) {
      case 'loading': {
        const isIdle = (): boolean => this.loading?.signal.aborted ?? true;
        const onPlace = (place?: Element): void => this.observe(isIdle() ? place : undefined);
        return html`<progress aria-label=${control.say('loading')} ${ref(onPlace)}></progress>`;
      }
      case 'failed':
        return failureMessage(control, 'previewFailed', state.error, this.restart);
      case 'unfit':
        return nothing;
      case 'shown':
        return html`<div class="image-preview" role="img" aria-label=${control.say('previewOf', { name })}>
          ${state.canvas}
        </div>`;
    }
  }
}

/** Pixels alone: a strict Content Security Policy refuses `blob:` images, and nothing in a bitmap can run. */
async function painted(content: Blob): Promise<HTMLCanvasElement | undefined> {
  const bitmap = await createImageBitmap(content).catch(() => undefined);
  if (!bitmap) return undefined;
  const scale = Math.min(1, LONGEST_SIDE / Math.max(bitmap.width, bitmap.height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(bitmap.width * scale);
  canvas.height = Math.ceil(bitmap.height * scale);
  const context = canvas.getContext('2d');
  if (context) context.imageSmoothingQuality = 'high';
  context?.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  bitmap.close();
  return canvas;
}

export const imagePreview = directive(ImagePreview);
