import { computed, effect, signal, untracked } from '@preact/signals-core';
import {
  GridLayer,
  type Coords,
  type DoneCallback,
  type Map as LeafletMap,
} from 'leaflet/dist/leaflet-src.esm.js';
import { toOmniError, type OmniError } from '../../core/errors.js';
import { isGiven, readDocument } from '../../core/form/sources.js';
import { readMapDefinition, tileAddress, type MapDefinition } from '../../core/geo/map-definition.js';
import { metadataOf } from '../../core/schema/metadata.js';
import type { Control } from '../frame/control.js';

/** Leaflet's own tile layer loads a `data:` image into each tile that it drops, which a strict policy refuses. */
class Tiles extends GridLayer {
  constructor(private readonly definition: MapDefinition) {
    super({
      className: 'map-tiles',
      minZoom: definition.minZoom,
      maxNativeZoom: definition.maxZoom,
      bounds: [
        [-85, -179.999],
        [85, 179.999],
      ],
      noWrap: true,
    });
    this.on('tileunload', ({ tile }) => {
      tile.onload = tile.onerror = null;
      tile.removeAttribute('src');
    });
  }

  protected override createTile({ x, y, z }: Coords, done: DoneCallback): HTMLElement {
    const tile = new Image();
    tile.alt = '';
    tile.onload = () => done(undefined, tile);
    tile.onerror = () => done(new Error(tile.src), tile);
    tile.src = tileAddress(this.definition, x, y, z);
    return tile;
  }
}

/** What lies under the shapes: a grid, and over it the tiles of the field's `mapdefinition`. */
export class Backdrop {
  readonly definition = signal<MapDefinition | undefined>(undefined);
  readonly failure = signal<OmniError | undefined>(undefined);
  readonly lacksTiles = signal(false);

  private readonly source = computed(
    () => this.control.options.mapdefinition ?? this.control.options.mapDefinition,
  );
  private readonly attempt = signal(0);
  private loaded?: { source: unknown; attempt: number };

  constructor(private readonly control: Control) {}

  readonly retry = (): void => {
    this.attempt.value++;
  };

  /** Returns the effects that keep it current. */
  showOn(map: LeafletMap): (() => void)[] {
    new GridLayer({ className: 'map-grid' }).addTo(map);
    return [effect(() => this.follow()), effect(() => this.tile(map))];
  }

  private follow(): (() => void) | undefined {
    const wanted = { source: this.source.value, attempt: this.attempt.value };
    if (this.loaded?.attempt === wanted.attempt && this.loaded.source === wanted.source) return undefined;
    this.loaded = this.definition.value = this.failure.value = undefined;
    if (!isGiven(wanted.source)) return undefined;
    const request = new AbortController();
    untracked(() => this.read(wanted.source, request.signal)).then(
      (definition) => {
        if (request.signal.aborted) return;
        this.loaded = wanted;
        this.definition.value = definition;
      },
      (thrown: unknown) => {
        if (!request.signal.aborted)
          this.control.view.session.host.failed((this.failure.value = toOmniError(thrown)));
      },
    );
    return () => request.abort();
  }

  private async read(source: unknown, signal: AbortSignal): Promise<MapDefinition> {
    const { field, view } = this.control;
    const { always, conditional } = field.outline.value.expansion;
    const holder = [...conditional, ...always].find((schema) =>
      Object.values(metadataOf(schema).options).some((option) => option === source),
    );
    const reading = { fetcher: view.session.host.fetcher(), signal, base: holder?.documentUri };
    const { value, uri } = await readDocument(source, 'mapdefinition', reading);
    return readMapDefinition(value, uri);
  }

  private tile(map: LeafletMap): (() => void) | undefined {
    const definition = this.definition.value;
    this.lacksTiles.value = false;
    if (!definition?.tiles.length) return undefined;
    const failed = new Set<HTMLElement>();
    const tiles = new Tiles(definition)
      .on('tileerror', ({ tile }) => failed.add(tile))
      .on('tileunload', ({ tile }) => failed.delete(tile))
      .on('load', () => (this.lacksTiles.value = failed.size > 0));
    untracked(() => tiles.addTo(map));
    return () => tiles.remove();
  }
}
