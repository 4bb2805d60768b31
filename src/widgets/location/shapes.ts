import { computed, signal } from '@preact/signals-core';
import { toOmniError } from '../../core/errors.js';
import { bufferSizeOf, shapeOf, withFeatures, withShape } from '../../core/geo/features.js';
import { featuresOf, geoJsonFault, type Feature, type Geometry } from '../../core/geo/geojson.js';
import { passes, readMapSettings, suitedTo } from '../../core/geo/map-settings.js';
import type { Message, MessageKey } from '../../core/i18n/messages.js';
import { asText, member, sameJson } from '../../core/json.js';
import type { Control } from '../frame/control.js';
import { removalsOf } from '../removals.js';

export const TYPE_NAMES = new Map<unknown, MessageKey>([
  ['Point', 'mapPoint'],
  ['LineString', 'mapLine'],
  ['Polygon', 'mapPolygon'],
]);

let buffering: typeof import('../../core/geo/buffer.js') | undefined;

/** The features of a location field, and every change to them. */
export class Shapes {
  readonly settings = computed(() => readMapSettings(this.control.options.mapSettings));
  readonly fault = computed(() => geoJsonFault(this.control.value));
  readonly all = computed(() => (this.fault.value ? [] : featuresOf(this.control.value)));
  readonly shown = computed(() => this.all.value.filter((one) => passes(one, this.settings.value.filters)));
  /** What has just happened, for those who cannot see it. */
  readonly news = signal<Message>('');
  /** Why the last change was not made in full. */
  readonly setback = signal<Message | undefined>(undefined);

  private written?: readonly Feature[];

  constructor(readonly control: Control) {}

  /** The value is the user's last edit, and not one that the host has set since. */
  get isOwnWork(): boolean {
    return sameJson(this.written, this.all.value);
  }

  /** `index` is its place among those shown. */
  nameOf(index: number): string {
    const feature = this.shown.value[index];
    const own = ['name', 'title']
      .map((key) => asText(member(feature?.properties, key))?.trim())
      .find(Boolean);
    const kind = TYPE_NAMES.get(feature && shapeOf(feature)?.type) ?? 'mapShape';
    return own ?? this.control.say('row', { name: this.control.say(kind), number: index + 1 });
  }

  add(geometry: Geometry): void {
    const { showsButtons, autoBuffer, bufferSize, filters } = this.settings.value;
    const [only, another] = this.shown.value;
    // Without buttons the map picks one place, and the next takes over from it.
    const old = showsButtons || another ? undefined : only;
    const fresh = suitedTo({ type: 'Feature', properties: {}, geometry }, filters);
    this.put(old ? withShape(old, geometry) : fresh, old, autoBuffer ? bufferSize : old && bufferSizeOf(old));
    this.tell('mapAdded', this.shown.value.length - 1);
  }

  append(features: readonly Feature[]): void {
    this.write([...this.all.value, ...features]);
  }

  reshape(index: number, geometry: Geometry): void {
    const old = this.shown.value[index];
    if (old) this.put(withShape(old, geometry), old, bufferSizeOf(old));
    this.tell('mapMoved', index);
  }

  toggleBuffer(index: number): void {
    const old = this.shown.value[index];
    const shape = old && shapeOf(old);
    if (shape)
      this.put(withShape(old, shape), old, bufferSizeOf(old) ? undefined : this.settings.value.bufferSize);
  }

  remove(index: number): void {
    const { all, control } = this;
    const old = this.shown.value[index];
    const write = (features: readonly Feature[]): void => this.write(features);
    this.news.value = '';
    removalsOf(control).removeItem(
      this.nameOf(index),
      old ? all.value.indexOf(old) : -1,
      () => all.value,
      write,
      {
        said: 'mapRemoved',
        // A sketch has an Undo of its own.
        isPossible: () => !control.field.typed.value,
      },
    );
  }

  /** The first buffer has to wait for its code. Meanwhile the plain shape is stored, so that it is not lost. */
  private put(feature: Feature, old?: Feature, bufferSize?: number): void {
    const stored = bufferSize ? this.buffered(feature, bufferSize) : { feature };
    const all = this.all.value;
    this.write(old ? all.map((one) => (one === old ? stored.feature : one)) : [...all, stored.feature]);
    if (stored.failure) this.bufferFailed(stored.failure);
    if (bufferSize && !buffering) this.control.view.session.track(this.bufferLater(feature, bufferSize));
  }

  private buffered(feature: Feature, size: number): { feature: Feature; failure?: unknown } {
    try {
      return { feature: buffering?.withBuffer(feature, size) ?? feature };
    } catch (failure) {
      return { feature, failure };
    }
  }

  private async bufferLater(feature: Feature, size: number): Promise<void> {
    try {
      buffering = await import('../../core/geo/buffer.js');
    } catch (thrown) {
      this.bufferFailed(thrown);
      return;
    }
    const waiting = this.all.value.findLast((one) => sameJson(one, feature));
    if (waiting && !this.control.field.removed) this.put(waiting, waiting, size);
  }

  private bufferFailed(thrown: unknown): void {
    this.setback.value = { key: 'mapBufferFailed' };
    this.control.view.session.host.failed(toOmniError(thrown, this.control.path));
  }

  private write(features: readonly Feature[]): void {
    const { control } = this;
    this.written = features;
    this.setback.value = undefined;
    // A shape that is still being drawn stays.
    control.set(withFeatures(control.value, features), control.field.typed.value);
  }

  private tell(key: MessageKey, index: number): void {
    this.news.value = { key, values: { name: this.nameOf(index) } };
  }
}
