import type { Part, Repeat, Tree } from './parse.js';

interface Effort {
  /** In how many ways a part may match at one place. What follows it is tried once for each. */
  ways: number;
  /** The steps that it takes to try them all. */
  steps: number;
}

/** No backtracking engine needs more steps than this for all matches in a text of that length. */
export function worstCase({ root }: Tree, length: number): number {
  return effortOf(root, length).steps * (isAnchored(root) ? 1 : length + 1);
}

function isAnchored(part: Part | undefined): boolean {
  switch (part?.is) {
    case 'assertion':
      return part.source === '^' && !part.flags.includes('m');
    case 'sequence':
      return isAnchored(part.parts[0]);
    case 'choice':
      return part.parts.every(isAnchored);
    case 'group':
      return isAnchored(part.body);
    default:
      return false;
  }
}

function effortOf(part: Part, length: number): Effort {
  switch (part.is) {
    case 'character':
    case 'assertion':
      return { ways: 1, steps: 1 };
    case 'reference':
      return { ways: 1, steps: length + 1 };
    case 'group':
      return effortOf(part.body, length);
    case 'look':
      return { ways: 1, steps: effortOf(part.body, length).steps };
    case 'repeat':
      return effortOfRepeat(part, length);
    case 'choice':
      return part.parts
        .map((option) => effortOf(option, length))
        .reduce((all, next) => ({ ways: all.ways + next.ways, steps: all.steps + next.steps }));
    case 'sequence':
      return part.parts
        .map((item) => effortOf(item, length))
        .reduce((all, next) => ({ ways: all.ways * next.ways, steps: all.steps + all.ways * next.steps }), {
          ways: 1,
          steps: 1,
        });
  }
}

function effortOfRepeat({ body, min, max }: Repeat, length: number): Effort {
  const turn = effortOf(body, length);
  // Beyond the minimum, a turn counts only if it takes a character.
  const turns = Math.min(max, min + length);
  const paths = turn.ways ** turns;
  return { ways: (turns - min + 1) * paths, steps: (turns + 1) * paths * turn.steps };
}
