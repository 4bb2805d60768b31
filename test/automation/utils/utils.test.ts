import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { MemoryStorage } from '../../../src/automation/memory-storage.js';
import { evaluatePel } from '../../../src/automation/pel.js';
import { createContext } from '../../../src/automation/runtime.js';

process.env.TZ = 'Europe/Vienna';

const user = {
  username: 'rw',
  firstName: 'Rita',
  lastName: 'Weiss',
  email: 'rw@example.org',
  locale: 'de',
  roles: ['CLERK'],
};
const echo = { run: ({ parameters }) => parameters };
const context = createContext({ user, commands: { echo, 'function.run': echo } }, new MemoryStorage());
const value = (source) => evaluatePel(source, {}, context);

const CASES = {
  calc: [
    ["sum({0.1, '0.2', null, 'x'})", 0.3],
    ['sum({1.5, 1.5}) / 2', 1.5],
    ['avg({1, 1, 2})', 1.33],
    ["round(1.005, 2, 'HALF_UP')", 1.01],
    ["round(-2.5, 0, 'HALF_EVEN')", -2],
    ["round(-0.001, 2, 'FLOOR')", -0.01],
    ['roundUp(1201, -2)', 1300],
    ['roundDown(0.999, 2)', 0.99],
  ],
  convert: [
    ["toBase64('Öl')", 'w5Zs'],
    ["fromBase64('w5Zs')", 'Öl'],
    ["toByteArray('Ö').length", 2],
    [`toJson('{"a": [1,],}')`, { a: [1] }],
    ["toInteger('true') + @convert.toLong('') + @convert.toLong(' 41 ')", 42],
    ["toBoolean('-1') or @convert.toBoolean('False') or @convert.toBoolean(null)", false],
    ["toDecimal('1.234,50 €')", 1234.5],
    ["toDecimal('12.5')", 12.5],
    ["toDecimal('-1,234', 'en') / 4", -308.5],
    ["toDecimalString(1234.5, '#,##0.00 €', ',')", '1.234,50 €'],
    ["toDecimalString(0.125, '.')", '0.12'],
  ],
  data: [
    ["set({a: 1}, 'b.c[0].d', 2)", { a: 1, b: { c: [{ d: 2 }] } }],
    ["put({:}, 'a.b', 1)", { 'a.b': 1 }],
    ["get({a: {b: 1}}, 'a.c')", null],
    ["has({a: {b: 0}}, 'a.b')", true],
    ['keys(null)', []],
    ["select({a: {b: 1}}, 'a.b')", 1],
    ["select({a: {b: 1}, c: 2}, 'a.b AS x', 'c')", { x: 1, c: 2 }],
    ['integerList(2, 4)', [2, 3, 4]],
    ['type(2.0) + @data.type({}) + @data.type({:})', 'NUMBERARRAYOBJECT'],
    ["jmespath({{n: 1}, {n: 5}}, '[?n > `2`].n')", [5]],
  ],
  date: [
    ["format('2027-03-31T22:30:00Z', 'EEEE, d. MMMM yyyy HH:mm Z')", 'Donnerstag, 1. April 2027 00:30 +0200'],
    [`format(0, "uuuu-MM-dd'T'HH:mm:ss.SSSXXX")`, '1970-01-01T01:00:00.000+01:00'],
    ["format('02/03/2027', 'dd/MM/yyyy', 'yyyy-MM-dd')", '2027-03-02'],
    ["format('20270302 0915', 'yyyyMMdd HHmm', 'd.M. H:mm')", '2.3. 9:15'],
    [`format('2027-03-02T09:15:00.250Z', "yyyy-MM-dd'T'HH:mm:ss.SSSX", 'HH:mm:ss.SSS')`, '10:15:00.250'],
    ["guessAndFormat('2.3.2027', 'yyyy-MM-dd')", '2027-03-02'],
    ["year('2027-01-01')", '2027'],
    ["parseToInstant('2027-07-01T12:00')", '2027-07-01T10:00:00.000Z'],
    ['isExpired(0, 100, 0.5, 50) and !@date.isExpired(0, 100, 0.5, 49)', true],
    ["isOverdue('2001-01-01')", true],
    ["beginOfMonth('2027-01-31', 1)", Date.parse('2027-02-01T00:00+01:00')],
    ["beginOfWeek('2027-03-28T12:00', 1, 1)", Date.parse('2027-03-29T00:00+02:00')],
    ["now('yyyy') matches '\\d{4}' and @date.now('Asia/Tokyo', 'ja').contains('/')", true],
  ],
  list: [
    ['first({})', null],
    ['add(@list.add({1}, null), null, false)', [1, null]],
    ['remove({1, 2}, 0)', [2]],
    ['contains({1, 2}, {3, 2})', true],
    ["sublist({4, 5, 6}, '1:2')", [5, 6]],
    ["sublist({4, 5, 6}, 'last')", [6]],
    ["sublist({4, 5, 6}, ':0')", [4]],
  ],
  text: [
    ['trim(null)', null],
    ["firstCharUpper('éa')", 'Éa'],
    ["isAllEmpty(' ', null)", true],
    ["contains('Lamp', {'x', 'AM'})", true],
    ["matches('a 12-3', '(\\d+)-(\\d)')", ['12-3', '12', '3']],
    ["split('a.b', '.')", ['a', 'b']],
    ["prefix('a-b', '-') + @text.suffix('a-b', '-') + @text.substring('ab', 5)", 'ab'],
    ["shorten('abcdef', 3)", 'abc...'],
    ["leftPad(42, 5, '0')", '00042'],
    ["concat('/', 'a', null, {1, 2})", 'a/1/2'],
    ["concatAndFormat('; ', {{n: 1}, {n: 2}}, 'n * 2')", '2; 4'],
    ["format('%-3s|%05d|%,.2f|%x|%1$S%%', 'a', -42, 1234.565, 255)", 'a  |-0042|1,234.57|ff|A%'],
    ["toAlphaNumeric('Grüße 1!')", 'Gruesse_1_'],
    [
      `toHtml('<b>\nhttps://example.org/?a&b".')`,
      '&lt;b&gt;<br><a href="https://example.org/?a&amp;b">https://example.org/?a&amp;b</a>&quot;.',
    ],
    ["escapeCsvValue('=1,2')", `"'=1,2"`],
    ["random(12) matches '\\w{12}'", true],
    ["lang('Wo ist die Post?')", 'de'],
  ],
  json: [
    ['stringify({a: {2.0}})', '{"a":[2]}'],
    [`path('{"a": [{"b": 1}]}', '$.a[0].b')`, 1],
    ["path({a: {{b: 1}}}, 'a[*].b')", [1]],
  ],
  user: [
    ['emailAndDisplayName', 'Rita Weiss <rw@example.org>'],
    ["hasPermission('CLERK') and !@user.hasPermission('BOSS')", true],
  ],
  util: [['toList(@util.getLoggedInUser())', ['rw']]],
  command: [["call('echo', {a: '${1}', b: 2.0})", { a: '${1}', b: 2 }]],
  function: [["run('f', {1})", { name: 'f', args: [1] }]],
};

