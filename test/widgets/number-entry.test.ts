import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { mockApi } from '../support/api.js';
import { eventually, mountForm, object, press, text, wordsOf } from '../support/form.js';

const number = (subType?: string, metadata = {}) => ({
  type: 'number',
  metadata: { sub_type: subType, ...metadata },
});
const amount = number('currency');

async function withControl(key: string) {
  await sendKeys({ down: 'Control' });
  await press(key);
  await sendKeys({ up: 'Control' });
}

describe('numbers in widgets', () => {
  it('shows every digit of a loaded number, and keeps it when it is typed in and erased', async () => {
    const body =
      '{"id":9007199254740993,"sum":12345678901234567.89,"level":2.00000000000000000001,' +
      '"stars":3.33333333333333333333,"load":9007199254740993,"raw":[9007199254740993]}';
    const api = await mockApi({ '/r': { body, headers: { 'content-type': 'application/json' } } });
    const schema = object({
      id: { type: 'integer' },
      sum: amount,
      level: number('slider'),
      stars: number('rating'),
      load: number('threshold', { threshold: 2 ** 53, comparator: 'gt' }),
      raw: { metadata: { sub_type: 'json' } },
    });
    const user = await mountForm({ schema }, { input: api.url('/r') });
    for (const [path, shown] of [
      ['/id', '9007199254740993'],
      ['/sum', '12,345,678,901,234,567.89'],
    ]) {
      const input = await user.find(path);
      expect(input.value).to.equal(shown);
      input.focus();
      await press('End', '1');
      expect(await user.faults()).to.deep.equal([path]);
      await press('Backspace');
    }
    expect(wordsOf(await user.find('/level', '.reading'))).to.equal('2.00000000000000000001');
    expect(wordsOf(await user.find('/stars', '.reading'))).to.equal('3.33333333333333333333 of 5');
    expect(wordsOf(await user.find('/load', '.threshold > bdi'))).to.equal('9007199254740993');
    await user.find('/load', '.verdict.met');
    expect((await user.find('/raw')).value).to.contain('9007199254740993');
    await user.type('/raw', '[9007199254740993]');
    expect(await user.faults()).to.deep.equal([]);
    const members = (json: string) => json.slice(1, -1).split(',');
    expect(members(JSON.stringify(user.element.data))).to.have.members(members(body));
  });

  it('says why a decimal that would be rounded is refused', async () => {
    const user = await mountForm({ schema: object({ n: number() }) });
    await user.type('/n', '0.12345678901234567891');
    await eventually(() => expect(user.errorAt('/n')).to.contain('too many digits'));
    await user.holds({});
  });

  it('refuses two pasted lines, and takes one', async () => {
    const cells = { ...text, metadata: { sub_type: 'textarea' } };
    const user = await mountForm({ schema: object({ cells, n: number(), sum: amount }) });
    const paste = async (copied: string) => {
      await user.type('/cells', copied, { leave: false });
      (await user.find('/cells')).select();
      await withControl('x');
      for (const path of ['/n', '/sum']) {
        await user.type(path, '', { leave: false });
        await withControl('v');
      }
    };
    await paste('12\n345\n');
    expect(await user.faults()).to.deep.equal(['/n', '/sum']);
    await paste('12\n');
    await user.holds({ n: 12, sum: 12 });
  });

  it('respells what was typed when the language changes', async () => {
    const day = { ...text, format: 'date' };
    for (const [field, typed, value, respelled] of [
      [number(), '1,500', 1500, '1500'],
      [number(), '1.500', 1.5, '1,5'],
      [amount, '1,500', 1500, '1.500,00'],
      [day, '3/4/27', '2027-03-04', '04.03.2027'],
    ] as const) {
      const user = await mountForm({ schema: object({ x: field }) }, { lang: 'en' });
      const input = await user.find('/x');
      input.focus();
      await sendKeys({ type: typed });
      user.element.lang = 'de';
      await eventually(() => expect(input.value).to.equal(respelled));
      await user.holds({ x: value });
    }
  });

  it('keeps a minus before its digits on a right-to-left page', async () => {
    const schema = object({ n: number(), sum: amount, level: { ...number('slider'), minimum: -5 } });
    const user = await mountForm({ schema, data: { n: -1, sum: -2, level: -3 } }, { lang: 'ar', dir: 'rtl' });
    for (const shown of [await user.find('/n'), await user.find('/sum'), await user.find('/level', 'bdi')])
      expect(getComputedStyle(shown).direction).to.equal('ltr');
  });
});
