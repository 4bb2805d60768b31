import { expect } from '@open-wc/testing';
import { eventually, mountForm, object, press, text, wordsOf, type FormUser } from '../support/form.js';

const list = (items: unknown, rest = {}) =>
  object({ rows: { type: 'array', title: 'Guest', items, ...rest } });
const guest = object({ name: { type: 'string', minLength: 2 } });
const guests = (length: number) => Array.from({ length }, (_, index) => ({ name: `Name ${index}` }));
const focusedName = ({ root }: FormUser) =>
  root.activeElement?.getAttribute('aria-label') ?? wordsOf(root.activeElement);

describe('list', () => {
  it('carries unreadable text, its error and the focus along with a row, however far', async () => {
    const rows = Array.from({ length: 14 }, (_, index) => index);
    const user = await mountForm({ schema: list({ type: 'integer' }), data: { rows } });
    await user.type('/rows/10', '2x');
    await user.click(/^Move down Guest 11$/);
    await press('Enter', 'Enter');
    expect((await user.find('/rows/13')).value).to.equal('2x');
    expect(user.errorAt('/rows/13')).not.to.equal('');
    expect(focusedName(user)).to.equal('Move up Guest 14');
  });

  it('hands the focus on after each removal', async () => {
    const user = await mountForm({ schema: list(text), data: { rows: ['a', 'b'] } });
    await user.click(/^Remove/, 1);
    expect(focusedName(user)).to.equal('Remove Guest 1');
    await press('Enter');
    await eventually(() => expect(focusedName(user)).to.equal('Add to Guest'));
    await user.holds({});
  });

  it('folds a long list, marks a folded row that is wrong, and opens the first for a submit', async () => {
    const rows = [...guests(10), { name: 'x' }, { name: 'y' }];
    const user = await mountForm({ schema: list(guest), data: { rows } });
    expect(user.field('/rows/0/name')).to.be.null;
    await user.element.submit();
    expect(user.focusedPath).to.equal('/rows/10/name');
    const marked = await user.find('', '[aria-expanded=false]:has([role=img])');
    expect(wordsOf(marked)).to.equal('Guest 12 · y');
    await expect(user.element).to.be.accessible();
  });

  it('folds no row when the list grows long under the hands of the user', async () => {
    const user = await mountForm({ schema: list(guest), data: { rows: guests(10) } });
    await user.find('/rows/9/name');
    await user.click(/^Add/);
    await eventually(() => expect(user.focusedPath).to.equal('/rows/10/name'));
    expect(user.root.querySelectorAll('[aria-expanded=false]')).to.have.length(0);
  });

  it('keeps a row open, and its picker focused, as it turns from a value into an object', async () => {
    const schema = list({
      oneOf: [
        { ...text, title: 'Word' },
        { ...guest, title: 'Person' },
      ],
    });
    const user = await mountForm({ schema, data: { rows: [...'abcdefghijkl'] } });
    const picker = await user.find('/rows/0', 'select');
    picker.focus();
    await user.choose('/rows/0', 'Person');
    await user.find('/rows/0/name');
    expect(user.root.activeElement === picker).to.be.true;
  });

  it('titles a card by item_title in the words of its option, and never by a secret', async () => {
    const size = {
      oneOf: [
        { const: 's', title: 'Small' },
        { const: 'l', title: 'Large' },
      ],
    };
    const items = object({ size, pin: { ...text, metadata: { privacy_sensitive: true } } });
    for (const [key, title] of [
      ['size', 'Large'],
      ['pin', 'Guest 1'],
    ]) {
      const schema = list(items, { metadata: { item_title: key } });
      const user = await mountForm({ schema, data: { rows: [{ size: 'l', pin: '1234' }] } });
      expect(wordsOf(await user.find('', '[aria-expanded]'))).to.equal(title);
    }
  });

  it('gives buttons only to the rows after the places of a tuple', async () => {
    const user = await mountForm({
      schema: list([text, text], { additionalItems: text }),
      data: { rows: ['a', 'b', 'c'] },
    });
    expect(user.buttons(/^Move/).map(({ disabled }) => disabled)).to.deep.equal([true, true]);
    await user.click(/^Remove/);
    await user.holds({ rows: ['a', 'b'] });
    await eventually(() => expect(user.focusedPath).to.equal('/rows/1'));
  });

  it('edits a list within a list', async () => {
    const user = await mountForm({
      schema: list({ type: 'array', items: text }),
      data: { rows: [['a'], []] },
    });
    await user.click(/^Add to Guest 2$/);
    await user.type('/rows/1/0', 'b');
    await user.click(/^Move up Guest 2$/);
    await user.holds({ rows: [['b'], ['a']] });
  });
});
