import { signal } from '@preact/signals-core';
import { css, html, nothing } from 'lit';
import { toBase64 } from '../../core/files/base64.js';
import { asText, textOf } from '../../core/json.js';
import { isPassive } from '../../core/uri/passive.js';
import { safeImageUrl } from '../../core/uri/safe-url.js';
import { icon } from '../../ui/icons.js';
import type { Control } from '../frame/control.js';
import type { Widget } from '../widget.js';
import { addressOf } from './address.js';
import { asStored, nothingShown, shown, shownStyles } from './shown.js';

const styles = css`
  .shown > img {
    max-width: 100%;
    max-height: var(--max-height, var(--height));
    border-radius: var(--radius);
    object-fit: contain;
  }

  td .shown > img {
    max-height: 4em;
  }

  .missing-image {
    display: flex;
    gap: 0.5em;
    padding: 0.75em 1em;
    border: 1px dashed var(--sl-input-border-color);
    border-radius: var(--radius);
    color: var(--muted);
  }

  .missing-image small {
    display: block;
  }
`;

/** What became of an address: the source that the fetcher gave for it, or none if it failed. */
interface Outcome {
  readonly address: string;
  readonly source?: string;
}

const image: Widget = {
  frame: 'set',
  styles: [shownStyles, styles],
  create: (control) => {
    const outcome = signal<Outcome | undefined>(undefined);
    let requested: string | undefined;

    const request = async (address: string): Promise<void> => {
      requested = address;
      const source = await storedImage(control, address).catch(() => undefined);
      if (requested === address) outcome.value = { address, source };
    };

    const retry = (): void => {
      requested = undefined;
      outcome.value = undefined;
    };

    const content = (): unknown => {
      const address = addressOf(control, control.options.imgSrc);
      if (!address) return nothingShown(control);
      const known = outcome.value?.address === address ? outcome.value : undefined;
      if (known && !known.source) return missing(control, address, retry);
      const isFromSchema =
        !textOf(control.value).trim() && textOf(control.options.imgSrc).trim().startsWith('$uri:');
      if (!known && address.startsWith('$uri:') && (isPassive(address) || isFromSchema)) {
        if (requested !== address) void request(address);
        return html`<p class="running"><span class="spinner"></span>${control.say('loading')}</p>`;
      }
      const source = safeImageUrl(known?.source ?? address);
      if (!source) return asStored(control, address, 'unsafeAddress');
      return html`<img
        referrerpolicy="no-referrer"
        src=${source}
        alt=${altOf(control)}
        @error=${() => (outcome.value = { address })}
      />`;
    };

    return () => shown(control, content(), { speaksForItself: true });
  },
};

function altOf(control: Control): string {
  const alt = asText(control.options.alt);
  return alt === undefined ? control.name : control.fill(control.words(alt));
}

function missing(control: Control, address: string, retry: () => void): unknown {
  const details = html`<details>
    <summary>${control.say('errorDetails')}</summary>
    <small><bdi>${address}</bdi></small>
  </details>`;
  return html`<div class="missing-image" role="status">
    ${icon('alert')}
    <div>
      ${control.say('imageFailed')}
      <button type="button" class="link-button" ?disabled=${control.disabled} @click=${retry}>
        ${control.say('retry')}
      </button>
      <small><bdi>${altOf(control)}</bdi></small>
      ${address.startsWith('data:') ? nothing : details}
    </div>
  </div>`;
}

/** A `data:` address has no origin, whereas an SVG opened from a `blob:` one would run as the page. */
async function storedImage({ view: { session } }: Control, uri: string): Promise<string> {
  const blob = (await session.host.fetcher()(uri, { as: 'blob', signal: session.signal })) as Blob;
  // Browsers tell the other kinds of image by their content.
  const type = blob.type.startsWith('image/svg') || /\.svg$/i.test(uri) ? 'image/svg+xml' : 'image/png';
  return `data:${type};base64,${toBase64(new Uint8Array(await blob.arrayBuffer()))}`;
}

export default image;
