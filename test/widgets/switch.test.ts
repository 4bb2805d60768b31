import { expect } from '@open-wc/testing';
import { click, eventually, mountForm, object, press, wordsOf } from '../support/form.js';

async function mount(metadata = {}, rest = {}, data = {}, attributes = {}) {
  const a = { type: 'boolean', title: 'Pump', metadata: { sub_type: 'switch', ...metadata }, ...rest };
  const user = await mountForm({ schema: object({ a }), data }, attributes);
  const element = await user.find<any>('/a', 'omni-sl-switch');
  await element.updateComplete;
  const input: HTMLInputElement = element.shadowRoot.querySelector('input');
  const described = () => wordsOf(element.shadowRoot.getElementById(input.getAttribute('aria-describedby')));
  const answer = () => wordsOf(user.field('/a')!.querySelector('.answer'));
  return { user, element, input, described, answer };
}

describe('switch', () => {
  it('turns by a click, a click on its title and Space, and shows the label of its state', async () => {
    const { user, element, answer } = await mount({ trueLabel: 'Running', falseLabel: 'Stopped' });
    expect([user.element.data, answer()]).to.deep.equal([{}, 'Stopped']);
    await click(element);
    expect([user.element.data, answer()]).to.deep.equal([{ a: true }, 'Running']);
    await click(await user.find('/a', 'label'));
    await user.holds({ a: false });
    await press(' ');
    await user.holds({ a: true });
    expect(user.events('change')).to.have.length(3);
  });

  it('is absent when off if it may only be true', async () => {
    const { user, element } = await mount({}, { enum: [true] }, { a: true });
    await click(element);
    await user.holds({});
  });

  it('is named, described and flagged inside its shadow root, and takes the focus of a failed submit', async () => {
    const rest = { description: 'Main line', enum: [true] };
    const { user, element, input, described } = await mount({ falseLabel: 'Off' }, rest, { a: false });
    expect([input.ariaLabel, input.ariaInvalid]).to.deep.equal(['Pump', null]);
    await user.click(/Submit/);
    await eventually(() => expect(element.shadowRoot.activeElement === input).to.be.true);
    expect([input.ariaInvalid, described()]).to.deep.equal([
      'true',
      'Confirm this to continue. Off Main line',
    ]);
  });

  it('turns on to the left in a right-to-left form', async () => {
    const { user, element } = await mount({}, {}, {}, { dir: 'rtl' });
    element.focus();
    await press('ArrowLeft', 'ArrowLeft');
    await user.holds({ a: true });
    await press('ArrowRight');
    await user.holds({ a: false });
  });

  it('does not turn while read-only', async () => {
    const { user, element, input } = await mount({}, {}, { a: true }, { readonly: '' });
    await click(element);
    await click(await user.find('/a', 'label'));
    expect([input.checked, input.disabled, user.element.data]).to.deep.equal([true, true, { a: true }]);
  });
});
