const NUMBER = /^-?(0|[1-9]\d*)(?:\.(\d+))?(?:e([+-]?\d+))?$/i;
let isAnyMade = false;

/** Until there is one, no data needs to be searched for exact numbers. */
export function isAnyExactNumber(): boolean {
  return isAnyMade;
}

/** A JSON number whose digits a double cannot hold, such as a 64-bit id. It keeps them as they were written. */
export class ExactNumber {
  constructor(readonly digits: string) {
    if (!NUMBER.test(digits)) throw new SyntaxError(`"${digits}" is not a JSON number.`);
    isAnyMade = true;
  }

  toString(): string {
    return this.digits;
  }

  /** The nearest double, for `Number(x)` and arithmetic. Text, also by `'' + x`, gets every digit. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === 'number' ? Number(this.digits) : this.digits;
  }

  /** Where the engine lacks `JSON.rawJSON`, a host's `JSON.stringify` writes the digits in quotes. */
  toJSON(): unknown {
    if (!writing)
      return (JSON as { rawJSON?: (text: string) => unknown }).rawJSON?.(this.digits) ?? this.digits;
    writing.hasMarks = true;
    return MARK + this.digits;
  }
}

/** Exact numbers pass through the engine's JSON functions as texts that start with this. */
const MARK = `exact${Math.random().toString(36).slice(2)}:`;
let writing: { hasMarks?: true } | undefined;

/** One spelling for each value: `1.50`, `15e-1` and `0.15e1` all give `15e-1`. */
export function normalDigits(number: number | ExactNumber | string): string {
  const text = String(number);
  const [, whole = '', fraction = '', exponent = 0] = NUMBER.exec(text) ?? [];
  const all = whole + fraction;
  let end = all.length;
  while (all[end - 1] === '0') end--;
  const sign = text.startsWith('-') ? '-' : '';
  return end
    ? `${sign}${all.slice(0, end).replace(/^0+/, '')}e${Number(exponent) + whole.length - end}`
    : '0';
}

/** The value of a JSON number's text: a plain number if writing that gives the same digits again. */
export function numberFrom(digits: string): number | ExactNumber {
  return isRounded(digits) ? new ExactNumber(digits) : Number(digits);
}

function isRounded(digits: string): boolean {
  const written = String(Number(digits));
  if (written === digits || !NUMBER.test(digits)) return false;
  // From 22 digits on, a double is written with an exponent, which would name no record in a URL.
  return /^-?\d{22}/.test(digits) || normalDigits(written) !== normalDigits(digits);
}

/** A double holds any number of up to 15 digits, unless the exponent is extreme. */
const LONG_NUMBER = /(?<![\w".])\d(?:[\d.]{15}|[\d.]*e[+-]?\d{3})[\d.e+-]*/gi;

/** `JSON.parse`, but a number that a double would round becomes an `ExactNumber`. */
export function readJson(text: string, revive?: (key: string, value: unknown) => unknown): unknown {
  const plain: unknown = JSON.parse(text, revive);
  if (!text.match(LONG_NUMBER)?.some(isRounded)) return plain;
  let isInString = false;
  const marked = text.replace(/\\.|"|-?\d[\d.e+-]*/gi, (token) => {
    if (token === '"') isInString = !isInString;
    return !isInString && isRounded(token) ? `"${MARK}${token}"` : token;
  });
  return JSON.parse(marked, (key, value: unknown) => {
    const isMarked = typeof value === 'string' && value.startsWith(MARK);
    const read = isMarked ? new ExactNumber(value.slice(MARK.length)) : value;
    return revive ? revive(key, read) : read;
  });
}

/** `JSON.stringify`, but an `ExactNumber` is written as a number in every engine. */
export function writeJson(
  value: unknown,
  replacer?: ((key: string, value: unknown) => unknown) | null,
  indent?: number | string,
): string {
  const outer = writing;
  const own: typeof writing = (writing = {});
  try {
    const text = JSON.stringify(value, replacer ?? undefined, indent);
    return own.hasMarks ? text.replace(new RegExp(`"${MARK}([^"]+)"`, 'g'), '$1') : text;
  } finally {
    writing = outer;
  }
}
