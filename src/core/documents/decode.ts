import { decodeUnicode } from './unicode.js';

/**
 * Text as people save it. The bytes count for more than `declaredCharset`, which servers often
 * guess: it only decides what is neither UTF-16 nor valid UTF-8.
 */
export function decodeText(bytes: Uint8Array, declaredCharset?: string): string {
  const unicode = decodeUnicode(bytes);
  if (unicode !== undefined) return unicode;
  const western = decodeLegacy(bytes);
  const charset = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(western)?.[1] ?? declaredCharset;
  return withStrayBytes(bytes, western) ?? decodeLegacy(bytes, charset);
}

/** UTF-8 into which another editor has put a few Windows-1252 characters. `western` has one for each byte. */
function withStrayBytes(bytes: Uint8Array, western: string): string | undefined {
  const utf8 = new TextDecoder();
  let lead = 0;
  const text = western.replace(/[\x80-\uffff]+/g, (run, at: number) => {
    const read = utf8.decode(bytes.subarray(at, at + run.length));
    const isStray = read.includes('\ufffd');
    lead += isStray ? -run.length : read.length;
    return isStray ? run : read;
  });
  return lead > 0 ? text : undefined;
}

function decodeLegacy(bytes: Uint8Array, charset?: string): string {
  const decoder = legacyDecoder(charset);
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses the euro sign and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function legacyDecoder(charset = 'windows-1252'): InstanceType<typeof TextDecoder> {
  try {
    const decoder = new TextDecoder(charset);
    return decoder.encoding.startsWith('utf-') ? legacyDecoder() : decoder;
  } catch {
    return new TextDecoder('windows-1252');
  }
}
