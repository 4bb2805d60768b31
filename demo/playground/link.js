/** A link is `#v1=`, then the work as JSON: deflated with a checksum, in URL-safe base 64. */
const VERSION = 1;
const MOST_BYTES = 1_000_000;
const TOO_BIG = 'A link holds at most 1 MB of text.';
const DAMAGED = 'This link is damaged, perhaps cut off when it was sent. Ask for it again.';

export const SOURCES = ['schema', 'config', 'data'];
export const LANGUAGES = ['en', 'de', 'nl', 'fr', 'es', 'it', 'pt', 'pl', 'tr', 'ar', 'ja', 'zh'];

export const fitsInLink = (work) => new Blob([JSON.stringify(work)]).size <= MOST_BYTES;

export async function pack(work) {
  if (!fitsInLink(work)) throw new RangeError(TOO_BIG);
  const json = new Blob([JSON.stringify(work)]);
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''));
  return `#v${VERSION}=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export async function unpack(hash) {
  // A mail program may take the full stop or the bracket after a link for a part of it.
  const [, version, packed] = /^#v(\d+)=([\w-]+)[.,;:!)]*$/.exec(hash) ?? [];
  if (version > VERSION) throw new Error('This link was made by a newer playground.');
  try {
    return checked(JSON.parse(await inflate(packed)));
  } catch (cause) {
    throw new Error(cause.message === TOO_BIG ? TOO_BIG : DAMAGED, { cause });
  }
}

async function inflate(packed) {
  const bytes = Uint8Array.from(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), (one) =>
    one.charCodeAt(0),
  );
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks = [];
  for (let size = 0; ;) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks).text();
    if ((size += value.length) > MOST_BYTES) {
      await reader.cancel();
      throw new RangeError(TOO_BIG);
    }
    chunks.push(value);
  }
}

function checked({ element, lang, schema, config, data }) {
  const hasTexts = [schema, config, data].every((text) => typeof text === 'string');
  if (!hasTexts || !['form', 'list'].includes(element) || !LANGUAGES.includes(lang)) throw new Error(DAMAGED);
  return { element, lang, schema, config, data };
}
