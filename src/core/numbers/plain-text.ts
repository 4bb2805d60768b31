/** The zeros of Arabic-Indic, Persian, Devanagari and Bengali digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6];
const FULL_WIDTH_SHIFT = 0xfee0;

/**
 * Typed or pasted text with ASCII digits and signs, single spaces and no direction marks.
 * NFKC would also turn `10²` into 102.
 */
export function plainText(text: string): string {
  return text
    .replace(/[\u061c\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, '')
    .replace(/[^ -~]/g, plainCharacter)
    .replace(/\s+/g, ' ');
}

function plainCharacter(character: string): string {
  const code = character.charCodeAt(0);
  if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - FULL_WIDTH_SHIFT);
  if (character === '\u2212') return '-';
  const zero = ZEROS.find((start) => code >= start && code <= start + 9);
  return zero === undefined ? character : String(code - zero);
}
