import { MAX_STEPS, MORE_STEPS_PER_CHARACTER, PatternLimit } from './limits.js';
import type { Fork, Instruction, Program, Reference } from './program.js';

/** What an entry of the trail asks for when the search comes back to it. */
const OTHER_WAY = 0;
const NOTE_DEAD_END = 1;
const RESTORE_SLOT = 2;
const ENTRY_SIZE = 4;

const UNSET = -1;
const POSITIONS_PER_STEP = 256;

/**
 * One pattern at work on one text. It tries the same ways in the same order as the browser's engine, but never
 * enters a dead end twice, so its time grows with the text and not exponentially.
 */
export class Search {
  steps = 0;
  /** Where each group starts and ends. */
  private readonly slots: number[];
  private readonly trail: number[] = [];
  /** By empty turns and fork, one bit for each position. */
  private readonly deadEnds: (Uint8Array | undefined)[][] = [];
  private readonly limit: number;

  constructor(
    private readonly program: Program,
    readonly text: string,
  ) {
    this.slots = Array<number>(2 * program.tree.names.length);
    this.limit = MAX_STEPS + MORE_STEPS_PER_CHARACTER * text.length;
  }

  /** The slots of the first match at `from` or, unless `sticky`, after it. */
  find(from: number, sticky: boolean): readonly number[] | undefined {
    this.slots.fill(UNSET);
    const start = from > 0 && this.codeAt(from - 1) > 0xffff ? from - 1 : from;
    for (let at = start; at <= this.text.length; at += widthOf(this.codeAt(at))) {
      this.trail.length = 0;
      if (this.run(this.program.start, at)) return this.slots;
      if (sticky) break;
    }
    return undefined;
  }

  private run(start: Instruction, from: number): boolean {
    const { trail, text } = this;
    const floor = trail.length;
    let now = start;
    let at = from;
    // How many of the turns that are under way have yet to take a character.
    let emptyTurns = 0;
    for (;;) {
      if (++this.steps > this.limit) this.refuse();
      const before = at;
      let goesOn = true;
      switch (now.is) {
        case 'done':
          return true;
        case 'character': {
          const code = now.behind ? this.codeBefore(at) : this.codeAt(at);
          goesOn = code !== UNSET && now.accepts(code);
          at += now.behind ? -widthOf(code) : widthOf(code);
          break;
        }
        case 'fork':
          goesOn = !((this.deadEnds[emptyTurns]?.[now.number]?.[at >> 3] ?? 0) & (1 << (at & 7)));
          if (goesOn) trail.push(now.number, at, emptyTurns, OTHER_WAY);
          break;
        case 'assertion':
          now.holds.lastIndex = at;
          goesOn = now.holds.test(text);
          break;
        case 'look':
          goesOn = this.look(now.body, at) !== now.negated;
          break;
        case 'save':
          this.save(now.slot, at);
          break;
        case 'clear':
          for (let slot = 2 * now.groups[0]; slot <= 2 * now.groups[1] + 1; slot++) this.save(slot, UNSET);
          break;
        case 'turn':
          emptyTurns++;
          break;
        case 'turned':
          goesOn = emptyTurns === 0;
          break;
        case 'reference':
          at = this.pastReference(now, at);
          goesOn = at !== UNSET;
      }
      if (goesOn) {
        now = now.next;
        if (at !== before) emptyTurns = 0;
      } else {
        const entry = this.backUp(floor);
        if (entry < floor) return false;
        now = (this.program.forks[trail[entry] as number] as Fork).otherwise;
        at = trail[entry + 1] as number;
        emptyTurns = trail[entry + 2] as number;
      }
    }
  }

  /** Unwinds the trail to the last fork with a way left, and gives its place there. */
  private backUp(floor: number): number {
    const { trail } = this;
    while (trail.length > floor) {
      const task = trail.pop();
      if (task === OTHER_WAY) return trail.push(NOTE_DEAD_END) - ENTRY_SIZE;
      const emptyTurns = trail.pop() as number;
      const at = trail.pop() as number;
      const subject = trail.pop() as number;
      if (task === RESTORE_SLOT) this.slots[subject] = at;
      // With a backreference, the same fork may lead on another time, when a group holds something else.
      else if (!this.program.tree.hasReference) this.noteDeadEnd(subject, at, emptyTurns);
    }
    return UNSET;
  }

  private noteDeadEnd(fork: number, at: number, emptyTurns: number): void {
    const byFork = (this.deadEnds[emptyTurns] ??= []);
    if (!byFork[fork]) this.steps += this.text.length / POSITIONS_PER_STEP;
    if (this.steps > this.limit) this.refuse();
    const bits = (byFork[fork] ??= new Uint8Array((this.text.length >> 3) + 1));
    bits[at >> 3] = (bits[at >> 3] ?? 0) | (1 << (at & 7));
  }

  private save(slot: number, at: number): void {
    this.steps++;
    this.trail.push(slot, this.slots[slot] as number, 0, RESTORE_SLOT);
    this.slots[slot] = at;
  }

  /** A lookaround keeps what its groups hold, but is never entered again for another way. */
  private look(body: Instruction, at: number): boolean {
    const { trail } = this;
    const floor = trail.length;
    if (!this.run(body, at)) return false;
    const entries = trail.splice(floor);
    for (let entry = 0; entry < entries.length; entry += ENTRY_SIZE) {
      if (entries[entry + 3] === RESTORE_SLOT) trail.push(...entries.slice(entry, entry + ENTRY_SIZE));
    }
    return true;
  }

  private pastReference({ groups, twins, behind }: Reference, at: number): number {
    const held = groups.map((group) => textOfGroup(this.text, this.slots, group) ?? '').join('');
    const start = behind ? at - held.length : at;
    const end = start + held.length;
    this.steps += groups.length;
    if (start < 0 || end > this.text.length) return UNSET;
    for (let offset = 0; offset < held.length; this.steps++) {
      const code = this.codeAt(start + offset);
      const expected = this.program.tree.unicode ? (held.codePointAt(offset) ?? 0) : held.charCodeAt(offset);
      if (code !== expected && !twins.test(String.fromCodePoint(expected, code))) return UNSET;
      offset += widthOf(code);
    }
    return behind ? start : end;
  }

  private codeAt(at: number): number {
    if (at < 0 || at >= this.text.length) return UNSET;
    return this.program.tree.unicode ? (this.text.codePointAt(at) as number) : this.text.charCodeAt(at);
  }

  private codeBefore(at: number): number {
    const pair = this.codeAt(at - 2);
    return pair > 0xffff ? pair : this.codeAt(at - 1);
  }

  private refuse(): never {
    const excess = `takes more than its limit of ${this.limit.toLocaleString('en')} steps on this text`;
    throw new PatternLimit(this.program.tree.source, excess);
  }
}

export function textOfGroup(text: string, slots: readonly number[], group: number): string | undefined {
  const start = slots[2 * group] ?? UNSET;
  const end = slots[2 * group + 1] ?? UNSET;
  return start === UNSET || end === UNSET ? undefined : text.slice(start, end);
}

function widthOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}
