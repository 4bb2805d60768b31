import { html, nothing } from 'lit';
import json from '../json.js';
import type { Widget } from '../widget.js';
import { textButton } from './buttons.js';
import { Editor } from './editor.js';
import { leafletStyles } from './leaflet.styles.js';
import { locationStyles } from './location.styles.js';
import { mapTemplate } from './map-template.js';
import { Shapes } from './shapes.js';

/** A map to draw on. A stored value that is not GeoJSON is shown as text, where it can be mended. */
const location: Widget = {
  frame: 'label',
  styles: [leafletStyles, locationStyles, ...(json.styles ?? [])],
  create: (control) => {
    const { field, view } = control;
    const shapes = new Shapes(control);
    const editor = new Editor(shapes, field);
    const map = mapTemplate(editor);
    const text = json.create(control);
    const showMap = (): Promise<void> => {
      control.set(control.value);
      return view.focus(field);
    };
    return () => {
      // Both are lists, as Lit does not disconnect what a template held when a list takes its place.
      const fault = shapes.fault.value;
      const typed = editor.sketch.value.length ? undefined : field.typed.value;
      if (!fault && !typed) return [map()];
      const button = textButton({ label: control.say('mapShowOnMap'), run: showMap });
      return [
        text(),
        fault && !control.error ? html`<p class="subtitle map-note">${control.words(fault)}</p>` : nothing,
        !fault && !typed?.fault && field.editable ? html`<div>${button}</div>` : nothing,
      ];
    };
  },
};

export default location;
