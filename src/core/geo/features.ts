import { asNumber, isObject, member, type Json } from '../json.js';
import { geoJsonFault, type Feature, type Geometry } from './geojson.js';
import { withoutBox } from './geometry.js';

/** A collection keeps its other members. With no features there is no value. */
export function withFeatures(value: Json | undefined, features: readonly Feature[]): Json | undefined {
  if (!features.length) return undefined;
  const before = isObject(value) && value.type === 'FeatureCollection' ? withoutBox(value) : {};
  return { ...before, type: 'FeatureCollection', features };
}

/** The width in metres of the buffer that is this feature's geometry, if it is one. */
export function bufferSizeOf({ properties }: Feature): number | undefined {
  const source = member(properties, 'buffer_source');
  const isSound = member(source, 'coordinates') ?? member(source, 'geometries');
  const size = asNumber(member(properties, 'buffer_size')) ?? 0;
  return size > 0 && isSound && !geoJsonFault({ type: 'Feature', geometry: source }) ? size : undefined;
}

/** What the user drew: the geometry, or the shape inside its buffer. */
export function shapeOf(feature: Feature): Geometry | null {
  return bufferSizeOf(feature) ? (member(feature.properties, 'buffer_source') as Geometry) : feature.geometry;
}

/** The feature with this shape, and no buffer. */
export function withShape(feature: Feature, geometry: Geometry): Feature {
  if (!bufferSizeOf(feature)) return { ...withoutBox(feature), geometry };
  const { buffer_size, buffer_source, ...properties } = feature.properties ?? {};
  return { ...withoutBox(feature), properties, geometry };
}