for (const [util, cases] of Object.entries(CASES)) {
  describe(`@${util}`, () => {
    for (const [call, expected] of cases)
      it(call, async () => assert.deepEqual(await value(`@${util}.${call}`), expected));
  });
}

describe('@property', () => {
  it('writes and reads the store', async () => {
    const path = 'global/app/shop/config/app';
    assert.equal(await value(`@property.value('${path}')`), null);
    await value(`@property.updateValue('${path}', {owner: 'rw'})`);
    assert.deepEqual(await value("@property.values('global/app/*/config/*').![owner]"), ['rw']);
    assert.equal(await value(`@property.lazy('${path}#owner.length()')`), 2);
    assert.equal(await value("@property.lazy('global/app/shop/config/shop#owner')"), 'rw');
    assert.equal(await value(`@resolve.uri('uri:property:${path}').owner`), 'rw');
    assert.match(await value(`@property.get('${path}').path`), /config\/app$/);
    assert.equal(await value(`@property.value('${path}#1 + 1')`), null);
  });
});

describe('a util that is given bad input', () => {
  for (const [source, message] of [
    ["@calc.round(1.25, 1, 'UNNECESSARY')", /would have to be rounded/],
    ["@convert.toDecimal('n/a')", /"n\/a" is no number/],
    ["@date.format('2027-02-30', 'yyyy')", /a date is needed/],
    ["@date.format(0, 'yyyy at')", /the letter t is not supported/],
    ["@json.load('{')", /is not valid JSON/],
    ["1 + @command.call('no.such')", /column 5: .*no\.such/],
  ]) {
    it(source, () => assert.rejects(value(source), { name: 'OmniError', message }));
  }
});
