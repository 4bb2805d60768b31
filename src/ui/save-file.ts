/** Safari reads the address only once the user has allowed the download. */
const ADDRESS_LIFETIME_MS = 60_000;

/** A blob's address has the page's origin, so it never gets a type that a browser would run, as HTML or SVG. */
export function saveFile(content: Blob, name: string, lifetime: AbortSignal): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  const release = (): void => {
    clearTimeout(timer);
    lifetime.removeEventListener('abort', release);
    URL.revokeObjectURL(href);
  };
  const timer = setTimeout(release, ADDRESS_LIFETIME_MS);
  lifetime.addEventListener('abort', release);
  const download = name.split(/[/\\]/).at(-1);
  Object.assign(document.createElement('a'), { href, download }).click();
}
