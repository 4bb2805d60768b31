import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { textOf } from '../../core/json.js';
import { box, readOnlyBox } from '../frame/box.js';
import { wire } from '../frame/wire.js';
import { removalsOf } from '../removals.js';
import type { Widget } from '../widget.js';
import { Pad } from './pad.js';
import { signatureStyles } from './signature.styles.js';

const signature: Widget = {
  frame: 'label',
  styles: [signatureStyles],
  create: (control) => {
    const { field, view } = control;
    const pad = new Pad();
    /** The stored text that turned out to be no picture. */
    const unshowable = signal<string | undefined>(undefined);
    const removals = removalsOf(control);
    let onPad = '';

    const follow = (stored: string): void => {
      if (stored === onPad) return;
      onPad = stored;
      if (stored) pad.show(stored).catch(() => onPad === stored && (unshowable.value = stored));
      else pad.clear();
    };
    const onType = ({ target }: Event): void => {
      const { value: text } = target as HTMLInputElement;
      const drawn = field.typed.value ? '' : textOf(control.value);
      pad.write(text.trim());
      onPad = text.trim() && pad.picture;
      control.set(onPad || undefined, { text });
      if (!drawn) return;
      const isPossible = (): boolean => field.typed.value !== undefined;
      removals.add({ name: control.name, restore: () => control.set(drawn), isPossible });
    };
    const onPress = (event: PointerEvent): void => {
      if (field.editable) pad.press(event);
    };
    const onLift = (event: PointerEvent): void => {
      if (pad.lift(event)) control.set((onPad = pad.picture));
    };
    const clear = (): Promise<void> => {
      removals.clear();
      return view.focus(field);
    };

    const sheet = (isSigned: boolean): unknown => {
      const { id, readOnly } = control;
      const state = control.say(isSigned ? 'signed' : 'notSigned');
      const prompt = field.editable ? control.say('signHere') : state;
      // Read-only, the sheet itself is the control that the label names.
      return html`<div
        class=${field.editable ? 'signature open' : 'signature'}
        role="img"
        id=${readOnly ? id : nothing}
        tabindex=${readOnly && !control.disabled ? 0 : nothing}
        aria-label=${readOnly ? `${control.name}: ${state}` : state}
        aria-describedby=${(readOnly ? control.describedBy : undefined) ?? nothing}
        @pointerdown=${onPress}
        @pointermove=${(event: PointerEvent) => pad.drag(event)}
        @pointerup=${onLift}
        @pointercancel=${onLift}
      >
        ${pad.canvas}<span class="signature-line">${isSigned ? nothing : prompt}</span>
      </div>`;
    };

    return () => {
      const stored = textOf(control.value);
      follow(stored);
      const button = html`<button
        type="button"
        class="button small signature-clear"
        part="button"
        @click=${clear}
      >
        ${control.say('clearSignature')}
      </button>`;
      const after = stored && field.editable ? button : nothing;
      if (stored === unshowable.value) {
        const note = html`<p class="empty">${control.say('notASignature')}</p>`;
        return [readOnlyBox(control, stored, { after }), control.error ? nothing : note, removals.draw()];
      }
      const input = html`<input
        type="text"
        part="input"
        autocomplete="off"
        spellcheck="false"
        placeholder=${control.placeholder ?? (field.editable ? control.say('typeSignature') : nothing)}
        .value=${live(field.typed.value?.text ?? '')}
        ${wire(control)}
        @input=${onType}
      />`;
      return [
        sheet(Boolean(stored)),
        control.readOnly ? nothing : box(control, input, { after }),
        removals.draw(),
      ];
    };
  },
};

export default signature;
