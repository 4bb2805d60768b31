import { asNumber, isList, isObject, member, sameJson, textOf, type Json, type JsonObject } from '../json.js';
import type { Feature } from './geojson.js';
import type { ShapeType } from './geometry.js';

export interface MapSettings {
  readonly showsButtons: boolean;
  readonly shapes: readonly ShapeType[];
  readonly imports: boolean;
  readonly autoBuffer: boolean;
  /** In metres. Absent where no buffer is on offer. */
  readonly bufferSize?: number;
  /** For each property, the value or values that a feature must have to be shown. */
  readonly filters: JsonObject;
}

const SHAPES = new Map<string, ShapeType>([
  ['point', 'Point'],
  ['line', 'LineString'],
  ['linestring', 'LineString'],
  ['polygon', 'Polygon'],
]);
const FILES = ['geojson', 'dwg'];
const USUAL_BUFFER = 10;

export function readMapSettings(source: Json | undefined): MapSettings {
  const plain = (key: string): string => key.toLowerCase().replaceAll('_', '');
  const entries = Object.entries(isObject(source) ? source : {});
  const given = new Map(entries.map(([key, value]) => [plain(key), value]));
  const options = given.get('drawoptions');
  const listed = isList(options) ? options.map((name) => plain(textOf(name))) : [];
  const names = listed.length ? listed : [...SHAPES.keys(), ...FILES];
  const autoBuffer = given.get('autobuffer') === true;
  const size = asNumber(given.get('buffersize')) ?? (autoBuffer ? USUAL_BUFFER : 0);
  const filters = given.get('filters');
  return {
    showsButtons: given.get('showdrawbuttons') !== false,
    shapes: [...new Set(names.flatMap((name) => SHAPES.get(name) ?? []))],
    imports: names.some((name) => FILES.includes(name)),
    autoBuffer,
    bufferSize: size > 0 ? size : undefined,
    filters: isObject(filters) ? filters : {},
  };
}

/** An empty list asks for nothing. */
function demands(filters: JsonObject): (readonly [string, readonly Json[]])[] {
  return Object.entries(filters)
    .map(([key, wanted = []]) => [key, isList(wanted) ? wanted : [wanted]] as const)
    .filter(([, wanted]) => wanted.length);
}

export function passes({ properties }: Feature, filters: JsonObject): boolean {
  return demands(filters).every(([key, wanted]) =>
    wanted.some((one) => sameJson(one, member(properties, key))),
  );
}

/** Gives a new feature the filtered properties that it lacks, so that it does not vanish as it is added. */
export function suitedTo(feature: Feature, filters: JsonObject): Feature {
  const usual = Object.fromEntries(demands(filters).map(([key, [first]]) => [key, first]));
  return { ...feature, properties: { ...usual, ...feature.properties } };
}
