import type { LatLng, Map as LeafletMap } from 'leaflet/dist/leaflet-src.esm.js';
import type { Editor } from './editor.js';
import { placeInWords, toLatLng, toPosition } from './places.js';

const ARROWS = new Map<string, readonly [number, number]>([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, -1]],
  ['ArrowDown', [0, 1]],
]);
const ZOOMS = new Map(Object.entries({ '+': 1, '=': 1, '-': -1, _: -1 }));

/** In pixels: how far an arrow key moves the map, and how near a corner counts as on it. */
const STEP = 40;
const FINE_STEP = 4;
const POINTER_REACH = 12;
const CROSSHAIR_REACH = 2;
const WHEEL_PER_ZOOM = 50;

/** Lets clicks, keys and the wheel work the map. */
export function listen(map: LeafletMap, editor: Editor, signal: AbortSignal): void {
  const { control, news } = editor.shapes;
  const container = map.getContainer();

  const place = (at: LatLng, reach: number): void => {
    const position = toPosition(at);
    const pixel = map.project(toLatLng(position));
    editor.place(position, (corner) => map.project(toLatLng(corner)).distanceTo(pixel) <= reach);
  };

  const actionFor = ({ key, shiftKey, repeat }: KeyboardEvent): (() => unknown) | undefined => {
    const [arrow, zoom] = [ARROWS.get(key), ZOOMS.get(key)];
    const isSketching = editor.sketch.value.length > 0;
    if (arrow) return () => pan(arrow, shiftKey ? FINE_STEP : STEP);
    if (zoom) return () => map.setZoom(map.getZoom() + zoom);
    if (key === 'Enter') return () => repeat || place(map.getCenter(), CROSSHAIR_REACH);
    if (key === 'Escape' && (isSketching || editor.isMoving.value)) return () => editor.cancel();
    return (key === 'Backspace' || key === 'Delete') && isSketching ? () => editor.undo() : undefined;
  };

  const pan = ([x, y]: readonly [number, number], step: number): void => {
    map.panBy([x * step, y * step], { animate: false });
    news.value = placeInWords(control, toPosition(map.getCenter()));
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actionFor(event);
    if (!action) return;
    event.preventDefault();
    // Escape must not also close a dialog around the form.
    event.stopPropagation();
    // Not every browser makes a focus that came by mouse visible at the first key, and the crosshair must be.
    container.toggleAttribute('data-keyed', true);
    action();
  };

  let turned = 0;
  /** The wheel alone scrolls the page. A pinch on a touchpad arrives as a wheel with Ctrl. */
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    turned += event.deltaY * (event.deltaMode ? WHEEL_PER_ZOOM : 1);
    if (Math.abs(turned) < WHEEL_PER_ZOOM) return;
    map.setZoomAround(map.mouseEventToContainerPoint(event), map.getZoom() - Math.sign(turned));
    turned = 0;
  };

  container.addEventListener('keydown', onKeyDown, { signal });
  container.addEventListener('pointerdown', () => container.removeAttribute('data-keyed'), { signal });
  container.addEventListener('wheel', onWheel, { signal, passive: false });
  map.on('click', ({ latlng, originalEvent: { detail, defaultPrevented } }) => {
    // The second half of a double click may finish a shape, but begins nothing.
    if (!defaultPrevented && (detail < 2 || editor.sketch.value.length)) place(latlng, POINTER_REACH);
  });
}
