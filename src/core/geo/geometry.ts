import { isList, isNumber, type Json, type JsonObject } from '../json.js';
import { positionOf, samePlace, type Geometry, type Position } from './geojson.js';

export type ShapeType = 'Point' | 'LineString' | 'Polygon';

export const FEWEST_CORNERS: Readonly<Record<ShapeType, number>> = { Point: 1, LineString: 2, Polygon: 3 };

/** Seven decimals of a degree are about a centimetre. */
export function rounded(degrees: number): number {
  return Number(degrees.toFixed(7)) + 0;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** A `bbox` is optional, and wrong once what it bounds has changed. */
export function withoutBox<T extends JsonObject>(object: T): T {
  const { bbox, ...rest } = object;
  return rest as T;
}

export function shapeFrom(type: ShapeType, corners: readonly Position[]): Geometry {
  if (type === 'Polygon') return rewound({ type, coordinates: [[...corners, ...corners.slice(0, 1)]] });
  return { type, coordinates: type === 'Point' ? corners[0] : corners };
}

/** The geometries inside any collections, without the empty ones, and in plain numbers. */
export function partsOf(geometry: Geometry | null): Geometry[] {
  if (geometry?.type === 'GeometryCollection') return geometry.geometries?.flatMap(partsOf) ?? [];
  const plain = (item: Json): Json => (isList(item) ? item.map(plain) : Number(item));
  return geometry?.coordinates?.length ? [{ ...geometry, coordinates: geometry.coordinates.map(plain) }] : [];
}

/** Each place once, so the position that closes a ring does not count again. */
export function cornersOf(geometry: Geometry | null): Position[] {
  const within = (list: Json | undefined): Position[] =>
    isPosition(list) ? [list] : isList(list) ? list.flatMap(within) : [];
  const all = partsOf(geometry).flatMap(({ coordinates }) => within(coordinates));
  return [...new Map(all.map((corner) => [`${corner[0]} ${corner[1]}`, corner])).values()];
}

/** The south-west and north-east corners of the box around some places. */
export function boundsOf(places: readonly Position[]): readonly [Position, Position] {
  const extreme = (pick: (a: number, b: number) => number): Position =>
    places.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1])]);
  return [extreme(Math.min), extreme(Math.max)];
}

export function centreOf(places: readonly Position[]): Position {
  const [[west, south], [east, north]] = boundsOf(places);
  return [(west + east) / 2, (south + north) / 2];
}

/** Altitudes stay as they are, and so do the digits of a position that `change` gives back. */
export function withPositions(geometry: Geometry, change: (position: Position) => Position): Geometry {
  const changed = (list: Json): Json => {
    if (!isPosition(list)) return isList(list) ? list.map(changed) : list;
    const from = positionOf(list);
    const to = change(from);
    return to === from ? list : [to[0], to[1], ...list.slice(2)];
  };
  const members =
    geometry.type === 'GeometryCollection'
      ? { geometries: geometry.geometries?.map((part) => withPositions(part, change)) }
      : { coordinates: changed(geometry.coordinates ?? []) as Json[] };
  return rewound({ ...withoutBox(geometry), ...members });
}

/** Puts the centre at `to`, or as near as the edges of the world allow. */
export function movedTo(geometry: Geometry, to: Position): Geometry {
  const bounds = boundsOf(cornersOf(geometry));
  const [[west, south], [east, north]] = bounds;
  const [x, y] = centreOf(bounds);
  const eastward = clamp(to[0] - x, Math.min(0, -180 - west), Math.max(0, 180 - east));
  const northward = clamp(to[1] - y, -90 - south, 90 - north);
  return withPositions(geometry, (at) => [rounded(at[0] + eastward), rounded(at[1] + northward)]);
}

export function withCornerAt(geometry: Geometry, corner: Position, to: Position): Geometry {
  return withPositions(geometry, (at) => (samePlace(at, corner) ? to : at));
}

function isPosition(value: Json | undefined): value is Position {
  return isList(value) && isNumber(value[0]);
}

/** RFC 7946 has outer rings run anticlockwise, and holes clockwise. */
function rewound(geometry: Geometry): Geometry {
  const wind = (rings: Json | undefined): Json[] =>
    (rings as Position[][]).map((ring, index) =>
      isClockwise(ring.map(positionOf)) === index > 0 ? ring : ring.toReversed(),
    );
  const { type, coordinates } = geometry;
  if (type === 'Polygon') return { ...geometry, coordinates: wind(coordinates) };
  return type === 'MultiPolygon' ? { ...geometry, coordinates: coordinates?.map(wind) } : geometry;
}

function isClockwise(ring: readonly Position[]): boolean {
  const edges = ring.map(([x, y], index) => {
    const [nextX, nextY] = ring[index + 1] ?? [x, y];
    return (nextX - x) * (nextY + y);
  });
  return edges.reduce((sum, edge) => sum + edge, 0) > 0;
}
