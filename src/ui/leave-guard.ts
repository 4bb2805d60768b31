interface Guard {
  readonly hasUnsent: () => boolean;
  readonly owner?: Node;
}

const guards = new Set<Guard>();

/**
 * Has the browser ask before a reload, Back or a closed tab, whenever `hasUnsent` holds, until `signal` is aborted.
 * `owner` is the element that holds the work. Without one, as for a modal dialog, it counts for the whole page.
 */
export function askBeforeUnload(hasUnsent: () => boolean, signal: AbortSignal, owner?: Node): void {
  if (signal.aborted) return;
  const guard = { hasUnsent, owner };
  guards.add(guard);
  signal.addEventListener('abort', () => guards.delete(guard));
  addEventListener('beforeunload', (event) => hasUnsent() && event.preventDefault(), { signal });
}

/** Whether removing `container` would lose unsent work, which the browser does not ask about. */
export function holdsUnsent(container: Node): boolean {
  const isInside = (node: Node | null): boolean =>
    node === container ||
    (node !== null && isInside(node instanceof ShadowRoot ? node.host : node.parentNode));
  return [...guards].some(({ hasUnsent, owner = container }) => isInside(owner) && hasUnsent());
}
