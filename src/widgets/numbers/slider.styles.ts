import { css } from 'lit';

export const sliderStyles = css`
  .slider {
    --thumb: max(24px, 1.5em);
    --thumb-line: var(--accent);
    --thumb-fill: var(--accent);
    --rail: color-mix(in srgb, var(--sl-input-border-color) 45%, transparent);
    --sl-color-primary-500: var(--accent);
    position: relative;
    flex: 1 1 5em;
    min-width: 0;
    forced-color-adjust: none;
  }

  :is(.read-only, .disabled) > .gauge > .slider {
    --thumb-line: var(--sl-input-border-color);
    --thumb-fill: var(--sl-input-border-color);
  }

  .field > .gauge.unset > .slider {
    --thumb-line: var(--sl-input-border-color);
    --thumb-fill: var(--surface);
  }

  .field.invalid > .gauge > .slider {
    --thumb-line: var(--danger);
  }

  .disabled > .gauge > .slider {
    opacity: 0.6;
  }

  omni-sl-range {
    --thumb-size: var(--thumb);
    --track-color-active: transparent;
    --track-color-inactive: transparent;
    position: relative;
  }

  /* The centre of the thumb stays half its width away from either end, and so do the stops. */
  .slider > .track {
    position: absolute;
    inset: calc(50% - 0.25em) 0;
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding-inline: calc(var(--thumb) / 2 - 0.125em);
    border-radius: 0.25em;
    background: var(--rail);
  }

  .gauge:not(.unset) > .slider > .track::before {
    content: '';
    position: absolute;
    inset-block: 0;
    inset-inline-start: 0;
    width: calc(var(--thumb) / 2 + var(--share) * (100% - var(--thumb)));
    border-radius: inherit;
    background: var(--thumb-line);
  }

  .slider .stop {
    position: relative;
    width: 0.25em;
    height: 0.25em;
    border-radius: 50%;
    background: var(--surface);
  }

  /* Room for the longest value and the Clear button, or the track would change under the pointer. */
  .slider + .reading {
    justify-content: space-between;
    min-width: max(4.5em, var(--longest) * 1.1ch + 2.1em);
  }

  @media (forced-colors: active) {
    .slider {
      --accent: Highlight;
      --surface: Canvas;
      --rail: color-mix(in srgb, CanvasText 45%, Canvas);
      --sl-input-border-color: CanvasText;
      --sl-focus-ring: 2px solid CanvasText;
    }
  }
`;
