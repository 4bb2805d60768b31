import { effect, signal, untracked } from '@preact/signals-core';
import { Control as MapControl, LatLngBounds, Map as LeafletMap } from 'leaflet/dist/leaflet-src.esm.js';
import type { Feature, Position } from '../../core/geo/geojson.js';
import { boundsOf, cornersOf } from '../../core/geo/geometry.js';
import { CLOSEST_ZOOM, type MapView } from '../../core/geo/map-definition.js';
import type { Backdrop } from './backdrop.js';
import type { Editor } from './editor.js';
import { listen } from './gestures.js';
import { showLayers } from './layers.js';
import { toLatLng, toPosition } from './places.js';

const WORLD: MapView = { centre: [0, 20], zoom: 1 };
const STREET_ZOOM = 16;
const CLOSEST_FIT = 18;
const FIT_MARGIN = 32;

const OPTIONS = {
  maxZoom: CLOSEST_ZOOM,
  attributionControl: false,
  zoomControl: false,
  keyboard: false,
  scrollWheelZoom: false,
  doubleClickZoom: false,
  boxZoom: false,
  trackResize: false,
  fadeAnimation: false,
  // Its timer outlives a map that is removed, and then throws.
  zoomAnimation: false,
};

/** Holds a Leaflet map for as long as its element has room on screen, and remembers where it looked. */
export class Surface {
  readonly view = signal(WORLD);

  private element?: HTMLElement;
  private live?: { readonly map: LeafletMap; readonly stops: readonly (() => void)[] };
  /** The features that the view was last chosen for. */
  private framed?: readonly Feature[];
  private readonly sizes = new ResizeObserver(() => this.resized());

  constructor(
    private readonly editor: Editor,
    private readonly backdrop: Backdrop,
  ) {}

  /** For Lit's `ref`, which passes nothing once the element has left the page. */
  readonly mount = (element?: Element): void => {
    this.sizes.disconnect();
    this.close();
    this.element = element as HTMLElement | undefined;
    if (element) this.sizes.observe(element);
  };

  focus(): void {
    this.element?.focus();
  }

  zoomBy(levels: number): void {
    this.live?.map.setZoom(this.live.map.getZoom() + levels);
  }

  centreOn(position: Position | undefined): void {
    if (position) this.live?.map.setView(toLatLng(position), undefined, { animate: false });
  }

  fit(features: readonly Feature[]): void {
    const corners = features.flatMap(({ geometry }) => cornersOf(geometry));
    if (!corners.length) return;
    this.live?.map.fitBounds(new LatLngBounds(boundsOf(corners).map(toLatLng)), {
      animate: false,
      padding: [FIT_MARGIN, FIT_MARGIN],
      maxZoom: corners.length > 1 ? CLOSEST_FIT : STREET_ZOOM,
    });
  }

  private resized(): void {
    const { element } = this;
    if (!element?.clientWidth || !element.clientHeight) this.close();
    else if (this.live) this.live.map.invalidateSize();
    else this.open(element);
  }

  private open(element: HTMLElement): void {
    const { centre, zoom } = this.view.value;
    const map = new LeafletMap(element, { ...OPTIONS, center: toLatLng(centre), zoom });
    const listening = new AbortController();
    const stops = [() => listening.abort()];
    this.live = { map, stops };
    new MapControl.Scale({ imperial: false }).addTo(map);
    map.on('moveend', () => (this.view.value = { centre: toPosition(map.getCenter()), zoom: map.getZoom() }));
    listen(map, this.editor, listening.signal);
    // The view is settled first, so that no tile is fetched for another.
    stops.push(...this.frame(map), ...this.backdrop.showOn(map), ...showLayers(map, this.editor));
  }

  /** Looks at the shapes that the host brings, or else at the definition's start. The user's edits move nothing. */
  private frame(map: LeafletMap): (() => void)[] {
    const { shapes, sketch } = this.editor;
    const onShapes = effect(() => {
      const all = shapes.all.value;
      if (all === this.framed) return;
      this.framed = all;
      untracked(() => {
        if (shapes.isOwnWork) return;
        if (this.editor.isMoving.value) this.editor.cancel();
        this.fit(shapes.shown.value);
      });
    });
    const onDefinition = effect(() => {
      const { start, minZoom = 0 } = this.backdrop.definition.value ?? {};
      untracked(() => {
        const isUnused = map.getZoom() === WORLD.zoom && !shapes.shown.value.length && !sketch.value.length;
        if (start && isUnused) map.setView(toLatLng(start.centre), start.zoom, { animate: false });
        map.setMinZoom(minZoom);
      });
    });
    return [onShapes, onDefinition];
  }

  private close(): void {
    const { live } = this;
    this.live = undefined;
    for (const stop of live?.stops ?? []) stop();
    live?.map.remove();
  }
}
