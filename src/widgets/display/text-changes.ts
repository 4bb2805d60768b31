import { diffArrays } from 'diff';

export interface TextChange {
  readonly kind: 'same' | 'removed' | 'added';
  readonly text: string;
}

/** Scripts that write no spaces are compared by character. */
const WORDS = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{M}\p{N}]+|\s+|[^]/gu;
const LINES = /[^\n]+\n?|\n/g;

/** The work grows with the length times the number of edits, so both are limited, and the time as well. */
const MOST_PIECES = 200_000;
const LIMITS = { maxEditLength: 1500, timeout: 250 };

/** Compares by word; where that is too much work, by line; and else as a whole. */
export function textChanges(before: string, after: string): TextChange[] {
  if (before === after) return [{ kind: 'same', text: before }];
  const whole: TextChange[] = [
    { kind: 'removed', text: before },
    { kind: 'added', text: after },
  ];
  return (
    changesBy(WORDS, before, after) ?? changesBy(LINES, before, after) ?? whole.filter(({ text }) => text)
  );
}

function changesBy(piece: RegExp, before: string, after: string): TextChange[] | undefined {
  const old = split(before, piece);
  const current = old && split(after, piece);
  if (!old || !current) return undefined;
  return diffArrays(old, current, LIMITS)?.map(({ added, removed, value }) => ({
    kind: added ? 'added' : removed ? 'removed' : 'same',
    text: value.join(''),
  }));
}

function split(text: string, piece: RegExp): string[] | undefined {
  const pieces: string[] = [];
  for (const [match] of text.matchAll(piece)) if (pieces.push(match) > MOST_PIECES) return undefined;
  return pieces;
}
