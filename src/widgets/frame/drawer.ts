import { signal, untracked } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { toOmniError, type OmniError } from '../../core/errors.js';
import type { Field } from '../../core/form/field.js';
import { widgetFor, type WidgetSource } from '../index.js';
import type { Widget } from '../widget.js';
import { Control } from './control.js';
import { isEmpty, isLeftOutAsEmpty } from './emptiness.js';
import { frame } from './frame.js';
import { hostWidgetFor } from './host-widgets.js';
import { loadFailure } from './load-failure.js';
import { inPlainText, masked, pickerOnly } from './stand-ins.js';
import type { View } from './view.js';

const loaded = signal<ReadonlyMap<WidgetSource, Widget>>(new Map());

const PENDING = html`<div class="widget-pending" aria-busy="true"></div>`;

export function createControl(field: Field, view: View): Control {
  return new Control(field, view, drawer);
}

/** Picks a field's widget, loads it if need be, and draws it in its frame. */
function drawer(control: Control): () => unknown {
  const { field, view } = control;
  const failure = signal<OmniError | undefined>(undefined);
  let loading: WidgetSource | undefined;
  let current: { widget: Widget; draw: () => unknown } | undefined;

  const load = (source: Exclude<WidgetSource, Widget>): void => {
    loading = source;
    view.waitFor(
      source().then(
        (module) => (loaded.value = new Map(loaded.peek()).set(source, module.default)),
        (thrown: unknown) => view.session.host.failed((failure.value = toOmniError(thrown))),
      ),
    );
  };

  const retry = (): void => {
    loading = undefined;
    failure.value = undefined;
  };

  const failed = (error: OmniError): unknown => frame(control, 'set', loadFailure(control, error, retry));

  const draw = (): unknown => {
    const source = standInFor(field) ?? hostWidgetFor(control) ?? widgetFor(field);
    const widget = typeof source === 'function' ? loaded.value.get(source) : source;
    if (!widget) {
      if (typeof source === 'function' && loading !== source) load(source);
      const standIn = view.printing.value ? inPlainText(control) : PENDING;
      return frame(control, field.spec.shape === 'value' ? 'set' : 'section', standIn);
    }
    if (current?.widget !== widget) {
      view.adopt(widget.styles);
      control.drawsMembers = widget.frame === 'section';
      current = { widget, draw: untracked(() => widget.create(control)) };
    }
    return frame(control, widget.frame ?? 'label', current.draw());
  };

  return () => {
    if (field.removed || !field.drawn || isLeftOutAsEmpty(field)) return nothing;
    if (failure.value) return failed(failure.value);
    try {
      return draw();
    } catch (thrown) {
      const error = toOmniError(thrown, field.path);
      field.form.report(error);
      return failed(error);
    }
  };
}

function standInFor(field: Field): Widget | undefined {
  const { spec, pickers } = field;
  const isDecidedByPicker =
    pickers.some(({ chosen }) => !chosen) || (pickers.length > 0 && spec.choices?.length === 1);
  if (isDecidedByPicker && spec.shape !== 'object') return pickerOnly;
  const isConcealed = field.readOnly && spec.shape === 'value' && field.sensitive && !field.revealed.value;
  return isConcealed && !isEmpty(field.value.value) ? masked : undefined;
}
