import { OmniError } from '../../core/errors.js';
import { textOf, type Json } from '../../core/json.js';
import { closingBrace } from '../pipeline/scan.js';

/** Only these are the pipeline's. A script may well build a template with `${name}` in it. */
const EXPRESSION = /[$#]\{\s*(@|(body|vars?|headers|request)\b)/y;
/** Comments and template literals, whose `${}` is JavaScript's own, and what is most likely a regular expression. */
const SKIPPED =
  /\/\/.*|\/\*[^]*?\*\/|`(?:\\[^]|[^`\\])*`|(?<=(?:^|[(,=:!&|?;]|return)\s*)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y;

/** JavaScript with a variable for each expression of the pipeline, inside quotes or not. `values` gains them. */
export async function bindScript(
  code: string,
  fill: (written: string) => Promise<unknown>,
  values: Record<string, unknown>,
): Promise<string> {
  if (!new RegExp(EXPRESSION.source).test(code)) return code;
  let [source, quote, opening, isJoined] = ['', '', 0, false];
  for (let index = 0; index < code.length;) {
    const skipped = quote ? undefined : matchAt(SKIPPED, code, index);
    const end = matchAt(EXPRESSION, code, index) ? closingBrace(code, index) + 1 : 0;
    const token = skipped ?? code.slice(index, end || index + (code[index] === '\\' ? 2 : 1));
    index += token.length;
    if (skipped && /^\/[^/*]/.test(skipped) && new RegExp(EXPRESSION.source).test(skipped)) {
      const advice = 'Compare with includes(), startsWith() or === instead.';
      throw new OmniError(
        'expression',
        `A value cannot stand in the regular expression ${skipped}. ${advice}`,
      );
    }
    if (end) {
      const name = `$value${Object.keys(values).length + 1}`;
      const value = await fill(token);
      values[name] = quote ? textOf(value as Json) : value;
      source += quote ? `${quote} + ${name} + ${quote}` : `(${name})`;
      isJoined = true;
    } else if (token === quote) {
      source = isJoined ? `${source.slice(0, opening)}(${source.slice(opening)}${quote})` : source + quote;
      quote = '';
    } else {
      if (!quote && /^['"]$/.test(token)) [quote, opening, isJoined] = [token, source.length, false];
      source += token;
    }
  }
  return source;
}

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}
