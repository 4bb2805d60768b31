import { expect } from '@open-wc/testing';
import { eventually, mountForm, object, press, text, wordsOf, type FormUser } from '../support/form.js';

const table = (items: object, rest = {}) =>
  object({ rows: { type: 'array', title: 'Lines', items, metadata: { sub_type: 'Table' }, ...rest } });
const line = object(
  { name: { type: 'string', title: 'Name', description: 'As in the catalogue' }, qty: { type: 'integer' } },
  { required: ['name'] },
);
const columns = (user: FormUser) =>
  [...user.root.querySelectorAll('.column-name')].map((name) => wordsOf(name.firstElementChild ?? name));

describe('table', () => {
  it('names its columns and its cells', async () => {
    const user = await mountForm({ schema: table(line), data: { rows: [{ name: 'Tea' }] } });
    expect(columns(user)).to.deep.equal(['Name *', 'qty', 'Actions']);
    expect(wordsOf(user.root.querySelector('th [popover]'))).to.equal('As in the catalogue');
    expect(wordsOf((await user.find('/rows/0/qty')).labels![0])).to.equal('qty');
    expect(user.field('/rows/0')!.localName).to.equal('tr');
    await expect(user.element).to.be.accessible();
  });

  it('adds, moves and removes rows, with their unreadable text and the focus', async () => {
    const user = await mountForm({ schema: table(line) });
    expect(wordsOf(user.field('/rows'))).to.contain('No entries');
    await user.click(/^Add/);
    await eventually(() => expect(user.focusedPath).to.equal('/rows/0/name'));
    await user.type('/rows/0/qty', '2x');
    await user.click(/^Add/);
    await user.type('/rows/1/name', 'Jam');
    await user.click(/^Move down/);
    expect((await user.find('/rows/1/qty')).value).to.equal('2x');
    expect(user.errorAt('/rows/1/qty')).not.to.equal('');
    expect(user.focusedPath).to.equal('/rows/1');
    await user.click(/^Remove/, 1);
    await user.holds({ rows: [{ name: 'Jam' }] });
    await press('Enter');
    await eventually(() => expect(wordsOf(user.root.activeElement)).to.equal('Add to Lines'));
  });

  it('has a column while any row draws it, and leaves the other cells empty', async () => {
    const rule = { action: 'show', condition: { path: '@.gift', compare: 'eq', value: true } };
    const items = object({
      gift: { type: 'boolean' },
      wrap: { ...text, metadata: { conditional_rendering: [rule] } },
      note: text,
    });
    const user = await mountForm({ schema: table(items), data: { rows: [{}, {}] } });
    expect(columns(user)).to.deep.equal(['gift', 'note', 'Actions']);
    await user.toggle('/rows/1/gift');
    expect(columns(user)).to.deep.equal(['gift', 'wrap', 'note', 'Actions']);
    expect(user.focusedPath).to.equal('/rows/1/gift');
    expect(user.field('/rows/0/wrap')).to.be.null;
    expect(user.field('/rows/0')!.children).to.have.length(4);
    await user.toggle('/rows/0/gift');
    await user.find('/rows/0/wrap');
  });

  it('lets each row pick its branch', async () => {
    const branch = (title: string, key: string) => object({ [key]: text }, { title, required: [key] });
    const schema = table({ oneOf: [branch('Cat', 'purr'), branch('Dog', 'bark')] });
    const user = await mountForm({ schema, data: { rows: [{ purr: 'a' }, { purr: 'b' }] } });
    (await user.find('/rows/1', 'select')).focus();
    await user.choose('/rows/1', 'Dog');
    expect(user.focusedPath).to.equal('/rows/1');
    await user.type('/rows/1/bark', 'c');
    expect(columns(user)).to.deep.equal(['Kind', 'purr *', 'bark *', 'Actions']);
    await user.holds({ rows: [{ purr: 'a' }, { bark: 'c' }] });
  });

  it('shows the error of a whole row once, and keeps a row that is no object', async () => {
    const data = { rows: [{ name: 'Tea' }, { name: 'Tea' }, 'stray', {}] };
    const user = await mountForm({ schema: table(line, { uniqueItems: true }), data });
    await user.element.submit();
    expect(user.focusedPath).to.equal('/rows/1/name');
    expect(wordsOf(user.field('/rows/1')!.nextElementSibling)).to.match(/already in the list/);
    expect((await user.find('/rows/2')).value).to.contain('stray');
    await user.find('/rows/3/name');
    expect(user.root.querySelectorAll('[part=error]')).to.have.length(3);
    await user.holds(data);
  });

  it('edits rows of plain values, and the entries of a row', async () => {
    const schema = table({ additionalProperties: text, type: 'object' });
    const user = await mountForm({ schema, data: { rows: [{ a: 'x' }] } });
    await user.type('/rows/0/a', 'y');
    await user.holds({ rows: [{ a: 'y' }] });
    const other = await mountForm({ schema: table(text), data: { rows: ['x'] } });
    await other.type('/rows/0', 'y');
    await other.holds({ rows: ['y'] });
  });

  it('draws many rows in turns, and touches one cell for a key press', async () => {
    const rows = Array.from({ length: 80 }, (_, index) => ({ name: `n${index}` }));
    const user = await mountForm({
      schema: table(line, { metadata: { sub_type: 'Table', page_size: 80 } }),
      data: { rows },
    });
    expect(user.field('/rows/79')).to.be.null;
    await user.find('/rows/79/name');
    const changed: Node[] = [];
    new MutationObserver((records) => changed.push(...records.map(({ target }) => target))).observe(
      user.field('/rows')!,
      { subtree: true, childList: true, attributes: true, characterData: true },
    );
    await user.type('/rows/3/name', '');
    await eventually(() => expect(user.errorAt('/rows/3/name')).to.match(/required/));
    expect(changed.filter((node) => !user.field('/rows/3/name')!.contains(node))).to.have.length(0);
  });

  it('never grows wider than its host', async () => {
    const wide = object(Object.fromEntries([...'abcdefgh'].map((key) => [key, text])));
    const user = await mountForm({ schema: table(wide), data: { rows: [{}] } });
    for (const width of [320, 700]) {
      user.element.style.width = `${width}px`;
      expect(user.element.scrollWidth).to.equal(width);
      expect((await user.find('/rows/0/h')).offsetWidth).to.be.above(100);
    }
  });

  it('gives stars and sliders the room that they need', async () => {
    const rating = { type: 'integer', maximum: 10, metadata: { sub_type: 'rating' } };
    const slider = { type: 'integer', metadata: { sub_type: 'slider' } };
    const user = await mountForm({
      schema: table(object({ rating, slider, a: text, b: text, c: text })),
      data: { rows: [{}] },
    });
    const stars = await user.find('/rows/0/rating', 'omni-sl-rating');
    const track = await user.find('/rows/0/slider', '.track');
    await eventually(() => expect(stars.getBoundingClientRect().width).to.be.above(200));
    expect(stars.getBoundingClientRect().right).to.be.at.most(
      stars.closest('td')!.getBoundingClientRect().right,
    );
    expect(track.getBoundingClientRect().width).to.be.above(120);
  });
});
