interface Slot {
  readonly constant: boolean;
  value: unknown;
}

/** The variables of one block or call. */
export class Scope {
  /** A name without a slot is one whose declaration has not been reached yet. */
  readonly #slots = new Map<string, Slot | undefined>();

  constructor(readonly parent?: Scope) {}

  inner(locals: readonly string[] = []): Scope {
    const scope = new Scope(this);
    for (const name of locals) scope.#slots.set(name, undefined);
    return scope;
  }

  /** Each turn of a loop has its own variables, so that a function made in it keeps that turn's values. */
  copy(): Scope {
    const scope = new Scope(this.parent);
    for (const [name, slot] of this.#slots) scope.#slots.set(name, slot && { ...slot });
    return scope;
  }

  define(name: string, value: unknown, constant = false): void {
    this.#slots.set(name, { value, constant });
  }

  has(name: string): boolean {
    return this.#slots.has(name) || (this.parent?.has(name) ?? false);
  }

  get(name: string): unknown {
    return this.#slot(name).value;
  }

  set(name: string, value: unknown): void {
    const slot = this.#slot(name);
    if (slot.constant) throw new TypeError(`"${name}" is a constant`);
    slot.value = value;
  }

  #slot(name: string): Slot {
    const slot = this.#slots.get(name);
    if (slot) return slot;
    if (this.#slots.has(name)) throw new ReferenceError(`"${name}" is used before its declaration`);
    if (!this.parent) throw new ReferenceError(`"${name}" is not defined`);
    return this.parent.#slot(name);
  }
}
