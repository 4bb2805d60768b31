import { MAX_INSTRUCTIONS, PatternLimit } from './limits.js';
import type { Part, Repeat, Tree } from './parse.js';

/** Each instruction names the one that follows it. */
export type Instruction =
  | { readonly is: 'done' }
  | Fork
  | ({ readonly next: Instruction } & (
      | { readonly is: 'character'; readonly accepts: (code: number) => boolean; readonly behind: boolean }
      | { readonly is: 'assertion'; readonly holds: RegExp }
      | { readonly is: 'look'; readonly body: Instruction; readonly negated: boolean }
      | { readonly is: 'save'; readonly slot: number }
      | { readonly is: 'clear'; readonly groups: Repeat['groups'] }
      /** These stand around a turn of a repetition, which fails if it takes no character. */
      | { readonly is: 'turn' | 'turned' }
      | Reference
    ));

export interface Fork {
  readonly is: 'fork';
  readonly number: number;
  next: Instruction;
  otherwise: Instruction;
}

export interface Reference {
  readonly is: 'reference';
  /** Groups in different options may share a name. */
  readonly groups: readonly number[];
  /** Matches two characters that count as the same. */
  readonly twins: RegExp;
  readonly behind: boolean;
}

export interface Program {
  readonly tree: Tree;
  readonly start: Instruction;
  readonly forks: readonly Fork[];
}

const DONE: Instruction = { is: 'done' };

/** Counted repetitions are written out, so that an instruction and a position say all about what may follow. */
export function compile(tree: Tree): Program {
  const forks: Fork[] = [];
  const characters = new Map<Part, (code: number) => boolean>();
  let size = 0;

  function fork(next: Instruction, otherwise: Instruction): Fork {
    const made: Fork = { is: 'fork', number: forks.length, next, otherwise };
    forks.push(made);
    return made;
  }

  function link(part: Part, next: Instruction, behind: boolean): Instruction {
    if (++size > MAX_INSTRUCTIONS) {
      const limit = MAX_INSTRUCTIONS.toLocaleString('en');
      throw new PatternLimit(
        tree.source,
        `has more than ${limit} parts once its repetitions are written out`,
      );
    }
    switch (part.is) {
      case 'character': {
        const accepts = characters.get(part) ?? characterTest(part.source, part.flags);
        characters.set(part, accepts);
        return { is: 'character', next, accepts, behind };
      }
      case 'assertion':
        return { is: 'assertion', next, holds: new RegExp(part.source, `${part.flags}y`) };
      case 'sequence': {
        const lastFirst = behind ? part.parts : [...part.parts].reverse();
        return lastFirst.reduce((rest, item) => link(item, rest, behind), next);
      }
      case 'choice':
        return part.parts
          .map((option) => link(option, next, behind))
          .reduceRight((others, option) => fork(option, others));
      case 'group': {
        const [opening, closing] = behind ? [1, 0] : [0, 1];
        const end: Instruction = { is: 'save', next, slot: 2 * part.number + closing };
        return { is: 'save', next: link(part.body, end, behind), slot: 2 * part.number + opening };
      }
      case 'look':
        return { is: 'look', next, body: link(part.body, DONE, part.behind), negated: part.negated };
      case 'reference': {
        const groups = tree.names.flatMap((name, number) =>
          [name, number].includes(part.group) ? number : [],
        );
        return { is: 'reference', next, groups, twins: new RegExp('^([^])\\1$', part.flags), behind };
      }
      case 'repeat':
        return linkRepeat(part, next, behind);
    }
  }

  function linkRepeat(
    { body, min, max, lazy, groups }: Repeat,
    exit: Instruction,
    behind: boolean,
  ): Instruction {
    const turn = (next: Instruction): Instruction => {
      const start = link(body, next, behind);
      return groups[0] > groups[1] ? start : { is: 'clear', next: start, groups };
    };
    const optionalTurn = (after?: Instruction): Fork => {
      const entry = fork(exit, exit);
      const next = after ?? entry;
      entry[lazy ? 'otherwise' : 'next'] =
        body.is === 'character' ? turn(next) : { is: 'turn', next: turn({ is: 'turned', next }) };
      return entry;
    };
    let start = exit;
    if (max === Infinity) start = optionalTurn();
    else for (let count = min; count < max; count++) start = optionalTurn(start);
    for (let count = 0; count < min; count++) start = turn(start);
    return start;
  }

  return { tree, forks, start: link({ is: 'group', number: 0, body: tree.root }, DONE, false) };
}

function characterTest(source: string, flags: string): (code: number) => boolean {
  const pattern = new RegExp(source, flags);
  const known: boolean[] = [];
  return (code) => (known[code] ??= pattern.test(String.fromCodePoint(code)));
}
