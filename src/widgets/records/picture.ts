import { html, noChange, nothing } from 'lit';
import { AsyncDirective, directive, type ElementPart } from 'lit/async-directive.js';
import { styleMap } from 'lit/directives/style-map.js';
import { contentOf } from '../../core/files/content-reference.js';
import { isMediaId, mediaCollection, mediaUri } from '../../core/files/media.js';
import { asText, isList, type Json } from '../../core/json.js';
import type { RecordSource } from '../../core/records/record-source.js';
import { resolveReference } from '../../core/uri/reference.js';
import { safeImageUrl } from '../../core/uri/safe-url.js';
import type { Control } from '../frame/control.js';

/** Sharp at the largest size that we show, on a dense screen. */
const PIXELS_HIGH = 256;

/** A record's image, in a frame of the field's aspect ratio. The frame stays blank if there is none to be had. */
export function picture(control: Control, source: RecordSource, record: Json): unknown {
  const { image, imageRatio } = source.options;
  if (!image) return nothing;
  const found = image.read(record);
  return html`<span
    class="record-picture"
    aria-hidden="true"
    style=${styleMap({ '--ratio': imageRatio })}
    ${whenInView(control, isList(found) ? found[0] : found)}
  ></span>`;
}

/** A long list asks only for the images that are scrolled to. */
class WhenInView extends AsyncDirective {
  private image?: Json;
  private start?: () => void;
  private lifetime?: AbortController;

  render(_control: Control, _image: Json | undefined): typeof noChange {
    return noChange;
  }

  override update({ element }: ElementPart, [control, image]: Parameters<this['render']>): unknown {
    if (image === this.image) return noChange;
    this.image = image;
    this.start = () => {
      this.lifetime?.abort();
      const { signal } = (this.lifetime = new AbortController());
      element.replaceChildren();
      if (!image) return;
      const observer = new IntersectionObserver((entries) => {
        if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
        observer.disconnect();
        drawn(control, image, signal).then(
          (node) => signal.aborted || element.replaceChildren(node),
          () => undefined,
        );
      });
      observer.observe(element);
      signal.addEventListener('abort', () => observer.disconnect());
    };
    if (this.isConnected) this.start();
    return noChange;
  }

  protected override disconnected(): void {
    this.lifetime?.abort();
  }

  protected override reconnected(): void {
    this.start?.();
  }
}

const whenInView = directive(WhenInView);

/** It comes through the fetcher and goes onto a canvas, as a strict Content Security Policy refuses `blob:`. */
async function drawn(control: Control, image: Json, signal: AbortSignal): Promise<Element> {
  const base = control.field.form.definition.sources.uri;
  const collection = mediaCollection(control.options.mediaDefinition, base);
  const address = isMediaId(image) ? mediaUri(collection, image) : asText(image);
  const reference = address ? { content: address, contentEncoding: 'uri' } : image;
  try {
    const content = await contentOf(reference, control.view.session.host.fetcher(), { base, signal });
    const bitmap = await createImageBitmap(content, { resizeHeight: PIXELS_HIGH, resizeQuality: 'high' });
    const canvas = Object.assign(document.createElement('canvas'), {
      width: bitmap.width,
      height: bitmap.height,
    });
    canvas.getContext('bitmaprenderer')?.transferFromImageBitmap(bitmap);
    return canvas;
  } catch (thrown) {
    // An SVG, or an image of a site that allows no cross-origin reads, can still be shown by its address.
    const src = address && !signal.aborted && safeImageUrl(resolveReference(address, { base }));
    if (!src) throw thrown;
    const img = Object.assign(new Image(), { alt: '', referrerPolicy: 'no-referrer', src });
    await img.decode();
    return img;
  }
}
