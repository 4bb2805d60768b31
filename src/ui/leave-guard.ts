/** Has the browser ask before a reload, Back or a closed tab, whenever `hasUnsent` holds, until `signal` is aborted. */
export function askBeforeUnload(hasUnsent: () => boolean, signal: AbortSignal): void {
  addEventListener('beforeunload', (event) => hasUnsent() && event.preventDefault(), { signal });
}
