import { report, type Source } from '../failure.js';
import { toExpression, toScript, type Expression, type Script } from '../program.js';
import { javascript } from './language.js';
import { parseExpression, parseScript } from './syntax/parse.js';

export type { Expression, Script, Variables } from '../program.js';

/** Compiles a rule or formula. `place` says where it stands, for errors. */
export function compileExpression(source: string, place: string): Expression {
  return compile({ text: source, place }, (source) =>
    toExpression({ language: javascript, source, ...parseExpression(source.text) }),
  );
}

/** Compiles statements, with `await` and `return` allowed at the top. */
export function compileScript(source: string, place: string): Script {
  return compile({ text: source, place }, (source) => {
    const { locals, ...parsed } = parseScript(source.text);
    return toScript({ language: javascript, source, ...parsed }, locals);
  });
}

function compile<Compiled>(source: Source, build: (source: Source) => Compiled): Compiled {
  try {
    return build(source);
  } catch (thrown) {
    throw report(thrown, source);
  }
}
