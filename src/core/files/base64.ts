/** A multiple of three, so that no piece but the last is padded, and few enough to pass as arguments. */
const PIECE = 3 * 4096;

export function toBase64(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += PIECE) {
    const codes = bytes.subarray(start, start + PIECE);
    // Spreading a typed array is several times slower.
    pieces.push(btoa(Reflect.apply(String.fromCharCode, undefined, codes) as string));
  }
  return pieces.join('');
}

/** Also reads what other writers make of it: line breaks, the URL-safe alphabet, a `data:` prefix. */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> | undefined {
  const plain = text
    .replace(/^data:[^,]*;base64,/, '')
    .replaceAll('-', '+')
    .replaceAll('_', '/');
  try {
    const binary = atob(plain);
    const bytes = new Uint8Array(binary.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
    return bytes;
  } catch {
    return undefined;
  }
}
