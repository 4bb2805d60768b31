import { effect, untracked } from '@preact/signals-core';
import type { GeoJsonObject } from 'geojson';
import {
  CircleMarker,
  DivIcon,
  GeoJSON,
  LayerGroup,
  Marker,
  Polyline,
  type Map as LeafletMap,
} from 'leaflet/dist/leaflet-src.esm.js';
import { bufferSizeOf, shapeOf } from '../../core/geo/features.js';
import type { Feature, Geometry, Position } from '../../core/geo/geojson.js';
import { partsOf } from '../../core/geo/geometry.js';
import type { Editor } from './editor.js';
import { toLatLng, toPosition } from './places.js';

const HANDLE_SIZE = 28;

/** Draws the shapes, the sketch and the handles. Returns the effects that keep them current. */
export function showLayers(map: LeafletMap, editor: Editor): (() => void)[] {
  return [showShapes(map, editor), showSketch(map, editor), showHandles(map, editor)];
}

function outline(geometry: Geometry | null, className: string, interactive = false): GeoJSON {
  const style = { className, interactive };
  return new GeoJSON(partsOf(geometry) as unknown as GeoJsonObject, {
    ...style,
    pointToLayer: (_, place) =>
      new CircleMarker(place, { ...style, className: `${className} dot`, radius: 7 }),
  });
}

function showShapes(map: LeafletMap, editor: Editor): () => void {
  const drawn = new Map<Feature, LayerGroup>();
  const draw = (feature: Feature): LayerGroup => {
    const shape = outline(shapeOf(feature), 'map-shape', true).on('click', ({ originalEvent }) => {
      if (!editor.isMoving.value || editor.held.value !== undefined) return;
      originalEvent.preventDefault();
      editor.move(editor.shapes.shown.value.indexOf(feature));
    });
    const buffer = bufferSizeOf(feature) ? [outline(feature.geometry, 'map-shape buffer')] : [];
    return new LayerGroup([...buffer, shape]).addTo(map);
  };
  return effect(() => {
    const wanted = new Set(editor.shapes.shown.value);
    for (const [feature, layer] of drawn) {
      if (wanted.delete(feature)) continue;
      layer.remove();
      drawn.delete(feature);
    }
    for (const feature of wanted) drawn.set(feature, draw(feature));
  });
}

function showSketch(map: LeafletMap, editor: Editor): () => void {
  return effect(() => {
    const corners = editor.sketch.value.map(toLatLng);
    const last = corners.at(-1);
    if (!last) return undefined;
    const plain = { interactive: false };
    const lead = new Polyline([], { ...plain, className: 'map-shape lead' });
    const group = new LayerGroup([
      lead,
      new Polyline(corners, { ...plain, className: 'map-shape' }),
      ...corners.map(
        (corner) => new CircleMarker(corner, { ...plain, className: 'map-shape corner', radius: 5 }),
      ),
    ]).addTo(map);
    const closing = corners.slice(0, editor.tool === 'Polygon' ? 1 : 0);
    const leadTo = (place = map.getCenter()): unknown => lead.setLatLngs([last, place, ...closing]);
    const followers = {
      mousemove: ({ latlng }: { latlng: typeof last }) => leadTo(latlng),
      keyup: () => leadTo(),
    };
    map.on(followers);
    return () => {
      map.off(followers);
      group.remove();
    };
  });
}

function showHandles(map: LeafletMap, editor: Editor): () => void {
  return effect(() => {
    const handles = editor.handles.value;
    const held = editor.held.value;
    const preview = new LayerGroup();
    const handle = (position: Position, index: number): Marker => {
      const className = `map-handle ${index ? 'corner' : 'whole'} ${index === held ? 'held' : ''}`;
      const icon = new DivIcon({ className, iconSize: [HANDLE_SIZE, HANDLE_SIZE] });
      const marker = new Marker(toLatLng(position), {
        icon,
        draggable: true,
        keyboard: false,
        autoPanOnFocus: false,
      });
      const place = (): Position => toPosition(marker.getLatLng());
      return marker
        .on('click', () => (editor.held.value = index === held ? undefined : index))
        .on('drag', () =>
          preview.clearLayers().addLayer(outline(editor.withHandleAt(index, place()), 'map-shape lead')),
        )
        .on('dragend', () => editor.drop(index, place()));
    };
    const group = untracked(() => new LayerGroup([preview, ...handles.map(handle)]).addTo(map));
    return () => group.remove();
  });
}
