import { expect } from '@open-wc/testing';
import { click, mountForm, object, press, text, wordsOf } from '../support/form.js';

const SIZES = ['S', 'M', 'L'];
const whenKid = (action: string, option: string) => ({
  action,
  options: [option],
  condition: { path: '$.who', compare: 'eq', value: 'kid' },
});

async function mount(a: object, data = {}, rest = {}, attributes = {}) {
  const user = await mountForm(
    { schema: object({ a: { title: 'Size', ...a }, who: text }, rest), data },
    attributes,
  );
  await user.find('/a');
  const labels = () => [...user.field('/a')!.querySelectorAll('label')];
  const inputs = () => [...user.field('/a')!.querySelectorAll('input')];
  const pick = (name: string) => click(labels().find((label) => wordsOf(label) === name)!);
  return { user, labels, inputs, pick };
}

for (const metadata of [{ radio: true }, { button: true }, { button: true, show_radio: true }]) {
  describe(`one of many with ${Object.keys(metadata).join(' and ')}`, () => {
    it('picks by click and arrow key, keeps the JSON type, and can be cleared', async () => {
      const { user, inputs, pick } = await mount({ enum: [1, '2', false], metadata });
      expect(getComputedStyle(inputs()[0]!).opacity).to.equal(
        metadata.radio || metadata.show_radio ? '1' : '0',
      );
      await pick('1');
      await user.holds({ a: 1 });
      await press('ArrowDown', 'ArrowDown');
      await user.holds({ a: false });
      await user.click(/Clear choice/);
      await user.holds({});
      expect([inputs().some(({ checked }) => checked), user.focusedPath]).to.deep.equal([false, '/a']);
    });
  });
}

describe('radio group', () => {
  it('follows conditional options, and has no Clear button when required', async () => {
    const metadata = { radio: true, conditional_options: [whenKid('hide', 'L'), whenKid('disable', 'M')] };
    const { user, inputs } = await mount({ enum: SIZES, metadata }, { a: 'L' }, { required: ['a'] });
    expect(user.buttons(/Clear/)).to.have.length(0);
    await user.type('/who', 'kid');
    await user.holds({ who: 'kid' });
    expect(inputs().map(({ disabled }) => disabled)).to.deep.equal([false, true]);
  });

  it('shows a stored value that is no option, and does not change while read-only', async () => {
    const { user, labels, inputs, pick } = await mount(
      { enum: SIZES, metadata: { radio: true } },
      { a: 'XXL' },
      {},
      { readonly: '' },
    );
    await pick('S');
    expect([labels().map(wordsOf), inputs()[3]!.checked]).to.deep.equal([[...SIZES, 'XXL'], true]);
    await user.holds({ a: 'XXL' });
  });
});

describe('checkbox group', () => {
  const group = (rest = {}) => ({
    type: 'array',
    items: { enum: SIZES },
    metadata: { checkbox: true },
    ...rest,
  });

  it('adds and removes values, flags too many, and is absent when empty', async () => {
    const { user, pick } = await mount(group({ maxItems: 1 }));
    await pick('L');
    await pick('S');
    expect([user.element.data, await user.faults()]).to.deep.equal([{ a: ['L', 'S'] }, ['/a']]);
    await press(' ');
    await pick('L');
    await user.holds({});
  });

  it('keeps a stored value that is no option until it is unticked', async () => {
    const { user, pick } = await mount(group(), { a: ['XXL'] });
    await pick('S');
    await user.holds({ a: ['XXL', 'S'] });
    await pick('XXL');
    await user.holds({ a: ['S'] });
    expect(user.focusedPath).to.equal('/a');
  });
});
