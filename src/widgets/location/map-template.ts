import { html, nothing } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { Credit } from '../../core/geo/attribution.js';
import { icon } from '../../ui/icons.js';
import { watch } from '../../ui/watch.js';
import { failureMessage } from '../frame/messages.js';
import { removalsOf } from '../removals.js';
import { Backdrop } from './backdrop.js';
import { mapIcon, mapIconButton } from './buttons.js';
import type { Editor } from './editor.js';
import { fileInput } from './file-import.js';
import { placeInWords } from './places.js';
import { shapeList } from './shape-list.js';
import { Surface } from './surface.js';
import { guide, toolbar } from './toolbar.js';

/** Returns a function that draws the map with all that belongs to it. */
export function mapTemplate(editor: Editor): () => unknown {
  const { shapes } = editor;
  const { control } = shapes;
  const backdrop = new Backdrop(control);
  const surface = new Surface(editor, backdrop);
  const list = shapeList(editor, surface);
  const centre = (): string => placeInWords(control, surface.view.value.centre);
  const news = (): string => control.words(shapes.news.value);

  const zoomButton = (levels: number): unknown =>
    mapIconButton({
      icon: mapIcon(levels > 0 ? 'zoomIn' : 'zoomOut'),
      label: control.say(levels > 0 ? 'mapZoomIn' : 'mapZoomOut'),
      disabled: control.disabled,
      repeatable: true,
      run: () => surface.zoomBy(levels),
    });

  const messages = (): unknown => {
    const [failure, setback] = [backdrop.failure.value, shapes.setback.value];
    const retry = html`<button type="button" class="link-button" @click=${backdrop.retry}>
      ${control.say('retry')}
    </button>`;
    return [
      failure ? failureMessage(control, 'mapFailed', failure, backdrop.retry) : nothing,
      backdrop.lacksTiles.value
        ? html`<p class="subtitle map-note" role="status">${control.say('mapTilesFailed')} ${retry}</p>`
        : nothing,
      setback
        ? html`<p class="error" part="error" role="alert">
            ${icon('alert')}<span>${control.words(setback)}</span>
          </p>`
        : nothing,
    ];
  };

  return () => {
    const { id, disabled, describedBy } = control;
    const { tiles = [], credits = [] } = backdrop.definition.value ?? {};
    const isPlacing = editor.tool !== undefined || editor.held.value !== undefined;
    const hint = control.field.editable && (editor.tool ?? editor.isMoving.value) && `${id}-hint`;
    const states = [tiles.length && 'tiled', isPlacing && 'placing', editor.isMoving.value && 'moving'];
    return html`<div class="map" part="box">
        ${toolbar(editor, surface)}
        <div class="map-window ${states.filter(Boolean).join(' ')}" dir="ltr">
          <div
            id=${id}
            role="application"
            tabindex=${disabled ? nothing : 0}
            aria-labelledby="${id}-label"
            aria-describedby=${[describedBy, hint, `${id}-keys`].filter(Boolean).join(' ')}
            aria-invalid=${control.error ? 'true' : nothing}
            aria-disabled=${disabled ? 'true' : nothing}
            ${ref(surface.mount)}
          ></div>
          <span class="map-crosshair"></span>
          <span class="map-centre" aria-hidden="true">${watch(centre)}</span>
          <div class="map-zoom">${zoomButton(1)}${zoomButton(-1)}</div>
          ${credits.length ? html`<p class="map-credits">${credits.map(credit)}</p>` : nothing}
        </div>
        ${guide(editor, surface)}${watch(list)}${fileInput(shapes, surface)}
        <span id="${id}-keys" hidden>${control.say('mapKeys')}</span>
        <span class="visually-hidden" role="status">${watch(news)}</span>
      </div>
      ${watch(messages)}${removalsOf(control).draw()}`;
  };
}

function credit({ text, href }: Credit): unknown {
  return href ? html`<a href=${href} target="_blank" rel="noopener noreferrer">${text}</a>` : text;
}
