import { batch, computed, signal } from '@preact/signals-core';
import type { Field, Typed } from '../../core/form/field.js';
import { shapeOf } from '../../core/geo/features.js';
import type { Geometry, Position } from '../../core/geo/geojson.js';
import {
  centreOf,
  cornersOf,
  FEWEST_CORNERS,
  movedTo,
  shapeFrom,
  withCornerAt,
  type ShapeType,
} from '../../core/geo/geometry.js';
import type { Message } from '../../core/i18n/messages.js';
import { sameJson } from '../../core/json.js';
import { removalsOf } from '../removals.js';
import { TYPE_NAMES, type Shapes } from './shapes.js';

interface Unfinished {
  readonly type: ShapeType;
  readonly corners: readonly Position[];
}

const UNFINISHED: Message = { key: 'mapUnfinished' };
/** A shape with more corners than this is moved only as a whole. */
const MOST_HANDLES = 200;

/** What the user is doing on the map: drawing a new shape, or moving one. It knows nothing of pixels. */
export class Editor {
  readonly isMoving = signal(false);
  /** The place of the shape to move, among those shown. */
  readonly selected = signal<number | undefined>(undefined);
  /** The handle that the next click or Enter puts down. */
  readonly held = signal<number | undefined>(undefined);

  /** The corners of the shape that is being drawn. */
  readonly sketch = computed(() => this.unfinished.value?.corners ?? []);

  /** The first handle moves the whole shape, and each other one a corner. */
  readonly handles = computed((): readonly Position[] => {
    const corners = cornersOf(this.selectedShape);
    if (corners.length < 2) return corners;
    return [centreOf(corners), ...(corners.length > MOST_HANDLES ? [] : corners)];
  });

  /** It is kept as input that cannot be read yet, so it holds up a submit and goes into a draft. */
  private readonly unfinished = computed(() => {
    const typed = this.field.typed.value;
    return typed && sameJson(typed.fault, UNFINISHED) ? (JSON.parse(typed.text) as Unfinished) : undefined;
  });
  private readonly picked = signal<ShapeType | undefined>(undefined);
  private lastDropped = 0;

  constructor(
    readonly shapes: Shapes,
    private readonly field: Field,
  ) {}

  /** The kind of shape that a click draws. */
  get tool(): ShapeType | undefined {
    const offered = this.shapes.settings.value.shapes;
    if (this.isMoving.value || !this.field.editable) return undefined;
    return this.unfinished.value?.type ?? offered.find((type) => type === this.picked.value) ?? offered[0];
  }

  get canFinish(): boolean {
    return this.tool !== undefined && this.sketch.value.length >= FEWEST_CORNERS[this.tool];
  }

  private get selectedShape(): Geometry | null {
    const feature = this.field.editable && this.shapes.shown.value[this.selected.value ?? -1];
    return feature ? shapeOf(feature) : null;
  }

  draw(type: ShapeType): void {
    if (type === this.tool) return;
    this.finish();
    this.cancel();
    this.picked.value = type;
  }

  move(index?: number, handle?: number): void {
    this.finish();
    batch(() => {
      this.cancel();
      this.isMoving.value = true;
      this.selected.value = index;
      this.held.value = handle;
      this.lastDropped = 0;
    });
  }

  /** A click or Enter at a place. `isAt` tells whether that is as good as on an earlier corner. */
  place(position: Position, isAt: (corner: Position) => boolean): void {
    const { tool } = this;
    const sketch = this.sketch.value;
    if (this.held.value !== undefined) this.drop(this.held.value, position);
    else if (!tool) this.selected.value = undefined;
    else if (tool === 'Point') this.shapes.add(shapeFrom(tool, [position]));
    else if ([...sketch.slice(-1), ...sketch.slice(0, tool === 'Polygon' ? 1 : 0)].some(isAt)) this.finish();
    else {
      // The reminder to finish is for one who leaves, not for one who has just begun.
      this.field.touched.value = false;
      this.setSketch([...sketch, position]);
      this.shapes.news.value = { key: 'mapCornerPlaced', values: { number: sketch.length + 1 } };
    }
  }

  /** Returns where that corner is. */
  holdNextCorner(): Position | undefined {
    const handles = this.handles.value;
    this.held.value = ((this.held.value ?? this.lastDropped) % (handles.length - 1)) + 1;
    return handles[this.held.value];
  }

  /** The selected shape as it would be with a handle at this place. */
  withHandleAt(handle: number, to: Position): Geometry | null {
    const shape = this.selectedShape;
    const corner = this.handles.value[handle];
    if (!shape || !corner) return null;
    return handle ? withCornerAt(shape, corner, to) : movedTo(shape, to);
  }

  drop(handle: number, to: Position): void {
    const shape = this.withHandleAt(handle, to);
    this.held.value = undefined;
    this.lastDropped = handle;
    if (shape) this.shapes.reshape(this.selected.value ?? -1, shape);
  }

  finish(): void {
    const { tool } = this;
    if (!tool || !this.canFinish) return;
    const shape = shapeFrom(tool, this.sketch.value);
    this.setSketch([]);
    this.shapes.add(shape);
  }

  undo(): void {
    this.setSketch(this.sketch.value.slice(0, -1));
  }

  cancel(): void {
    const { control } = this.shapes;
    const { field } = this;
    const [unfinished, typed] = [this.unfinished.value, field.typed.value];
    batch(() => {
      if (unfinished) {
        removalsOf(control).add({
          name: control.say(TYPE_NAMES.get(unfinished.type) ?? 'mapShape'),
          said: 'mapRemoved',
          restore: () => {
            this.cancel();
            this.picked.value = unfinished.type;
            this.keepSketch(typed);
          },
          isPossible: () => !field.typed.value,
        });
      }
      this.setSketch([]);
      this.isMoving.value = false;
      this.selected.value = this.held.value = undefined;
    });
  }

  private setSketch(corners: readonly Position[]): void {
    if (!corners.length && !this.sketch.value.length) return;
    const typed = corners.length
      ? { text: JSON.stringify({ type: this.tool, corners }), fault: UNFINISHED }
      : undefined;
    this.keepSketch(typed);
  }

  private keepSketch(typed: Typed | undefined): void {
    this.field.form.problems.setTyped(this.field, typed);
    this.shapes.control.view.session.drafts?.changed();
  }
}
