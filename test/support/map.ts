import { mountForm, object, wordsOf, type FormUser } from './form.js';

export const point = (coordinates: number[], properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type: 'Point', coordinates },
});
export const collection = (...features: object[]) => ({ type: 'FeatureCollection', features });
export const location = (metadata = {}) => ({
  type: 'object',
  title: 'Site',
  metadata: { sub_type: 'location', ...metadata },
});

export const mapOf = (user: FormUser) => user.find<HTMLElement>('', '[role=application]:has(.leaflet-pane)');
export const featuresOf = (user: FormUser): any[] => user.element.data.site?.features ?? [];
export const rowsOf = (user: FormUser) => [...user.root.querySelectorAll('.map-list li')].map(wordsOf);

/** A form with one location at `/site`, whose map has the focus. */
export async function mountMap(metadata = {}, site?: object, attributes = {}) {
  const user = await mountForm(
    { schema: object({ site: location(metadata) }), data: site ? { site } : {} },
    attributes,
  );
  (await mapOf(user)).focus();
  return user;
}
