import { html, nothing } from 'lit';
import { toOmniError } from '../../core/errors.js';
import { readGeoFile } from '../../core/geo/import.js';
import { passes, suitedTo } from '../../core/geo/map-settings.js';
import type { Shapes } from './shapes.js';
import type { Surface } from './surface.js';

/** Drawings can be chosen too, so that their owner learns what to do with them. */
const ACCEPTED = '.geojson,.json,application/geo+json,application/json,.dwg,.dxf';

export function chooseFile({ currentTarget }: Event): void {
  (currentTarget as Element).closest('.map')?.querySelector('input')?.click();
}

/** The unseen input that `chooseFile` opens. */
export function fileInput(shapes: Shapes, surface: Surface): unknown {
  const { control, settings } = shapes;
  if (!control.field.editable || !settings.value.showsButtons || !settings.value.imports) return nothing;
  const onChange = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    const file = input.files?.[0];
    if (file) control.view.session.track(importFile(file, shapes, surface));
    input.value = '';
  };
  return html`<input
    type="file"
    hidden
    accept=${ACCEPTED}
    aria-label=${control.say('mapImport')}
    @change=${onChange}
  />`;
}

async function importFile(file: File, shapes: Shapes, surface: Surface): Promise<void> {
  const { control, setback, news } = shapes;
  const { name } = file;
  const read = await file
    .arrayBuffer()
    .then((bytes) => readGeoFile(name, new Uint8Array(bytes)))
    .catch((thrown: unknown) => ({ fault: toOmniError(thrown).message }));
  if (control.field.removed) return;
  if ('fault' in read) {
    setback.value = { key: 'mapImportFailed', values: { name, cause: control.words(read.fault) } };
    return;
  }
  const { filters } = shapes.settings.value;
  const taken = read.features
    .map((feature) => suitedTo(feature, filters))
    .filter((feature) => passes(feature, filters));
  const count = read.features.length - taken.length;
  if (taken.length) shapes.append(taken);
  surface.fit(taken);
  news.value = { key: 'mapImported', values: { count: taken.length } };
  if (count) setback.value = { key: 'mapImportFiltered', values: { name, count } };
}
