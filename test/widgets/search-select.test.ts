import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { click, mountForm, object, press, wordsOf } from '../support/form.js';

const PARTS = Array.from({ length: 10_000 }, (_, index) => `Part ${index}`);

async function mount(data = {}) {
  const user = await mountForm({ schema: object({ a: { title: 'Part', enum: PARTS } }), data });
  const input = await user.find('/a', '[role=combobox]');
  const options = () => [...user.root.querySelectorAll('[role=option]')];
  const active = () => wordsOf(user.root.getElementById(input.getAttribute('aria-activedescendant') ?? ''));
  return { user, input, options, active };
}

describe('searchable select', () => {
  it('finds an option by typing, and Enter picks it without a submit', async () => {
    const { user, input } = await mount({ a: 'Part 1' });
    await click(input);
    await sendKeys({ type: '9876' });
    await press('Enter');
    await user.holds({ a: 'Part 9876' });
    expect([input.value, input.ariaExpanded, user.events('submit')]).to.deep.equal([
      'Part 9876',
      'false',
      [],
    ]);
    await sendKeys({ type: '4321' });
    await press('Enter');
    await user.holds({ a: 'Part 4321' });
  });

  it('opens on the chosen option, and draws only a window of the rest', async () => {
    const { user, input, options, active } = await mount({ a: 'Part 7000' });
    input.focus();
    await press('ArrowDown');
    expect(active()).to.equal('Part 7000');
    expect(options().length).to.be.below(100);
    expect(user.root.querySelector('[role=listbox]')!.ariaMultiSelectable).to.equal('false');
    await click(options().find((option) => wordsOf(option) === 'Part 6999')!);
    await user.holds({ a: 'Part 6999' });
  });

  it('keeps its value when a search is given up, and takes a name that is typed in full', async () => {
    const { user, input } = await mount({ a: 'Part 1' });
    await user.type('/a', 'Part 2', { leave: false });
    await press('Escape');
    expect(input.value).to.equal('Part 1');
    await user.type('/a', 'nothing');
    expect([input.value, user.element.data]).to.deep.equal(['Part 1', { a: 'Part 1' }]);
    await user.type('/a', 'part 22');
    await user.holds({ a: 'Part 22' });
  });

  it('is cleared by emptying it, or by its button', async () => {
    const { user } = await mount({ a: 'Part 1' });
    await user.type('/a', '');
    await user.holds({});
    await user.type('/a', 'Part 3');
    await user.click(/Clear Part/);
    await user.holds({});
    expect(user.focusedPath).to.equal('/a');
  });

  it('shows, flags and keeps a value that is no option', async () => {
    const { user, input } = await mount({ a: 'Gone' });
    await click(input);
    input.blur();
    expect([await user.faults(), input.value, user.element.data]).to.deep.equal([
      ['/a'],
      'Gone',
      { a: 'Gone' },
    ]);
  });
});
