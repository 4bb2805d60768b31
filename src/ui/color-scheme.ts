import { html, type TemplateResult } from 'lit';

/**
 * Light text means a dark page, however the page has made itself dark. The probe inherits the text colour
 * and has a transition on it, so its events say when that colour changes.
 */
export function colorProbe(): TemplateResult {
  const adopt = ({ target }: Event): void => adoptColorScheme(target as HTMLElement);
  return html`<span class="color-probe" @transitionend=${adopt}></span>`;
}

export function adoptColorScheme(probe: HTMLElement): void {
  const root = probe.parentElement;
  if (root) root.style.colorScheme = isLight(getComputedStyle(probe).color) ? 'dark' : 'light';
}

/** The probe's style turns any colour into `color(srgb r g b)`. */
function isLight(color: string): boolean {
  const [red = 0, green = 0, blue = 0] = color.match(/-?[\d.]+(e-?\d+)?/g)?.map(Number) ?? [];
  return 0.3 * red + 0.59 * green + 0.11 * blue > 0.55;
}
