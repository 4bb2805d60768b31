import { LatLng } from 'leaflet/dist/leaflet-src.esm.js';
import type { Position } from '../../core/geo/geojson.js';
import { clamp, rounded } from '../../core/geo/geometry.js';
import type { Control } from '../frame/control.js';

export function toLatLng([longitude, latitude]: Position): LatLng {
  return new LatLng(latitude, longitude);
}

/** The map shows the world once, so what lies beside it counts as its edge. */
export function toPosition({ lng, lat }: LatLng): Position {
  return [rounded(clamp(lng, -180, 180)), rounded(clamp(lat, -90, 90))];
}

export function placeInWords(control: Control, [longitude, latitude]: Position): string {
  const degrees = (value: number): { degrees: number } => ({ degrees: Number(Math.abs(value).toFixed(5)) });
  const northing = control.say(latitude < 0 ? 'mapSouth' : 'mapNorth', degrees(latitude));
  return `${northing}, ${control.say(longitude < 0 ? 'mapWest' : 'mapEast', degrees(longitude))}`;
}
