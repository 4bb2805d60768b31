import { expect } from '@open-wc/testing';
import { click, eventually, mountForm, object, pause, press, wordsOf } from '../support/form.js';

const rating = (rest = {}) => ({ type: 'integer', title: 'Stay', metadata: { sub_type: 'rating' }, ...rest });

async function mount(rest = {}, data = {}, attributes = {}) {
  const user = await mountForm({ schema: object({ a: rating(rest) }), data }, attributes);
  const element = await user.find<any>('/a', 'omni-sl-rating');
  await element.updateComplete;
  const slider: HTMLElement = element.shadowRoot.querySelector('[role=slider]');
  const stars = () => [...slider.querySelectorAll('.rating__symbol')];
  const reading = () => wordsOf(user.field('/a')!.querySelector('.reading'));
  return { user, slider, stars, reading };
}

describe('rating', () => {
  it('keeps the star of a double click', async () => {
    const { user, stars } = await mount();
    await click(stars()[2]!);
    const { x, y } = stars()[2]!.getBoundingClientRect();
    const second = { detail: 2, clientX: x + 10, clientY: y + 10, bubbles: true, composed: true };
    stars()[2]!.dispatchEvent(new MouseEvent('click', second));
    await pause(50);
    await user.holds({ a: 3 });
  });

  it('has no value until a star is clicked, and none after a second click', async () => {
    const { user, slider, stars } = await mount();
    expect([stars().length, slider.ariaLabel, slider.ariaValueText]).to.deep.equal([5, 'Stay', 'Not rated']);
    await click(await user.find('/a', 'label'));
    expect([user.focusedPath, user.element.data]).to.deep.equal(['/a', {}]);
    await click(stars()[3]!);
    await user.holds({ a: 4 });
    expect(slider.ariaValueText).to.equal('4 of 5');
    await click(stars()[3]!);
    await user.holds({});
  });

  it('keeps within its limits, and clears by button or Delete', async () => {
    const { user, slider, stars } = await mount({ minimum: 3, maximum: 7 });
    expect(stars()).to.have.length(7);
    slider.focus();
    await press('ArrowRight', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
    await user.holds({ a: 3 });
    await user.click(/Clear Stay/);
    await user.holds({});
    await press('End');
    await user.holds({ a: 7 });
    await press('Delete');
    await user.holds({});
  });

  it('can be 0 where the minimum is, and takes halves from multipleOf', async () => {
    const { user, slider, reading } = await mount({ type: 'number', minimum: 0, multipleOf: 0.5 });
    slider.focus();
    await press('Home');
    expect([user.element.data, reading()]).to.deep.equal([{ a: 0 }, '0 of 5']);
    await press('ArrowUp');
    await user.holds({ a: 0.5 });
  });

  it('follows the direction of the form, not that of the page', async () => {
    const { user, stars } = await mount({}, {}, { dir: 'rtl' });
    await click(stars()[1]!);
    await user.holds({ a: 2 });
    await press('ArrowLeft');
    await user.holds({ a: 3 });
  });

  it('shows and keeps a value that is off its scale', async () => {
    const { user, slider, reading } = await mount({ maximum: 5 }, { a: 9 });
    await user.click(/Submit/);
    await eventually(() => expect(slider.ariaInvalid).to.equal('true'));
    expect([reading(), user.element.data]).to.deep.equal(['9', { a: 9 }]);
  });

  it('does not change while read-only', async () => {
    const { user, stars } = await mount({}, { a: 2 }, { readonly: '' });
    await click(stars()[4]!);
    await press('Delete', 'ArrowRight');
    expect([user.element.data, user.buttons(/Clear/)]).to.deep.equal([{ a: 2 }, []]);
  });

  it('is a number box when there would be too many stars', async () => {
    const user = await mountForm({ schema: object({ a: rating({ maximum: 1e9 }) }) });
    await user.type('/a', '70');
    await user.holds({ a: 70 });
  });
});
