import { html, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { LayoutGroup, LayoutItem, Size } from '../core/schema/config/layout.js';
import { watch } from '../ui/watch.js';
import { drawField } from './frame/blocks.js';
import type { Control } from './frame/control.js';

/** Returns a function that draws the root's fields where a form config's layout puts them. */
export function layoutDrawer(control: Control): (layout: LayoutGroup) => TemplateResult {
  const drawItem = (item: LayoutItem): unknown => {
    if (!('key' in item)) return drawGroup(item);
    const field = control.field.child(item.key);
    if (!field || item.hidden) return nothing;
    const turn = control.view.control(field).turn();
    return html`<div class=${item.variant === 'button' ? 'cell fitted' : 'cell'} style=${widths(item.size)}>
      ${watch(() => (turn.value ? drawField(control, field) : html`<div class="field pending"></div>`))}
    </div>`;
  };

  const drawGroup = ({ items, horizontal, title, border, size }: LayoutGroup): TemplateResult => {
    const name = title && control.words(title);
    const classes = ['cell layout', border && 'bordered'].filter(Boolean).join(' ');
    return html`<div
      class=${classes}
      part=${name || border ? 'group' : nothing}
      role=${name ? 'group' : nothing}
      aria-label=${name ?? nothing}
      style=${widths(size, size.minHeight ?? size.height)}
    >
      ${name ? html`<div class="layout-title">${name}</div>` : nothing}
      <div class=${horizontal ? 'across' : 'down'}>${items.map(drawItem)}</div>
    </div>`;
  };

  return drawGroup;
}

/** A width is a wish: it gives way on a narrow host. */
function widths({ width, minWidth, maxWidth }: Size, minHeight?: string): unknown {
  const fitting = (length?: string): string | undefined => length && `min(${length}, 100%)`;
  return styleMap({
    '--width': width,
    minWidth: fitting(minWidth),
    maxWidth: fitting(maxWidth ?? width),
    minHeight,
  });
}
