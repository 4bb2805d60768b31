import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { MemoryStorage } from '../../src/automation/memory-storage.js';
import { assignPel, evaluatePel, interpolate } from '../../src/automation/pel.js';
import { createContext } from '../../src/automation/runtime.js';
import { OmniError } from '../../src/core/errors.js';
import { compileJuel } from '../../src/core/expression/juel/index.js';

const context = createContext({}, new MemoryStorage());
const data = () => ({ n: 3, s: 'ab', list: [1, { n: 2 }], map: { s: 'x', list: [] } });
const oneOf = (words) => fc.constantFrom(...words.split(' '));

const atom = oneOf("n s list map null true 0 2.0 'a' '__proto__' __proto__ constructor");
const operator = oneOf('+ - * / % == < and or ?: = ; matches');
const link = oneOf(
  '.n .list .__proto__ .constructor .prototype ?.s [0] .size() .![#this] .?[true] .values()',
);
const method = oneOf('get put add addAll remove concat split toString');
const { term } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 3 },
    atom,
    fc.tuple(tie('term'), operator, tie('term')).map((parts) => `(${parts.join(' ')})`),
    fc.tuple(tie('term'), link).map((parts) => parts.join('')),
    fc
      .tuple(tie('term'), method, fc.array(tie('term'), { maxLength: 2 }))
      .map(([a, name, args]) => `${a}.${name}(${args})`),
    fc.tuple(tie('term'), tie('term')).map(([a, b]) => `{${a}: {${b}}}`),
  ),
}));
const soup = fc
  .array(fc.oneof(atom, operator, link, oneOf('( ) [ ] { } ${ \' " \\ , : ? @ # !')))
  .map((parts) => parts.join(''));
const sources = fc.oneof(term, term, soup, fc.string({ unit: 'binary' }));

for (const [name, evaluate] of Object.entries({
  'a PEL expression': (source) => evaluatePel(source, data(), context),
  'a PEL text': (source) => interpolate(`a \${${source}}`, data(), context),
  'a PEL target': (source) => assignPel(source, 1, data(), context).then(() => null),
  'a JUEL text': async (source) => compileJuel(`\${${source}}`).run(data()),
})) {
  it(`anything as ${name} gives plain data or an OmniError with a position`, async () => {
    let values = 0;
    const property = fc.asyncProperty(sources, (source) =>
      evaluate(source).then(
        (result) => {
          values++;
          assert.deepEqual(result, structuredClone(result));
        },
        (error) => {
          assert.ok(error instanceof OmniError);
          assert.match(error.message, /line \d+, column \d+: /);
          assert.doesNotMatch(error.message, /Cannot read properties|is not iterable/);
        },
      ),
    );
    await fc.assert(property, { seed: 7, numRuns: 1500 });
    assert.ok(values > 50);
    assert.deepEqual([Object.keys(Object.prototype), Object.keys(Array.prototype)], [[], []]);
  });
}
