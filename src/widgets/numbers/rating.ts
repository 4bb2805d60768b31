import { css, html } from 'lit';
import { live } from 'lit/directives/live.js';
import { createRef, ref } from 'lit/directives/ref.js';
import { writeJson } from '../../core/exact-number.js';
import { isExact, isNumber } from '../../core/json.js';
import { writeNumber } from '../../core/numbers/number-text.js';
import { Scale } from '../../core/numbers/scale.js';
import type { FieldSpec } from '../../core/schema/field-spec.js';
import '../../ui/shoelace/rating.js';
import type { Rating } from '../../ui/shoelace/rating.js';
import { announcementOf } from '../choices/announcement.js';
import type { Control } from '../frame/control.js';
import { number } from '../number.js';
import type { Widget } from '../widget.js';
import { gauge, gaugeStyles, isUnset } from './gauge.js';

const DEFAULT_STARS = 5;
/** More would not fit on a phone, and are typed as a number. */
const MOST_STARS = 10;

const styles = css`
  omni-sl-rating {
    --symbol-size: max(22px, 1.5em);
    --symbol-spacing: 0.06em;
    --symbol-color-active: light-dark(#c77700, #ffc247);
    --sl-border-radius-medium: var(--radius);
  }

  .invalid > .gauge > omni-sl-rating {
    --symbol-color: var(--danger);
  }
`;

/** A click on the chosen star clears it, which the second half of a double click must not. */
const SECOND_CLICK = {
  capture: true,
  handleEvent: (click: MouseEvent) => click.detail === 2 && click.stopPropagation(),
};

const rating: Widget = {
  frame: 'label',
  styles: [gaugeStyles, styles],
  create: (control) => {
    const element = createRef<Rating>();
    const plain = number.create(control);
    // Shoelace gives 0 for a second click on the chosen star, and for a step down from the first.
    const commit = (): void => {
      const scale = scaleOf(control.field.spec);
      const stars = element.value?.value ?? 0;
      const value = stars > 0 || scale.min === 0 ? scale.nearest(stars) : undefined;
      if (element.value && control.field.editable) element.value.value = value ?? 0;
      if (value !== (control.value ?? undefined)) control.set(value);
    };
    return () => {
      const { value, disabled, readOnly } = control;
      const { min, max, step } = scaleOf(control.field.spec);
      if (min < 0 || max > MOST_STARS) return plain();
      const given = isNumber(value) ? Number(value) : NaN;
      const stars = given >= 0 && given <= max ? given : undefined;
      const reading = readingOf(control, stars, max);
      const input = html`<omni-sl-rating
        id=${control.id}
        lang=${control.locale}
        data-focus
        ?disabled=${disabled}
        .readonly=${readOnly}
        .max=${Math.ceil(max)}
        .precision=${step}
        .value=${live(stars ?? 0)}
        .announcement=${{ ...announcementOf(control), valueText: reading }}
        ${ref(element)}
        @click=${SECOND_CLICK}
        @sl-change=${commit}
      ></omni-sl-rating>`;
      return gauge(control, { input, reading, commit });
    };
  },
};

/** No stars at all is a rating only where the schema says that the scale starts at 0. */
function scaleOf({ limits, type }: FieldSpec): Scale {
  const step = type === 'integer' ? 1 : Math.min(limits.multipleOf ?? 1, 1);
  const minimum = limits.minimum ?? step;
  const maximum = limits.maximum ?? limits.exclusiveMaximum ?? Math.max(DEFAULT_STARS, minimum);
  return new Scale({ ...limits, minimum, maximum, multipleOf: step }, step);
}

function readingOf(control: Control, stars: number | undefined, maximum: number): string {
  const { value, locale } = control;
  if (stars !== undefined)
    return control.say('ratingOf', { value: isExact(value) ? writeNumber(value, locale) : stars, maximum });
  return isUnset(control) ? control.say('notRated') : writeJson(value);
}

export default rating;
