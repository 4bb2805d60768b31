import { OmniError } from '../errors.js';
import { fromPointer } from '../pointer.js';

/** A place in the form's data, as OmniSchema writes it: `$.a.b`, `$.a["b-c"]`, `a.b` or `@.a`. */
export interface DataPath {
  /** It starts at the enclosing object, such as a row, and not at the root. */
  readonly relative: boolean;
  readonly keys: readonly string[];
}

const STEP = /\.([^.[\]]+)|\.?\[\s*(?:(\d+)|"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)')\s*\]/y;

export function parseDataPath(path: unknown, place: string): DataPath {
  const text = typeof path === 'string' ? path.trim() : '';
  if (text.startsWith('/')) return { relative: false, keys: fromPointer(text) };
  const anchored = /^[$@]($|[.[])/.test(text);
  const steps = anchored ? text.slice(1) : `.${text}`;
  const keys: string[] = [];
  for (STEP.lastIndex = 0; STEP.lastIndex < steps.length;) {
    const [found, name, index, double, single] = STEP.exec(steps) ?? [];
    if (!found) {
      const written = path === undefined ? 'a missing path' : JSON.stringify(path);
      throw new OmniError('schema', `${place}: cannot read ${written}; write a path like $.a.b or @.a.`);
    }
    keys.push(name ?? index ?? (double ?? single ?? '').replace(/\\(.)/g, '$1'));
  }
  return { relative: anchored && text.startsWith('@'), keys };
}
