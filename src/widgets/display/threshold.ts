import { css, html, nothing } from 'lit';
import { OmniError } from '../../core/errors.js';
import { numberFrom, type ExactNumber } from '../../core/exact-number.js';
import { compare } from '../../core/form/conditions.js';
import type { MessageKey } from '../../core/i18n/messages.js';
import { asNumber, isExact, textOf, type Json } from '../../core/json.js';
import { writeNumber } from '../../core/numbers/number-text.js';
import type { Comparison } from '../../core/schema/conditions.js';
import { icon } from '../../ui/icons.js';
import type { Control } from '../frame/control.js';
import type { Widget } from '../widget.js';
import { asStored, nothingShown, shown, shownStyles } from './shown.js';

const COMPARATORS = new Map<string, readonly [Comparison, MessageKey]>([
  ['eq', ['eq', 'thresholdEq']],
  ['ne', ['ne', 'thresholdNe']],
  ['gt', ['gt', 'thresholdGt']],
  ['ge', ['gte', 'thresholdGte']],
  ['gte', ['gte', 'thresholdGte']],
  ['lt', ['lt', 'thresholdLt']],
  ['le', ['lte', 'thresholdLte']],
  ['lte', ['lte', 'thresholdLte']],
]);

const styles = css`
  .threshold {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.2em 0.65em;
  }

  .threshold > bdi {
    font-size: 1.25em;
    font-weight: 650;
    font-variant-numeric: tabular-nums;
  }

  .verdict {
    --tone: var(--danger);
    display: flex;
    align-items: center;
    gap: 0.25em;
    padding-block: 0.15em;
    padding-inline: 0.5em 0.75em;
    border: 1px solid transparent;
    border-radius: 1em;
    background: color-mix(in srgb, var(--tone) 10%, transparent);
    color: var(--tone);
    font-size: 0.875em;
    font-weight: 550;
  }

  .verdict.met {
    --tone: var(--success);
  }
`;

const threshold: Widget = {
  frame: 'set',
  styles: [shownStyles, styles],
  create: (control) => () => shown(control, reading(control)),
};

function reading(control: Control): unknown {
  const stored = textOf(control.value);
  const value = numberIn(control.value);
  if (value === undefined) return stored ? asStored(control, stored, 'notANumber') : nothingShown(control);
  return html`<p class="threshold"><bdi>${written(value, control)}</bdi> ${verdict(value, control)}</p>`;
}

function verdict(value: number | ExactNumber, control: Control): unknown {
  const limit = numberIn(control.options.threshold);
  if (limit === undefined) return nothing;
  const name = textOf(control.options.comparator).toLowerCase() || 'ge';
  const [comparison, key] = COMPARATORS.get(name) ?? [];
  if (!comparison || !key) {
    throw new OmniError(
      'schema',
      `${control.path}: the comparator "${name}" is not eq, ne, gt, ge, lt or le.`,
    );
  }
  const isMet = compare(value, comparison, limit);
  const condition = control.say(key, { limit: written(limit, control) });
  return html`<span class=${isMet ? 'verdict met' : 'verdict'}>
    ${icon(isMet ? 'check' : 'close')}${control.say(isMet ? 'thresholdMet' : 'thresholdMissed', { condition })}
  </span>`;
}

function numberIn(value: Json | undefined): number | ExactNumber | undefined {
  return asNumber(value) === undefined ? undefined : numberFrom(textOf(value).trim());
}

/** Not rounded, or a value could look equal to a threshold that it misses. */
function written(number: number | ExactNumber, { locale }: Control): string {
  if (isExact(number)) return writeNumber(number, locale);
  return number.toLocaleString(locale, { maximumFractionDigits: 20 });
}

export default threshold;
