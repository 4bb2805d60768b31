import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { OmniError } from '../../../../src/core/errors.js';
import { agrees, evaluate, run, sample } from './oracle.js';

const oneOf = (words: string) => fc.constantFrom(...words.trim().split(/\s+/));
const code = (parts: TemplateStringsArray, ...holes: fc.Arbitrary<string>[]) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));

const atom = oneOf(`0 1 2 (-1) (1.5) NaN '' 'a' '2' ',' true false null undefined [] [0] ['b','a'] ({})
  n s none list data data.a data.b.c data.rows`);
const small = oneOf(`0 1 2 -1 '1' 'b' ',' null undefined NaN [1] 1.5`);

const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const e = tie('expression');
  const operator = oneOf('+ + - * / % ** == != === !== < <= > >= && || ?? & | ^ << >> >>> in ,');
  const args = fc.array(small, { maxLength: 2 }).map(String);
  const textMethod =
    oneOf(`at charAt concat endsWith includes indexOf lastIndexOf padEnd padStart repeat replace
    replaceAll slice split startsWith substring toUpperCase trim search`);
  const listMethod = oneOf(
    'at concat flat includes indexOf lastIndexOf join slice fill splice push sort reverse',
  );
  const visitor = oneOf('map filter find findIndex some every flatMap reduce');
  const global = oneOf(`Number String Boolean parseInt parseFloat isNaN Math.max Math.round JSON.stringify
    Object.keys Object.values Object.entries Array.isArray Array.from encodeURIComponent`);
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      atom,
      code`(${e} ${operator} ${e})`,
      code`(${atom} ${operator} ${atom})`,
      code`(${oneOf('! - + ~ typeof')} ${e})`,
      code`(${e} ? ${e} : ${e})`,
      code`[${e}, ...${e}]`,
      code`({ a: ${e}, ...${e} })`,
      code`\`\${${e}}-\``,
      code`((${e})${oneOf('.length .a ?.a [0] ?.[1]')})`,
      code`String(${e}).${textMethod}(${args})`,
      code`[].concat(${e}).${listMethod}(${args})`,
      code`[].concat(${e}).${visitor}((n, s) => ${e})`,
      code`${global}(${e})`,
    ),
  };
});

const { statement } = fc.letrec<{ statement: string }>((tie) => {
  const s = tie('statement');
  const place = oneOf('n s data.a data.x list[1]');
  const jump = oneOf('; ; break; continue;');
  return {
    statement: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      code`${place} ${oneOf('= += -= ||= &&= ??=')} structured(${expression});`,
      code`data.y = ${place}${oneOf('++ --')};`,
      code`if (${expression}) { ${s} } else { ${s} }`,
      code`{ let n = ${small}; ${s} }`,
      code`for (let i = 0; i < 2; i++) { ${s} ${jump} ${s} }`,
      code`for (const n of [1, 'a']) { try { ${s} ${jump} } catch { ${s} } finally { ${s} } }`,
      code`switch (${atom}) { case 1: ${s} default: ${s} break; case 'a': ${s} }`,
      code`await (async (s) => { ${s} })(${small});`,
      code`if (${atom}) return ${expression};`,
    ),
  };
});

test('random expressions agree with the engine', async () => {
  let ran = 0;
  const property = fc.asyncProperty(expression, async (source) => {
    ran += Number(await agrees(source, 'expression'));
  });
  await fc.assert(property, { seed: 1, numRuns: 3000 });
  assert.ok(ran > 1500, 'most of them give a value');
});

test('random scripts agree with the engine', async () => {
  // Copying what is stored keeps the data free of cycles, which the engine allows and we refuse.
  const copy = `const structured = (v) => (typeof v === 'object' ? JSON.parse(JSON.stringify(v)) : v);`;
  let ran = 0;
  const property = fc.asyncProperty(fc.array(statement, { minLength: 1, maxLength: 3 }), async (body) => {
    ran += Number(await agrees(`${copy} ${body.join(' ')} return [n, s]`, 'script'));
  });
  await fc.assert(property, { seed: 2, numRuns: 500 });
  assert.ok(ran > 150, 'many of them run to their end');
});

test('damaged code gives a value or an OmniError, and an expression changes nothing', async () => {
  const token =
    oneOf(`( ) [ ] { } . , ; = => ... ?. \` ' / \\ # new delete await async class this function yield
    .constructor .__proto__ .prototype .call .pop() .sort() Object Math Promise Date 1n 1e9`);
  const damaged = fc
    .tuple(fc.oneof(expression, statement), fc.nat(), fc.nat(2), token)
    .map(([source, at, cut, extra]) => {
      const index = at % (source.length + 1);
      return source.slice(0, index) + extra + source.slice(index + cut);
    });
  const property = fc.asyncProperty(fc.oneof(damaged, damaged, fc.string()), async (source) => {
    const isOurs = (error: unknown) => assert.ok(error instanceof OmniError, String(error));
    const variables = sample();
    await (async () => evaluate(source, variables))().catch(isOurs);
    assert.deepEqual(variables, sample());
    await run(source, { ...variables, structured: structuredClone }).catch(isOurs);
  });
  await fc.assert(property, { seed: 3, numRuns: 2000 });
});
