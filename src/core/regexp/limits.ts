import { OmniError } from '../errors.js';

export const MAX_STEPS = 10_000_000;
export const MORE_STEPS_PER_CHARACTER = 10;
export const MAX_INSTRUCTIONS = 200_000;

const LONGEST_QUOTE = 60;

export class PatternLimit extends OmniError {
  constructor(source: string, excess: string) {
    const quoted = source.length > LONGEST_QUOTE ? `${source.slice(0, LONGEST_QUOTE)}…` : source;
    super('limit', `The regular expression /${quoted}/ ${excess}.`);
  }
}
