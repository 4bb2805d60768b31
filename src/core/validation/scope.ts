import type { Schema } from '../schema/schema.js';
import type { Fault } from './fault.js';

type Anchors = ReadonlyMap<string, Schema>;

/** The dynamic anchors in force. They can change a verdict, so each scope remembers its own. */
export class Scope {
  private readonly inner = new Map<Anchors, Scope>();
  private readonly verdicts = new Map<Schema, WeakMap<object, readonly Fault[]>>();

  constructor(readonly anchors: Anchors = new Map()) {}

  /** The scope inside a schema's resource. The outermost anchor of a name wins. */
  enter({ dynamicAnchors }: Schema): Scope {
    if (!dynamicAnchors) return this;
    let scope = this.inner.get(dynamicAnchors);
    if (!scope) {
      const anchors = new Map([...dynamicAnchors, ...this.anchors]);
      scope = anchors.size === this.anchors.size ? this : new Scope(anchors);
      this.inner.set(dynamicAnchors, scope);
    }
    return scope;
  }

  verdictsOf(schema: Schema): WeakMap<object, readonly Fault[]> {
    let verdicts = this.verdicts.get(schema);
    if (!verdicts) this.verdicts.set(schema, (verdicts = new WeakMap()));
    return verdicts;
  }
}
