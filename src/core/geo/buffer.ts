import { buffer } from '@turf/buffer';
import type { Point } from 'geojson';
import type { Feature, Geometry } from './geojson.js';
import { centreOf, cornersOf, partsOf, rounded, withPositions } from './geometry.js';

/** The feature becomes the area within `metres` of its geometry, which is kept among its properties. */
export function withBuffer(feature: Feature, metres: number): Feature {
  const geometries = partsOf(feature.geometry).map((part) => areaAround(part, metres));
  const [only, another] = geometries;
  return {
    ...feature,
    properties: { ...feature.properties, buffer_size: metres, buffer_source: feature.geometry },
    geometry: only && !another ? only : { type: 'GeometryCollection', geometries },
  };
}

function areaAround(part: Geometry, metres: number): Geometry {
  const area = buffer(part as unknown as Point, metres, { units: 'meters' })?.geometry;
  if (!area) throw new RangeError(`This ${part.type} can have no buffer of ${metres} m.`);
  const [middle] = centreOf(cornersOf(part));
  // Turf wraps longitudes at the antimeridian, which would stretch the area around the world.
  return withPositions(area as unknown as Geometry, ([longitude, latitude]) => [
    rounded(longitude + 360 * Math.round((middle - longitude) / 360)),
    rounded(latitude),
  ]);
}
