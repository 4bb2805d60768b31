import { css, html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { BitMatrix } from 'qrcode';
import { create } from 'qrcode/lib/core/qrcode.js';
import { asNumber, textOf } from '../../core/json.js';
import type { Control } from '../frame/control.js';
import type { Widget } from '../widget.js';
import { asStored, nothingShown, shown, shownStyles } from './shown.js';

/** The blank border that scanners need, in modules. */
const QUIET_ZONE = 4;
/** What the largest code holds, if all are digits. */
const MOST_CHARACTERS = 7089;
const USUAL_SIZE = 160;
const FEWEST_PIXELS_PER_MODULE = 3;

/** Many scanners read only dark on light, whatever the page's colours. */
const styles = css`
  .qr-code {
    max-width: 100%;
    height: auto;
    border-radius: 0.25em;
    outline: 1px solid var(--line);
    outline-offset: -1px;
    forced-color-adjust: none;
  }
`;

const qr: Widget = {
  frame: 'set',
  styles: [shownStyles, styles],
  create: (control) => () => {
    const text = textOf(control.value);
    if (!text) return shown(control, nothingShown(control));
    const label = control.say('qrCodeOf', { text });
    const size = asNumber(control.options.qrSize);
    const draw = (): unknown => code(control, text, label, size);
    return shown(control, guard([text, label, size, control.error], draw));
  },
};

function code(control: Control, text: string, label: string, size = 0): unknown {
  const matrix = matrixOf(text);
  if (!matrix) return asStored(control, text, 'qrTooLong');
  const side = matrix.size + 2 * QUIET_ZONE;
  const pixels = size > 0 ? size : Math.max(USUAL_SIZE, side * FEWEST_PIXELS_PER_MODULE);
  return html`<svg
    class="qr-code"
    role="img"
    aria-label=${label}
    width=${pixels}
    height=${pixels}
    viewBox="0 0 ${side} ${side}"
    shape-rendering="crispEdges"
  >
    <rect width=${side} height=${side} fill="#fff" />
    <path d=${darkModules(matrix)} fill="#000" />
  </svg>`;
}

function matrixOf(text: string): BitMatrix | undefined {
  if (text.length > MOST_CHARACTERS) return undefined;
  // Half a surrogate pair has no UTF-8, and would make the encoder throw.
  const encodable = text.replace(/\p{Cs}/gu, '\ufffd');
  for (const errorCorrectionLevel of ['M', 'L'] as const) {
    try {
      return create(encodable, { errorCorrectionLevel }).modules;
    } catch {
      // It does not fit with this much error correction.
    }
  }
  return undefined;
}

/** One rectangle for each run of dark modules in a row. */
function darkModules({ size, data }: BitMatrix): string {
  let path = '';
  for (let row = 0; row < size; row++) {
    const modules = data.subarray(row * size, (row + 1) * size).join('');
    for (const { 0: run, index } of modules.matchAll(/1+/g)) {
      path += `M${index + QUIET_ZONE} ${row + QUIET_ZONE}h${run.length}v1h-${run.length}z`;
    }
  }
  return path;
}

export default qr;
