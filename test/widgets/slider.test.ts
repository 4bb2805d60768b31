import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { click, mountForm, object, press, wordsOf } from '../support/form.js';

async function mount(rest = {}, metadata = {}, data = {}, attributes = {}) {
  const a = { type: 'string', title: 'Level', metadata: { sub_type: 'slider', ...metadata }, ...rest };
  const user = await mountForm({ schema: object({ a }), data }, attributes);
  const element = await user.find<any>('/a', 'omni-sl-range');
  await element.updateComplete;
  const input: HTMLInputElement = element.shadowRoot.querySelector('input');
  const reading = () => wordsOf(user.field('/a')!.querySelector('.reading'));
  return { user, input, reading };
}

describe('slider', () => {
  it('has no value until it is moved, steps in exact decimals, and can be cleared', async () => {
    const { user, input } = await mount({ maximum: 1 }, { step: 0.1 });
    await click(await user.find('/a', 'label'));
    expect([user.element.data, input.ariaLabel, input.ariaValueText]).to.deep.equal([{}, 'Level', 'Not set']);
    const width = input.offsetWidth;
    await press('ArrowRight', 'ArrowRight', 'ArrowRight');
    await user.holds({ a: '0.3' });
    expect(input.offsetWidth).to.equal(width);
    await user.click(/Clear Level/);
    await user.holds({});
    expect([input.value, user.focusedPath]).to.deep.equal(['0', '/a']);
  });

  it('takes its lowest value from a key or a click that moves nothing', async () => {
    const { user, input } = await mount({ type: 'integer', minimum: 200, maximum: 300 });
    input.focus();
    await press('Home');
    await user.holds({ a: 200 });
    await press('Delete');
    await user.holds({});
    const { x, y } = input.getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.round(x + 12), Math.round(y + 12)] });
    await user.holds({ a: 200 });
    await click(input);
    await user.holds({ a: 250 });
  });

  it('marks its stops', async () => {
    const { user } = await mount({ maximum: 20 }, { step: 5, showStops: true });
    expect(user.root.querySelectorAll('.stop')).to.have.length(5);
  });

  it('shows, flags and keeps a value beyond its end', async () => {
    const { user, reading } = await mount({ maximum: 20 }, {}, { a: '100' });
    expect([reading(), await user.faults(), user.element.data]).to.deep.equal(['100', ['/a'], { a: '100' }]);
  });

  it('does not move while read-only', async () => {
    const { user, input } = await mount({}, {}, { a: '7' }, { readonly: '' });
    await click(input);
    expect([input.value, user.element.data, user.buttons(/Clear/)]).to.deep.equal(['7', { a: '7' }, []]);
  });
});
