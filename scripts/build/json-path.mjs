import { resolve } from 'node:path';

const FILE = /jsonpath-rfc9535.*construct-regex\.js$/;
const CALL = 'RegExp(toEcmaScriptPattern(';

/** The library has no way to be given another engine for `match()` and `search()`, where `(a+)+` would hang a page. */
export function guardedJsonPath() {
  return {
    name: 'guarded-json-path',
    transform(code, id) {
      if (!FILE.test(id)) return null;
      if (!code.includes(CALL)) this.error(`${id} no longer has "${CALL}".`);
      const guard = JSON.stringify(resolve('src/core/regexp/guarded-regexp.ts'));
      return `import { GuardedRegExp } from ${guard};\n${code.replace(CALL, `new Guarded${CALL}`)}`;
    },
  };
}
