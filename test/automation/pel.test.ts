import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { MemoryStorage } from '../../src/automation/memory-storage.js';
import { assignPel, compilePel, evaluatePel, interpolate } from '../../src/automation/pel.js';
import { createContext } from '../../src/automation/runtime.js';

const context = createContext({}, new MemoryStorage());
const data = () => ({
  title: 'Lamp',
  count: 9,
  weight: 1.25,
  none: null,
  sizes: [4, 8, 15],
  shelf: { top: 3, low: 0 },
  parts: [
    { id: 'foot', grams: 400 },
    { id: 'bulb', grams: 30 },
  ],
});
const value = (source, root = data()) => evaluatePel(source, root, context);

function gives(cases) {
  for (const [source, expected] of cases)
    it(source, async () => assert.deepEqual(await value(source), expected));
}

describe('PEL operators', () =>
  gives([
    ['count / 2', 4],
    ['-count / 2', -4],
    ['count / 2.0', 4.5],
    ['weight * 4 / 2', 2.5],
    ['{2.0}[0] / 4', 0.5],
    ['2 ^ 10 mod 1000', 24],
    ["'' + weight * 4 + ' ' + 1e7 + ' ' + sizes", '5.0 1.0E7 4,8,15'],
    ["'-' * 3", '---'],
    ["count == '9'", false],
    ['none < 0 AND sizes == {4, 8, 15}', true],
    ["'yes' and not 'off'", true],
    ['count between {1, 9}', true],
    ["none ?: '' ?: 0 ?: 1", 0],
    ["title matches 'am'", false],
    [String.raw`title matches '(?i)\p{Lower}+'`, true],
    [String.raw`'a-.@' matches '[\w-.]+\@'`, true],
  ]));

describe('PEL paths', () =>
  gives([
    ['shelf.middle', null],
    ['none?.a?.size()', null],
    ['none?.![a]', null],
    ['shelf[top]', 3],
    ['sizes[shelf.low]', 4],
    ['parts.?[grams > #root.count * 10].![id]', ['foot']],
    ['parts.^[grams > 0].id + parts.$[grams > 0].id', 'footbulb'],
    ['shelf.?[value > 0]', { top: 3 }],
    ['sizes.![{half: #this / 2.0}]', [{ half: 2 }, { half: 4 }, { half: 7.5 }]],
    ['#{#{count}}', 9],
    ['#a = 2.0; count++; count / #a;', 5],
  ]));

describe('Java methods', () =>
  gives([
    ['title.substring(1, 3).toUpperCase()', 'AM'],
    ["'a;b;;'.split(';')", ['a', 'b']],
    ["'a;b;c'.split(';', 2)", ['a', 'b;c']],
    ["title.replace('a', '$0') + title.replaceAll('(a)(m)', '$2$1')", 'L$0mpLmap'],
    ['parts.toString()', '[{id=foot, grams=400}, {id=bulb, grams=30}]'],
    ['sizes.add(2.0); sizes.remove(0); sizes', [8, 15, 2]],
    ["shelf.put('size', 1); {shelf.size, shelf.size()}", [1, 3]],
  ]));

describe('PEL errors', () => {
  for (const [source, message] of [
    ['count +', /column 8: expected a value, but the expression ends/],
    ['count +\n none.a', /line 2, column 7: cannot read "a" of null/],
    ['count / 0', /column 7: division by zero/],
    ['sizes[3]', /index 3 is out of range/],
    ["'open", /column 1: this quote is never closed/],
    ['title.wait()', /column 7: the method wait\(\) is not supported/],
    ['title.substring()', /takes 1 to 2 arguments, not 0/],
    ['T(System).exit(1)', /Java type.* is not supported/],
    ["new File('a')", /"new" is not supported/],
    ["title matches 'a*+'", /possessive quantifier is not supported/],
    ['@hash.md5(title)', /the util @hash is not supported/],
    ['@text.constructor()', /@text.constructor\(\) is not supported/],
    ['9007199254740991 + 1', /past 2\^53/],
    ['shelf.self = {shelf}', /cannot contain itself/],
  ]) {
    it(source, () => assert.rejects(value(source), { code: 'expression', message }));
  }

  it('catches a misspelt name in a pipeline', async () => {
    const message = { body: 1, vars: { a: 2 }, headers: {} };
    await assert.rejects(value('bdoy', message), /"bdoy" is not defined/);
    assert.equal(await value('var.a', message), 2);
  });
});

