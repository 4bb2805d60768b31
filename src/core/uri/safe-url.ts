const SCHEME = /^(\$?[a-z][a-z\d+.-]*):/i;
const LINK_SCHEMES = new Set(['http', 'https', 'ftp', 'mailto', 'tel', 'sms']);
const IMAGE_SCHEMES = new Set(['http', 'https', 'blob']);

/** The address to give a link, or nothing if it is blank or could run code. A relative one stays relative. */
export function safeUrl(address: string): string | undefined {
  return limitedTo(LINK_SCHEMES, asBrowsersRead(address));
}

/** The same for the source of an `<img>`, which may also hold the picture itself. */
export function safeImageUrl(address: string): string | undefined {
  const url = asBrowsersRead(address);
  return /^data:image\//i.test(url) ? url : limitedTo(IMAGE_SCHEMES, url);
}

/** Browsers skip control characters before an address, and tabs and line breaks anywhere in it. */
function asBrowsersRead(address: string): string {
  return address
    .replace(/[\t\n\r]/g, '')
    .replace(/^[\p{Cc}\s]+/u, '')
    .trimEnd();
}

function limitedTo(schemes: ReadonlySet<string>, url: string): string | undefined {
  // Nobody means a file of that name.
  if (/^www\./i.test(url)) return `https://${url}`;
  const scheme = SCHEME.exec(url)?.[1]?.toLowerCase();
  return url && (scheme === undefined || schemes.has(scheme)) ? url : undefined;
}
