const NON_ASCII = /[\u0080-\uffff]/;

/** Letters that Unicode does not take apart, and punctuation that keyboards lack, as people type them. */
const PLAIN_SPELLINGS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ð: 'd',
  đ: 'd',
  ə: 'e',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ŋ: 'n',
  ø: 'o',
  ŧ: 't',
  ς: 'σ',
  ʻ: "'",
  ʼ: "'",
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '„': '"',
  '‐': '-',
  '–': '-',
  '—': '-',
};

/** Accents, the vowel points of Hebrew and Arabic, and the soft hyphen. Other marks, as in Hindi, spell the word. */
const OPTIONAL_MARKS = '\\u0300-\\u036f\\u0591-\\u05bd\\u05c1\\u05c2\\u064b-\\u0655\\u0670\\u00ad';

const FOLDED = new RegExp(`[${OPTIONAL_MARKS}${Object.keys(PLAIN_SPELLINGS).join('')}]`, 'g');

/** Text without its case and accents, to be compared with other folded text: `Łódź` gives `lodz`. */
export function fold(text: string): string {
  if (!NON_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(FOLDED, (character) => PLAIN_SPELLINGS[character] ?? '');
}
