import { OmniError } from '../../core/errors.js';
import type { Context } from '../context.js';
import { compilePel, traceTemplate, type CompiledPel } from '../pel.js';
import type { Traced } from './origin.js';
import { closingBrace, findOutside, unwrapped } from './scan.js';
import { placed } from './step.js';

export interface Code {
  (root: unknown, context: Context): Promise<unknown>;
  trace(root: unknown, context: Context): Promise<Traced>;
}

const PREFIXES = ['${', '#{'];
const OPERATION =
  /[=!<>]=|[<>*]|&&|\|\||\S\s*\+|\s(=|\?:?)\s|(\w\.[a-z_]\w*|\d)\s+[-/%]\s|\s[-/%]\s+(\d|\w+\.\w)/i;

/**
 * PEL in a place that takes nothing else, so that `${` and `}` are optional. Where they stand inside it, also
 * between quotes, they give a value. `Dear ${name}` is still a text. `place` names it in errors.
 */
export function compileCode(written: unknown, place: string): Code {
  return compile(written, place, PREFIXES, (outline, asCode) => {
    const asText = (): CompiledPel => textCode(unwrapped(String(written)), PREFIXES);
    if (!hasExpression(outline)) return asCode();
    if (!OPERATION.test(outline) && !Array.isArray(written)) return asText();
    try {
      return asCode();
    } catch (thrown) {
      if (Array.isArray(written)) throw thrown;
      return asText();
    }
  });
}

/** Like `compileCode`, for a place where a text would always hold. */
export function compileCondition(
  written: unknown,
  place?: string,
  prefixes: readonly string[] = PREFIXES,
): Code {
  return compile(written, place, prefixes, (outline, asCode) => {
    if (!hasExpression(outline)) return asCode();
    if (/^[\s\0]*$/.test(outline)) return textCode(String(written), prefixes);
    try {
      return asCode();
    } catch (cause) {
      const advice =
        "Write all of it as one expression, such as ${body.amount > 500} or ${body.state == 'open'}.";
      throw new OmniError('expression', `"${String(written).slice(0, 200)}" is no condition. ${advice}`, {
        cause,
      });
    }
  });
}

function compile(
  written: unknown,
  place: string | undefined,
  prefixes: readonly string[],
  choose: (outline: string, asCode: () => CompiledPel) => CompiledPel,
): Code {
  const fail = (thrown: unknown): never => {
    throw place ? placed(thrown, place) : thrown;
  };
  let code: CompiledPel = {
    evaluate: () => Promise.resolve(written),
    trace: () => Promise.resolve({ value: written }),
  };
  try {
    if (typeof written === 'string' || Array.isArray(written)) {
      const text = [written].flat().map(String).map(unwrapped).join(';\n');
      const { source, outline } = bound(text, prefixes);
      code = choose(outline, () => compilePel(source, { text }));
    }
  } catch (thrown) {
    fail(thrown);
  }
  return Object.assign((root: unknown, context: Context) => code.evaluate(root, context).catch(fail), {
    trace: (root: unknown, context: Context) => code.trace(root, context).catch(fail),
  });
}

function textCode(text: string, prefixes: readonly string[]): CompiledPel {
  const trace: CompiledPel['trace'] = (root, context) => traceTemplate(text, root, context, prefixes);
  return { trace, evaluate: async (root, context) => (await trace(root, context)).value };
}

/** Whether an expression stands outside all brackets, as it would in a text. */
function hasExpression(outline: string): boolean {
  return findOutside(outline, (index) => outline[index] === '\0') >= 0;
}

/** The code with `'a${b}'` as `('a' + (b ?: '') + '')`, and its outline: `\0` for an expression, `''` for a text. */
function bound(code: string, prefixes: readonly string[]): { source: string; outline: string } {
  let [source, outline, quote, text] = ['', '', '', ''];
  let isJoined = false;
  for (let index = 0; index < code.length; index++) {
    const character = code.charAt(index);
    const prefix = prefixes.find((one) => code.startsWith(one, index));
    const end = prefix ? closingBrace(code, index + prefix.length - 2) : -1;
    const inner = end < 0 ? '' : code.slice(index + (prefix?.length ?? 0), end);
    if (inner.trim() && !(quote && inner.startsWith(quote))) {
      // Inside a selection, bare names are those of the item.
      const root = /[?!^$]\[/.test(outline) && /^\s*(body|vars?|headers)\b/.test(inner) ? '#root.' : '';
      const expression = `(${root}${bound(inner, prefixes).source})`;
      if (quote) [text, isJoined] = [`${text}${quote} + (${expression} ?: '') + ${quote}`, true];
      else [source, outline] = [source + expression, `${outline}\0`];
      index = end;
    } else if (!quote && `'"`.includes(character)) [quote, text, isJoined] = [character, character, false];
    else if (!quote) [source, outline] = [source + character, outline + character];
    else if (character !== quote) text += character;
    else if (code[index + 1] === quote) text += character + code.charAt(++index);
    else {
      source += isJoined ? `(${text}${quote})` : text + quote;
      [outline, quote] = [`${outline}''`, ''];
    }
  }
  return { source: quote ? source + text : source, outline };
}