describe('PEL limits', () => {
  for (const [name, source] of [
    ['nested loops', '#l = @data.integerList(1, 9999); #l.![#l.?[false]]'],
    ['a list that doubles', `sizes${'.![{#this, #this}]'.repeat(40)}`],
    ['a text that doubles', 'title = title + title;'.repeat(40)],
    ['deep nesting', '('.repeat(5000)],
    ['an expression that calls itself', "title = '@data.select(#root, title)'; @data.select(#root, title)"],
  ]) {
    it(`stops ${name}`, () => assert.rejects(value(source), { code: 'limit' }));
  }

  it('reaches no prototype', async () => {
    const root = data();
    assert.deepEqual(await value("{constructor, __proto__, shelf['toString']}"), [null, null, null]);
    for (const source of ['title.constructor', 'sizes.__proto__', 'sizes.push(1)', '__proto__.bad = 1']) {
      await assert.rejects(value(source), { code: 'expression' });
    }
    await assignPel('__proto__.bad', 1, root, context);
    await assignPel('shelf.constructor.prototype.bad', 1, root, context);
    await value("@data.set({:}, '__proto__.bad', 1); @data.jmespath(shelf, 'merge(@).__proto__').bad = 1");
    assert.deepEqual(Object.getOwnPropertyDescriptor(root, '__proto__').value, { bad: 1 });
    assert.equal({}.bad, undefined);
  });

  it('works through 100,000 items, in one expression or one by one', async () => {
    const items = Array.from({ length: 100_000 }, (_, id) => ({ id, name: ` n${id} ` }));
    const names = await value('items.?[id % 2 == 0].![{name: @text.trim(name)}]', { items });
    assert.deepEqual([names.length, names.at(-1)], [50_000, { name: 'n99998' }]);
    const double = compilePel('item.id = item.id * 2');
    for (const item of items) await double.evaluate({ item, items }, context);
    assert.equal(items.at(-1).id, 199_998);
  });
});

describe('interpolate', () => {
  const fill = (text, root = data(), prefixes = undefined) => interpolate(text, root, context, prefixes);

  it('keeps the type of one whole expression', async () => {
    assert.deepEqual(await fill("${{a: '}'}}"), { a: '}' });
    assert.deepEqual(await fill('#{sizes}\n'), [4, 8, 15]);
    assert.equal(await fill('${title}\n'), 'Lamp\n');
  });

  it('writes values as Java does, and null as nothing', async () => {
    assert.equal(
      await fill("it's ${weight * 4} #{shelf} ${sizes}${none}"),
      "it's 5.0 {top=3, low=0} [4, 8, 15]",
    );
  });

  it('never evaluates a result', async () => {
    assert.equal(await fill('${a}${b}', { a: '$', b: '{1} ${2}' }), '${1} ${2}');
  });

  it('takes other prefixes', async () => {
    assert.equal(await fill('${count} %{count}', data(), ['%']), '${count} 9');
  });

  it('gives the position in the whole text', () =>
    assert.rejects(fill('ab ${count'), /column 11: expected "}"/));

  it('waits for the lazy vars that are read, and for no others', async () => {
    const asked = [];
    const vars = {};
    for (const name of ['a', 'b']) {
      Object.defineProperty(vars, name, { get: async () => ({ place: asked.push(name) }) });
    }
    assert.equal(await fill('${vars.b.place}', { vars }), 1);
    assert.deepEqual(asked, ['b']);
    assert.deepEqual(await fill('${vars}', { vars }), { a: { place: 2 }, b: { place: 3 } });
  });
});

describe('assignPel', () => {
  it('creates the missing maps and lists, and keeps the others', async () => {
    const root = { order: { id: 1 } };
    await assignPel("${order.lines[0]['unit price']}", '${1}', root, context);
    assert.deepEqual(root, { order: { id: 1, lines: [{ 'unit price': '${1}' }] } });
  });

  it('refuses what is no place', () =>
    assert.rejects(assignPel('a + 1', 1, {}, context), /nothing can be assigned/));
});
