import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { bufferSizeOf, shapeOf } from '../../core/geo/features.js';
import type { Feature } from '../../core/geo/geojson.js';
import { cornersOf } from '../../core/geo/geometry.js';
import { iconButton } from '../../ui/icon-button.js';
import type { Control } from '../frame/control.js';
import { mapIcon, mapIconButton, textButton } from './buttons.js';
import type { Editor } from './editor.js';
import { placeInWords } from './places.js';
import type { Surface } from './surface.js';

const PAGE = 50;

/** Returns a function that draws the map's shapes as words, with the buttons that work on each. */
export function shapeList(editor: Editor, surface: Surface): () => unknown {
  const { shapes } = editor;
  const { control } = shapes;
  const limit = signal(PAGE);

  const move = (index: number): void => {
    editor.move(index, 0);
    surface.centreOn(editor.handles.value[0]);
    surface.focus();
  };

  const remove = (index: number): void => {
    // The next row takes over this one's buttons, and so the focus; after the last there is none.
    if (index === shapes.shown.value.length - 1) surface.focus();
    if (editor.isMoving.value) editor.cancel();
    shapes.remove(index);
  };

  const showMore = (): void => {
    if (limit.value + PAGE >= shapes.shown.value.length) surface.focus();
    limit.value += PAGE;
  };

  const buttons = (feature: Feature, index: number, name: string, isPlaced: boolean): unknown => {
    if (control.readOnly) {
      const show = (): void => surface.fit([feature]);
      return iconButton({
        icon: 'eye',
        label: control.say('mapShowNamed', { name }),
        disabled: control.disabled || !isPlaced,
        run: show,
      });
    }
    const disabled = control.disabled || !isPlaced;
    const { autoBuffer, bufferSize } = shapes.settings.value;
    const own = bufferSizeOf(feature);
    const size = own ?? bufferSize ?? 0;
    const buffer = {
      icon: mapIcon('buffer'),
      label: control.say('mapBufferNamed', { name, size }),
      pressed: Boolean(own),
      disabled,
      run: () => shapes.toggleBuffer(index),
    };
    return [
      bufferSize && !(autoBuffer && own) ? mapIconButton(buffer) : nothing,
      mapIconButton({
        icon: mapIcon('move'),
        label: control.say('mapMoveNamed', { name }),
        disabled,
        run: () => move(index),
      }),
      iconButton({
        icon: 'trash',
        label: control.say('removeNamed', { name }),
        disabled: control.disabled,
        run: () => remove(index),
      }),
    ];
  };

  const row = (feature: Feature, index: number): unknown => {
    const name = shapes.nameOf(index);
    const detail = detailOf(control, feature);
    const kind = (['Point', 'LineString'] as const).find((type) => shapeOf(feature)?.type.endsWith(type));
    return html`<li class=${editor.selected.value === index ? 'selected' : ''}>
      ${mapIcon(kind ?? 'Polygon')}
      <span class="map-words"><bdi>${name}</bdi> <bdi class="map-detail">${detail}</bdi></span>
      ${buttons(feature, index, name, detail !== '')}
    </li>`;
  };

  return () => {
    const shown = shapes.shown.value;
    const count = shapes.all.value.length - shown.length;
    const more = textButton({ label: control.say('mapShowMore'), disabled: control.disabled, run: showMore });
    const note = count
      ? control.say('mapFiltered', { count })
      : control.readOnly && !shown.length && control.say('mapEmpty');
    return [
      shown.length
        ? html`<ul class="map-list">
            ${shown.slice(0, limit.value).map(row)}
            ${shown.length > limit.value ? html`<li>${more}</li>` : nothing}
          </ul>`
        : nothing,
      note ? html`<p class="map-guide">${note}</p>` : nothing,
    ];
  };
}

/** Empty for a feature that has no place. */
function detailOf(control: Control, feature: Feature): string {
  const corners = cornersOf(shapeOf(feature));
  const [first, second] = corners;
  const size = bufferSizeOf(feature);
  if (!first) return '';
  const extent = second ? control.say('mapCorners', { count: corners.length }) : placeInWords(control, first);
  return size ? `${extent} · ${control.say('mapBuffer', { size })}` : extent;
}
