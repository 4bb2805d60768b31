import type { Message } from '../i18n/messages.js';
import { isList, isNumber, isObject, keysOf, member, type Json, type JsonObject } from '../json.js';

/** Longitude, latitude and perhaps an altitude. Stored ones may be exact numbers; `positionOf` makes them plain. */
export type Position = readonly [number, number, ...number[]];

export interface Geometry extends JsonObject {
  readonly type: string;
  readonly coordinates?: readonly Json[];
  readonly geometries?: readonly Geometry[];
}

export interface Feature extends JsonObject {
  readonly geometry: Geometry | null;
  readonly properties?: JsonObject | null;
}

type Rule = (value: Json | undefined, place: string) => Message | undefined;

const broken = (place: string): Message => ({ key: 'notGeoJson', values: { place } });

function listOf(rule: Rule, least = 0): Rule {
  return (value, place) => {
    if (!isList(value) || value.length < least) return broken(place);
    for (const [index, item] of value.entries()) {
      const fault = rule(item, `${place}/${index}`);
      if (fault) return fault;
    }
    return undefined;
  };
}

const position: Rule = (value, place) => {
  if (!isList(value) || value.length < 2 || !value.every(isFiniteNumber)) return broken(place);
  const [longitude, latitude] = positionOf(value);
  // A shape that crosses the antimeridian is often written with longitudes past 180.
  const isOnEarth = Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90;
  return isOnEarth ? undefined : { key: 'notDegrees', values: { place } };
};

const ring: Rule = (value, place) =>
  listOf(position, 4)(value, place) ??
  (isList(value) && samePlace(positionOf(value[0]), positionOf(value.at(-1))) ? undefined : broken(place));

const COORDINATES = new Map<unknown, Rule>([
  ['Point', position],
  ['MultiPoint', listOf(position)],
  ['LineString', listOf(position, 2)],
  ['MultiLineString', listOf(listOf(position, 2))],
  ['Polygon', listOf(ring)],
  ['MultiPolygon', listOf(listOf(ring, 1))],
]);

/** Collections may hold collections, but must not fill the stack. */
const LONGEST_PLACE = 200;

const geometry: Rule = (value, place) => {
  const type = member(value, 'type');
  if (type === 'GeometryCollection' && place.length < LONGEST_PLACE)
    return listOf(geometry)(member(value, 'geometries'), `${place}/geometries`);
  const rule = COORDINATES.get(type);
  const coordinates = member(value, 'coordinates');
  if (!rule) return broken(`${place}/type`);
  return isList(coordinates) && !coordinates.length ? undefined : rule(coordinates, `${place}/coordinates`);
};

const feature: Rule = (value, place) => {
  if (!isObject(value) || value.type !== 'Feature') return broken(`${place}/type`);
  if (!isObject(value.properties ?? {})) return broken(`${place}/properties`);
  return value.geometry === null ? undefined : geometry(value.geometry, `${place}/geometry`);
};

function isFiniteNumber(value: Json): boolean {
  return isNumber(value) && Number.isFinite(Number(value));
}

/** A faultless stored position, to calculate with. */
export function positionOf(stored: Json | undefined): Position {
  return (stored as Position).map(Number) as unknown as Position;
}

export function samePlace(a: Position, b: Position): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

function isBlank(value: Json | undefined): boolean {
  return value === undefined || value === null || (isObject(value) && !keysOf(value).length);
}

/** Where a value first departs from RFC 7946. Having nothing in it is no fault. */
export function geoJsonFault(value: Json | undefined): Message | undefined {
  if (isBlank(value)) return undefined;
  const type = member(value, 'type');
  if (type === 'FeatureCollection') return listOf(feature)(member(value, 'features'), '/features');
  return (type === 'Feature' ? feature : geometry)(value, '');
}

/** The features of a faultless collection, feature or geometry. */
export function featuresOf(value: Json | undefined): readonly Feature[] {
  if (isBlank(value)) return [];
  const type = member(value, 'type');
  if (type === 'FeatureCollection') return member(value, 'features') as readonly Feature[];
  return [
    type === 'Feature'
      ? (value as Feature)
      : { type: 'Feature', properties: {}, geometry: value as Geometry },
  ];
}
