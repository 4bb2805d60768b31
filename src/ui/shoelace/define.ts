/**
 * Defines a Shoelace component, taken from its `.component.js`, under our private prefix. A second copy of
 * the bundle on the page leaves the first one's definition alone.
 */
export function define(tag: `omni-sl-${string}`, component: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, component);
}
