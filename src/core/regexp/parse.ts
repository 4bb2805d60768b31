/** What stands for one character or one position is left to the browser's engine, by `source` and `flags`. */
export type Part =
  | { readonly is: 'character' | 'assertion'; readonly source: string; readonly flags: string }
  | { readonly is: 'sequence' | 'choice'; readonly parts: readonly Part[] }
  | { readonly is: 'group'; readonly body: Part; readonly number: number }
  | { readonly is: 'look'; readonly body: Part; readonly behind: boolean; readonly negated: boolean }
  | { readonly is: 'reference'; readonly group: number | string; readonly flags: string }
  | Repeat;

export interface Repeat {
  readonly is: 'repeat';
  readonly body: Part;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
  /** The groups inside it, which each turn empties. */
  readonly groups: readonly [first: number, last: number];
}

export interface Tree {
  readonly source: string;
  readonly root: Part;
  readonly unicode: boolean;
  /** The name of each group by its number. Number 0 is the whole match. */
  readonly names: readonly (string | undefined)[];
  readonly hasReference: boolean;
}

const OPENING = /\((?:\?(?:(<?)([=!])|<([^>]+)>|([a-z]*)-?([a-z]*):))?/y;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)/y;
const REFERENCE = /\\(?:([1-9]\d*)|k<([^>]+)>)/y;
const ASSERTION = /[$^]|\\[bB]/y;
const CLASS = /\[(?:\\[^]|[^\\\]])*\]/y;
const LEGACY_CHARACTER =
  /\\(?:[0-3][0-7]{0,2}|[4-7][0-7]?|x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|[^c])|[^]/y;
const UNICODE_CHARACTER = /\\(?:[pPu]\{[^}]*\}|u[dD][89abAB]..\\u[dD][c-fC-F]..|u....|x..|c.|[^])|[^]/uy;

/** Takes apart a pattern that the browser has accepted, so it looks for no faults. */
export function parse(source: string, flags: string): Tree {
  const unicode = flags.includes('u');
  const names: (string | undefined)[] = [undefined];
  // Whether `\2` or `\k` refers to a group depends on groups that may come later.
  const allGroups = new RegExp(`|${source}`, unicode ? 'u' : '').exec('');
  let hasReference = false;
  let at = 0;

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const found = token.exec(source);
    if (found) at = token.lastIndex;
    return found;
  }

  function choice(flags: string): Part {
    const parts = [sequence(flags)];
    // This also steps over the closing bracket.
    while (source[at++] === '|') parts.push(sequence(flags));
    return { is: 'choice', parts };
  }

  function sequence(flags: string): Part {
    const parts: Part[] = [];
    while (at < source.length && source[at] !== '|' && source[at] !== ')') parts.push(term(flags));
    return { is: 'sequence', parts };
  }

  function term(flags: string): Part {
    const firstGroup = names.length;
    const body = group(flags) ?? reference(flags) ?? single(flags);
    const [found, sign, least, comma, most, lazy] = take(QUANTIFIER) ?? [];
    if (!found) return body;
    const min = Number(least ?? sign === '+');
    const max = sign === '?' ? 1 : sign || comma ? Number(most || Infinity) : min;
    return { is: 'repeat', body, min, max, lazy: Boolean(lazy), groups: [firstGroup, names.length - 1] };
  }

  function group(flags: string): Part | undefined {
    const [found, behind, look, name, added, removed = ''] = take(OPENING) ?? [];
    if (!found) return undefined;
    if (look) return { is: 'look', body: choice(flags), behind: Boolean(behind), negated: look === '!' };
    if (added === undefined) return { is: 'group', number: names.push(name) - 1, body: choice(flags) };
    return choice([...new Set(flags + added)].filter((flag) => !removed.includes(flag)).join(''));
  }

  function reference(flags: string): Part | undefined {
    const [found = '', number, name] = take(REFERENCE) ?? [];
    if (name ? allGroups?.groups : Number(number) < (allGroups?.length ?? 0)) {
      hasReference = true;
      return { is: 'reference', group: name ?? Number(number), flags };
    }
    at -= found.length;
    return undefined;
  }

  function single(flags: string): Part {
    const [assertion] = take(ASSERTION) ?? [];
    if (assertion) return { is: 'assertion', source: assertion, flags };
    const [written = ''] = take(CLASS) ?? take(unicode ? UNICODE_CHARACTER : LEGACY_CHARACTER) ?? [];
    return { is: 'character', source: written === '\\' ? '\\\\' : written, flags };
  }

  const root = choice(flags.replace(/[^imsu]/g, ''));
  return { source, root, unicode, names, hasReference };
}
