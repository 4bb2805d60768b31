import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { click, eventually, mountForm, object, press, text, wordsOf } from '../support/form.js';

const CITIES = ['Berlin', 'Łódź', 'Malmö', 'Tromsø'];
const many = (items: object, rest = {}) => ({ type: 'array', title: 'Cities', items, ...rest });

async function mount(schema: object = many({ enum: CITIES }), data = {}) {
  const user = await mountForm({ schema: object({ a: schema, b: text }), data });
  const input = await user.find('/a');
  const all = (selector: string) => [...user.field('/a')!.querySelectorAll<HTMLElement>(selector)];
  const words = (selector: string) => all(selector).map(wordsOf);
  const active = () => user.root.getElementById(input.getAttribute('aria-activedescendant') ?? '');
  const pick = async (label: string) => {
    await click(input);
    await click(all('[role=option]').find((option) => wordsOf(option) === label)!);
  };
  return { user, input, all, words, active, pick };
}

describe('multi-select', () => {
  it('opens a list as wide as its box on a click, and closes it after a pick', async () => {
    const { user, input, all, words, pick } = await mount();
    expect(all('[role=listbox]')).to.have.length(0);
    await click(input);
    expect(all(':popover-open')[0]!.offsetWidth).to.be.closeTo(all('.box')[0]!.offsetWidth, 2);
    await pick('Malmö');
    await pick('Berlin');
    await user.holds({ a: ['Malmö', 'Berlin'] });
    expect(words('.chip')).to.deep.equal(['Malmö', 'Berlin']);
    expect(input.getAttribute('aria-expanded')).to.equal('false');
    await pick('Malmö');
    await user.holds({ a: ['Berlin'] });
  });

  it('keeps the JSON type of each value', async () => {
    const values = [1, '1', false, { id: 7 }];
    const oneOf = values.map((value, index) => ({ const: value, title: `No. ${index}` }));
    const { user, pick } = await mount(many({ oneOf }));
    for (const { title } of oneOf) await pick(title);
    await user.holds({ a: values });
    await pick('No. 3');
    await user.holds({ a: [1, '1', false] });
  });

  it('filters without case and accents, and submits on Enter only once the list is closed', async () => {
    const { user, input, words } = await mount();
    input.focus();
    await sendKeys({ type: 'LODZ' });
    expect(words('[role=option]')).to.deep.equal(['Łódź']);
    await press('Enter');
    expect(input.value).to.equal('');
    await sendKeys({ type: 'xyz' });
    expect(words(':popover-open')).to.deep.equal(['No option matches “xyz”.']);
    await press('Enter', 'Escape');
    expect(await user.faults()).to.deep.equal([]);
    expect(user.events('submit')).to.have.length(0);
    await press('Enter');
    await eventually(() => expect(user.events('submit')).to.deep.equal([{ data: { a: ['Łódź'] } }]));
  });

  it('drops its list and its text when it is left', async () => {
    const { user, input, all } = await mount();
    input.focus();
    await press('b', 'Tab');
    expect([user.focusedPath, input.value, all('[role=listbox]').length]).to.deep.equal(['/b', '', 0]);
    await user.holds({});
  });

  it('reaches all of 10,000 options by key and by scrolling, and draws few', async () => {
    const { user, input, all, words, active } = await mount(many({ enum: [...Array(10_000).keys()] }));
    input.focus();
    const moves = { ArrowDown: 1, PageDown: 9, End: 10_000, PageUp: 9992, Home: 1, ArrowUp: 10_000 };
    for (const [key, position] of Object.entries(moves)) {
      await press(key);
      expect(active()!.getAttribute('aria-posinset'), key).to.equal(String(position));
      const { x, y } = active()!.getBoundingClientRect();
      expect(active()!.contains(user.root.elementFromPoint(x + 10, y + 10)), `${key} in view`).to.be.true;
    }
    const [list] = all('[role=listbox]');
    list!.scrollTop = list!.scrollHeight / 2;
    await eventually(() => expect(words('[role=option]')).to.include('5003'));
    expect(all('[role=option]').length).to.be.below(100);
    expect(active()!.getAttribute('aria-setsize')).to.equal('10000');
    await press('Enter');
    await user.holds({ a: [9999] });
  });

  it('holds maxItems, and says so', async () => {
    const { user, words, pick } = await mount(many({ enum: CITIES }, { maxItems: 1 }), { a: ['Berlin'] });
    await pick('Malmö');
    expect(words('.options-note')).to.deep.equal(['You can choose only 1 option.']);
    await user.holds({ a: ['Berlin'] });
    await pick('Berlin');
    await pick('Malmö');
    await user.holds({ a: ['Malmö'] });
  });

  it('refuses a disabled option', async () => {
    const condition = { path: '$.b', compare: 'eq', value: 'x' };
    const metadata = { conditional_options: [{ action: 'disable', options: ['Berlin'], condition }] };
    const { user, words, pick } = await mount(many({ enum: CITIES }, { metadata }), { b: 'x' });
    await pick('Berlin');
    await press('ArrowDown', 'Enter');
    expect(words('[aria-disabled=true]')).to.deep.equal(['Berlin']);
    await user.holds({ b: 'x' });
  });

  it('keeps and flags values outside the options, and clears the field with the last chip', async () => {
    const { user, words, pick } = await mount(undefined, { a: ['Atlantis', null] });
    await pick('Berlin');
    await user.holds({ a: ['Atlantis', null, 'Berlin'] });
    expect(words('.chip.stray')).to.deep.equal(['Atlantis', 'null']);
    await user.click(/Remove Atlantis/);
    await user.holds({ a: [null, 'Berlin'] });
    await press('Backspace', 'Backspace');
    await user.holds({});
  });

  it('marks the active option, and stays open while options are picked by key', async () => {
    const { user, input, words } = await mount();
    input.focus();
    await press('ArrowDown', 'ArrowDown');
    expect(words('.active')).to.deep.equal(['Łódź']);
    await press('Enter', 'End', 'Enter');
    expect(words('[aria-selected=true]')).to.deep.equal(['Łódź', 'Tromsø']);
    await user.holds({ a: ['Łódź', 'Tromsø'] });
  });

  it('removes any chip by keyboard', async () => {
    const { user, input } = await mount(undefined, { a: CITIES });
    input.focus();
    await sendKeys({ down: 'Shift' });
    await press('Tab');
    await sendKeys({ up: 'Shift' });
    await press('ArrowRight', 'ArrowRight', 'ArrowLeft', 'Delete');
    await user.holds({ a: ['Berlin', 'Malmö', 'Tromsø'] });
    expect(user.root.activeElement === input).to.be.true;
  });

  it('shows its error once it is left', async () => {
    const { user, input, pick } = await mount(many({ enum: CITIES }, { minItems: 2 }));
    await pick('Berlin');
    await press('Tab');
    await eventually(() => expect(user.errorAt('/a')).to.equal('Add at least 2 items.'));
    expect(input.getAttribute('aria-invalid')).to.equal('true');
  });

  for (const [state, rest] of Object.entries({
    'read-only': { readOnly: true },
    disabled: { metadata: { disabled: true } },
  })) {
    it(`cannot be changed while ${state}`, async () => {
      const { user, input, all, words } = await mount(many({ enum: CITIES }, rest), { a: ['Berlin'] });
      await click(all('.box')[0]!);
      input.focus();
      await press('ArrowDown', 'Backspace');
      expect(words('.chip')).to.deep.equal(['Berlin']);
      expect(all('button, [role=listbox]')).to.have.length(0);
      await user.holds({ a: ['Berlin'] });
    });
  }

  it('is closed when its form returns to the page', async () => {
    const { user, input } = await mount();
    await click(input);
    user.element.parentElement.append(user.element);
    await eventually(async () =>
      expect((await user.find('/a')).getAttribute('aria-expanded')).to.equal('false'),
    );
    await click(await user.find('/a'));
    await user.find('/a', ':popover-open');
  });

  it('passes axe with its list open', async () => {
    const { user, input } = await mount(undefined, { a: ['Berlin', 'Atlantis'] });
    input.focus();
    await press('ArrowDown');
    await expect(user.element).to.be.accessible();
  });
});
