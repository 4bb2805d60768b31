import { expect } from '@open-wc/testing';
import { mountForm, object, wordsOf } from '../support/form.js';

async function mount(type: string, metadata = {}, data = {}, attributes = {}) {
  const a = { type, title: 'Price', metadata: { sub_type: 'currency', ...metadata } };
  const user = await mountForm({ schema: object({ a }), data }, attributes);
  return { user, input: await user.find('/a') };
}

describe('currency', () => {
  it('reads its own separator, and tidies the text once it is left', async () => {
    const { user, input } = await mount('string', { currency_type: '€', currency_separator: 'nl' });
    await user.type('/a', '1234,5', { leave: false });
    expect([input.value, user.element.data]).to.deep.equal(['1234,5', { a: '1234.50' }]);
    await user.type('/a', '1234,5');
    expect(input.value).to.equal('1.234,50');
    expect(wordsOf(user.root.getElementById(input.getAttribute('aria-describedby')!))).to.equal('€');
    await user.type('/a', '');
    await user.holds({});
  });

  it('stores a number for type number, in the language of the form', async () => {
    const { user, input } = await mount('number', {}, { a: 1000 }, { lang: 'de' });
    expect(input.value).to.equal('1.000,00');
    await user.type('/a', '4,35');
    await user.holds({ a: 4.35 });
  });

  it('keeps a third decimal in the box, and blocks submit', async () => {
    const { user, input } = await mount('string', { currency_type: '$' });
    await user.type('/a', '1.005');
    expect([input.value, await user.element.submit()]).to.deep.equal(['1.005', false]);
    expect(user.errorAt('/a')).to.match(/two decimals/);
    expect(input.getAttribute('aria-describedby')).to.match(/-sign .*-error/);
  });

  it('shows, flags and keeps a stored text that is no decimal', async () => {
    const { user, input } = await mount('string', {}, { a: 'about 5' });
    input.focus();
    input.blur();
    expect([await user.faults(), input.value, user.element.data]).to.deep.equal([
      ['/a'],
      'about 5',
      { a: 'about 5' },
    ]);
  });
});
