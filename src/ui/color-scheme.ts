import { css, html, type TemplateResult } from 'lit';

export const colorSchemeStyles = css`
  .root {
    color-scheme: light;
  }

  @media screen {
    .root.dark {
      color-scheme: dark;
    }
  }

  @media print {
    .root.dark > :not(.color-probe) {
      background: Canvas;
      color: CanvasText;
    }
  }

  .color-probe {
    position: absolute;
    visibility: hidden;
    color: color-mix(in srgb, currentColor, currentColor);
    transition: color 1ms;
  }

  /* A hidden element has no transitions, so it gets one each time that it appears. */
  @starting-style {
    .color-probe {
      color: transparent;
    }
  }
`;

/**
 * Light text means a dark page, however the page has made itself dark. The probe inherits the text colour
 * and has a transition on it, so its events say when that colour changes.
 */
export function colorProbe(): TemplateResult {
  const adopt = ({ target }: Event): void => adoptColorScheme(target as HTMLElement);
  return html`<span class="color-probe" @transitionend=${adopt}></span>`;
}

export function adoptColorScheme(probe: HTMLElement): void {
  // The colour that counts is the one at the end of the transition.
  for (const transition of probe.getAnimations()) transition.finish();
  probe.parentElement?.classList.toggle('dark', isLight(getComputedStyle(probe).color));
}

/** The probe's style turns any colour into `color(srgb r g b)`. */
function isLight(color: string): boolean {
  const [red = 0, green = 0, blue = 0] = color.match(/-?[\d.]+(e-?\d+)?/g)?.map(Number) ?? [];
  return 0.3 * red + 0.59 * green + 0.11 * blue > 0.55;
}
