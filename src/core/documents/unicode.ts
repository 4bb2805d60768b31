/** The text, if the bytes are UTF-16 or valid UTF-8. Few pages need the rest of `decodeText`. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  const evident = evidentEncoding(bytes);
  try {
    return new TextDecoder(evident, { fatal: !evident }).decode(bytes);
  } catch {
    return undefined;
  }
}

function evidentEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';

  // Only UTF-16 is rich in zero bytes: the high halves of its ASCII characters.
  const start = bytes.subarray(0, 512);
  const lean = start.reduce((sum, byte, index) => (byte ? sum : sum + (index % 2 ? 1 : -1)), 0);
  if (Math.abs(lean) <= start.length / 16) return undefined;
  return lean > 0 ? 'utf-16le' : 'utf-16be';
}
