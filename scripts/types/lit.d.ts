// Stands in for Lit in the published types. That the elements are built on it is no promise to their users.
interface BaseElement extends HTMLElement {
  /** Resolves when the properties that were set have taken effect. */
  readonly updateComplete: Promise<boolean>;
}

export type { BaseElement as LitElement, BaseElement as ReactiveElement };
