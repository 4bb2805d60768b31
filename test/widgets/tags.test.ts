import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { click, mountForm, object, pause, press, text, wordsOf } from '../support/form.js';

async function mount(metadata = {}, data = {}, items: object = text) {
  const a = { type: 'array', title: 'Drinks', items, metadata: { tags_input: true, ...metadata } };
  const user = await mountForm({ schema: object({ a }), data });
  const input = await user.find('/a');
  input.focus();
  const words = (selector: string) => [...user.root.querySelectorAll(selector)].map(wordsOf);
  return { user, input, words };
}

const SUGGESTING = { sub_type: 'multiple-select', multiple_select_options: ['tea', 'teal'] };

for (const [name, metadata] of Object.entries({ tags: {}, 'tags with suggestions': SUGGESTING })) {
  describe(name, () => {
    it('adds on Enter or comma, once each, and never submits', async () => {
      const { user, input, words } = await mount(metadata);
      await sendKeys({ type: 'te, milk,,milk,milk shake' });
      await press('Enter', 'Enter');
      expect([words('.chip'), input.value]).to.deep.equal([['te', 'milk', 'milk shake'], '']);
      await press('Backspace');
      await user.click(/Remove te/);
      await user.holds({ a: ['milk'] });
      expect(user.events('submit')).to.deep.equal([]);
      await press('Backspace');
      await user.holds({});
    });

    it('loses no text to a submit or a blur', async () => {
      const { user, input, words } = await mount(metadata, { a: ['milk'] });
      await sendKeys({ type: 'cocoa' });
      await user.element.submit();
      expect(user.events('submit')).to.deep.equal([{ data: { a: ['milk', 'cocoa'] } }]);
      input.blur();
      await pause();
      expect([words('.chip'), input.value]).to.deep.equal([['milk', 'cocoa'], '']);
    });

    it('splits a pasted list', async () => {
      const { user, input, words } = await mount(metadata);
      const paste = new Event('paste', { cancelable: true });
      input.dispatchEvent(Object.assign(paste, { clipboardData: { getData: () => 'a, b\r\nc\td\na' } }));
      await user.holds({ a: ['a', 'b', 'c', 'd'] });
      expect(words('.chip')).to.have.length(4);
    });
  });
}

describe('tags', () => {
  it('puts a picked suggestion in place of the text', async () => {
    const { user, input, words } = await mount(SUGGESTING);
    await sendKeys({ type: 'eal' });
    expect(words('[role=option]')).to.deep.equal(['teal']);
    await press('ArrowDown', 'Enter');
    expect([user.element.data, input.value]).to.deep.equal([{ a: ['teal'] }, '']);
    await click(await user.find('/a', '[role=option]'));
    await user.holds({ a: ['teal', 'tea'] });
  });

  it('hides and disables suggestions as conditional_options says', async () => {
    const condition = { path: '$.b', compare: 'eq', value: 'late' };
    const metadata = {
      multiple_select_options: ['tea', 'teal', 'team'],
      conditional_options: [
        { action: 'hide', options: ['tea'], condition },
        { action: 'disable', options: ['teal'], condition },
      ],
    };
    const { user, input, words } = await mount(metadata, { b: 'late' });
    await press('ArrowDown');
    expect(words('[role=option]')).to.deep.equal(['teal', 'team']);
    expect(words('[role=option][aria-disabled=true]')).to.deep.equal(['teal']);
    await press('Escape');
    user.element.data = { b: 'early' };
    await user.holds({ b: 'early' });
    input.focus();
    await press('ArrowDown');
    expect(words('[role=option]:not([aria-disabled=true])')).to.deep.equal(['tea', 'teal', 'team']);
  });

  it('stores numbers where the items are numbers, and flags other text', async () => {
    const { user } = await mount({}, {}, { type: 'integer' });
    await sendKeys({ type: '12,x,' });
    expect([user.element.data, await user.faults()]).to.deep.equal([{ a: [12, 'x'] }, ['/a/1']]);
  });
});

describe('tags that need not be unique', () => {
  it('take a repeat', async () => {
    const a = { type: 'array', items: text, uniqueItems: false, metadata: { tags_input: true } };
    const user = await mountForm({ schema: object({ a }) });
    await user.type('/a', 'tea,milk,tea');
    await user.holds({ a: ['tea', 'milk', 'tea'] });
  });
});
