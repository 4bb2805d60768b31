import { css, html, nothing } from 'lit';
import { readIso } from '../../core/dates/iso.js';
import { localReading } from '../../core/dates/wall-clock.js';
import { isList, textOf, type Json } from '../../core/json.js';
import type { Control } from '../frame/control.js';
import { isEmpty } from '../frame/emptiness.js';
import type { Widget } from '../widget.js';
import { asStored, nothingShown, shown, shownStyles } from './shown.js';

const styles = css`
  .shown > progress {
    width: 100%;
    height: 0.6em;
    margin-top: 0.2em;
  }

  .period {
    display: flex;
    justify-content: space-between;
    justify-self: stretch;
    gap: 1em;
    font-size: 0.875em;
    font-variant-numeric: tabular-nums;
    overflow-wrap: normal;
  }

  td .period {
    white-space: nowrap;
  }

  .period > time {
    color: var(--muted);
  }

  .period > time:last-child {
    text-align: end;
  }

  @media (forced-colors: none) {
    .shown > progress {
      overflow: hidden;
      border: 0;
      border-radius: 1em;
      background: var(--line);
      appearance: none;
      print-color-adjust: exact;
    }

    .shown > progress::-webkit-progress-bar {
      background: none;
    }

    .shown > progress::-webkit-progress-value {
      background: var(--accent);
    }

    .shown > progress::-moz-progress-bar {
      background: var(--accent);
    }
  }
`;

/** How far today, or a third date, lies between a start and an end. */
const progress: Widget = {
  frame: 'set',
  styles: [shownStyles, styles],
  create: (control) => () => shown(control, bar(control)),
};

function bar(control: Control): unknown {
  const { value, locale } = control;
  if (isEmpty(value)) return nothingShown(control);
  const [first, second, third] = isList(value) ? value : [];
  const [start, end, now] = [instantOf(first), instantOf(second), third ? instantOf(third) : Date.now()];
  if (start === undefined || end === undefined || now === undefined || end < start) {
    return asStored(control, textOf(value), 'notAPeriod');
  }
  // It reads 100% only once the end has come.
  const percent =
    now >= end ? 100 : now <= start ? 0 : Math.min(99, Math.round((100 * (now - start)) / (end - start)));
  const isOneDay = new Date(start).toDateString() === new Date(end).toDateString();
  const format = new Intl.DateTimeFormat(locale, {
    dateStyle: 'medium',
    timeStyle: isOneDay && end > start ? 'short' : undefined,
  });
  return html`<progress
      max="100"
      value=${percent}
      aria-labelledby="${control.id}-label"
      aria-describedby=${control.describedBy ?? nothing}
    ></progress>
    <p class="period">
      <time datetime=${textOf(first)}>${format.format(start)}</time>
      <strong>${(percent / 100).toLocaleString(locale, { style: 'percent' })}</strong>
      <time datetime=${textOf(second)}>${format.format(end)}</time>
    </p>`;
}

/** A date, or a time with no offset, is read on the viewer's clock. */
function instantOf(value: Json | undefined): number | undefined {
  const reading = readIso(textOf(value), 'date-time') ?? readIso(textOf(value), 'date');
  if (!reading) return undefined;
  const { wall, offset } = reading;
  return wall - (offset ?? localReading(wall - localReading(wall).offset).offset);
}

export default progress;
