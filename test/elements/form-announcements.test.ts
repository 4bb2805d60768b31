import { expect } from '@open-wc/testing';
import { click, eventually, mountForm, object, press, text, type FormUser } from '../support/form.js';

const page = object({ a: text, b: text }, { required: ['a', 'b'] });
const paged = (display: string) =>
  object({ one: page, two: page }, { required: ['one', 'two'], metadata: { display_type: display } });
const spoken = ({ root }: FormUser) =>
  [...root.querySelectorAll<HTMLElement>('[part=error][role=alert]')].map(
    (one) => one.parentElement!.dataset.path,
  );

describe('an error', () => {
  it('is not announced again when its page opens', async () => {
    const form = await mountForm({ schema: paged('tabs') });
    await form.element.submit();
    await click(form.root.querySelectorAll('[part=tab]')[1]!);
    await form.find('/two/b', '[part=error]');
    expect(spoken(form)).to.be.empty;
  });

  it('that holds a wizard back is read by its field, and the others wait their turn', async () => {
    const form = await mountForm({ schema: paged('wizard') });
    (await form.find('/one/a')).focus();
    await press('Enter');
    await form.find('/one/b', '[part=error]');
    expect(spoken(form)).to.deep.equal(['/one/a']);
  });

  it("in an entry's key takes the focus to the key", async () => {
    const form = await mountForm({
      schema: { type: 'object', additionalProperties: text },
      data: { a: 'x', b: 'y' },
    });
    const key = await form.find('', '.entry:last-child > .box > input');
    key.select();
    key.focus();
    await press('a', 'Tab');
    expect(await form.element.submit()).to.be.false;
    await eventually(() => expect(form.root.activeElement === key).to.be.true);
  });
});
