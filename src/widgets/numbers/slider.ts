import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { createRef, ref } from 'lit/directives/ref.js';
import { styleMap } from 'lit/directives/style-map.js';
import { numberFrom } from '../../core/exact-number.js';
import { asNumber, textOf } from '../../core/json.js';
import { writeNumber } from '../../core/numbers/number-text.js';
import { plainDecimal } from '../../core/numbers/plain-decimal.js';
import { Scale } from '../../core/numbers/scale.js';
import type { FieldSpec } from '../../core/schema/field-spec.js';
import '../../ui/shoelace/range.js';
import type { Range } from '../../ui/shoelace/range.js';
import { announcementOf } from '../choices/announcement.js';
import type { Control } from '../frame/control.js';
import type { Widget } from '../widget.js';
import { gauge, gaugeStyles, isUnset } from './gauge.js';
import { sliderStyles } from './slider.styles.js';

/** More would run into each other. */
const MOST_STOPS = 50;

const slider: Widget = {
  frame: 'label',
  styles: [gaugeStyles, sliderStyles],
  create: (control) => {
    const element = createRef<Range>();
    const commit = (): void => {
      const { spec } = control.field;
      const number = scaleOf(spec).nearest(element.value?.value ?? 0);
      const value = spec.type === 'number' || spec.type === 'integer' ? number : writeNumber(number, 'en');
      if (value !== control.value) control.set(value);
    };
    return () => {
      const { field, options } = control;
      const scale = scaleOf(field.spec);
      const { min, max, step, steps } = scale;
      const decimal = plainDecimal(control.value);
      const position = decimal === undefined ? min : scale.nearest(Number(decimal));
      const reading = readingOf(control, decimal);
      const longest = Math.max(...[min, max, min + step].map((stop) => String(scale.nearest(stop)).length));
      const stops =
        options.showStops && steps <= MOST_STOPS ? Array.from({ length: steps + 1 }, stop) : nothing;
      // The click is for a press on the thumb of an empty slider, which moves nothing.
      const input = html`<div
        class="slider"
        style=${styleMap({ '--share': (position - min) / (max - min || 1) })}
      >
        <div class="track">${stops}</div>
        <omni-sl-range
          id=${control.id}
          lang=${control.locale}
          tooltip="none"
          data-focus
          ?disabled=${!field.editable}
          .min=${min}
          .max=${max}
          .step=${step}
          .value=${live(position)}
          .announcement=${{ ...announcementOf(control), valueText: reading }}
          ${ref(element)}
          @sl-input=${commit}
          @click=${commit}
        ></omni-sl-range>
      </div>`;
      return gauge(control, { input, reading, commit, longest });
    };
  },
};

function stop(): unknown {
  return html`<span class="stop"></span>`;
}

function scaleOf({ limits, options, type }: FieldSpec): Scale {
  const given = asNumber(options.step) ?? 0;
  const isShort = (limits.maximum ?? Infinity) - (limits.minimum ?? 0) <= 1;
  const step = given > 0 ? given : (limits.multipleOf ?? (isShort ? 0.01 : 1));
  if (type !== 'integer') return new Scale(limits, step);
  return new Scale({ multipleOf: 1, ...limits }, Math.ceil(step));
}

function readingOf(control: Control, decimal: string | undefined): string {
  if (isUnset(control)) return control.say('notSet');
  return decimal === undefined ? textOf(control.value) : writeNumber(numberFrom(decimal), control.locale);
}

export default slider;
