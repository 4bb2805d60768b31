import type { Language } from '../run.js';
import { entries, items, toText } from './convert.js';
import { globals } from './library/globals.js';
import { read } from './read.js';
import { binary, shortCircuits, unary } from './operators.js';
import { remove, write } from './write.js';

export const javascript: Language = {
  globals,
  unary,
  binary,
  shortCircuits,
  isTrue: Boolean,
  read,
  write,
  remove,
  toKey: toText,
  items,
  entries,
};
