import { OmniError } from '../errors.js';
import { asNumber, asText, isList, isObject, type Json } from '../json.js';
import { hasScheme, resolveRelative } from '../uri/relative.js';
import { readAttribution, type Credit } from './attribution.js';
import { geoJsonFault, positionOf, type Position } from './geojson.js';
import { clamp } from './geometry.js';

export interface MapView {
  readonly centre: Position;
  readonly zoom: number;
}

export interface MapDefinition {
  /** Templates of the tiles' addresses, used in turn. */
  readonly tiles: readonly string[];
  /** Rows of tiles are counted from the south. */
  readonly isTms: boolean;
  readonly minZoom: number;
  readonly maxZoom: number;
  readonly credits: readonly Credit[];
  readonly start?: MapView;
}

export const CLOSEST_ZOOM = 22;
const USUAL_MAX_ZOOM = 19;
const USUAL_START_ZOOM = 12;

/** Reads the members of TileJSON that a map of raster tiles needs. */
export function readMapDefinition(source: Json, uri?: string): MapDefinition {
  const refuse = (cause: string): never => {
    throw new OmniError('parse', `${uri ?? 'mapdefinition'}: ${cause}`, { uri });
  };
  if (!isObject(source)) return refuse('a map definition must be a JSON object.');
  const { tiles = [], center } = source;
  if (!source.tiles && !center) refuse('a map definition needs "tiles" or "center".');

  const template = (tile: Json): string => {
    const address = resolveRelative(asText(tile)?.trim() ?? '', uri);
    const isWeb = address && (!hasScheme(address) || /^https?:/i.test(address));
    return isWeb ? address : refuse('"tiles" must hold http or https addresses.');
  };
  const zoom = (value: unknown, usual: number): number =>
    clamp(Math.round(asNumber(value) ?? usual), 0, CLOSEST_ZOOM);
  const view = (place: Json): MapView => {
    if (!isList(place) || !place.length || geoJsonFault({ type: 'Point', coordinates: place }))
      refuse('"center" must be [longitude, latitude, zoom].');
    const [longitude, latitude, level] = positionOf(place);
    return { centre: [longitude, latitude], zoom: zoom(level ?? source.zoom, USUAL_START_ZOOM) };
  };
  return {
    tiles: (isList(tiles) ? tiles : [tiles]).map(template),
    isTms: source.scheme === 'tms',
    minZoom: zoom(source.minzoom, 0),
    maxZoom: zoom(source.maxzoom, USUAL_MAX_ZOOM),
    credits: readAttribution(asText(source.attribution) ?? ''),
    start: center ? view(center) : undefined,
  };
}

export function tileAddress({ tiles, isTms }: MapDefinition, x: number, y: number, z: number): string {
  const values = new Map(
    Object.entries({ x, y: isTms ? 2 ** z - 1 - y : y, z, s: 'abc'.charAt((x + y) % 3), r: '' }),
  );
  const template = tiles[(x + y) % tiles.length] ?? '';
  return template.replace(/\{(\w)\}/g, (written, name: string) => String(values.get(name) ?? written));
}
