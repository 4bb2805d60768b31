import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { eventually, mountForm, object, press, text, wordsOf, type FormUser } from '../support/form.js';

const line = object({ name: text, qty: { type: 'integer', minimum: 1 } });
const lines = (length: number) => Array.from({ length }, (_, index) => ({ name: `item-${index}` }));
const rowsWith = (metadata: object) => ({ type: 'array', title: 'Lines', items: line, metadata });
const table = (metadata = {}) => rowsWith({ sub_type: 'Table', ...metadata });
const mount = (rows: object, data: unknown[], attributes = {}) =>
  mountForm({ schema: object({ rows }), data: { rows: data } }, attributes);

const status = (user: FormUser) => wordsOf(user.root.querySelector('.pager [role=status]'));
const focusedName = ({ root }: FormUser) => root.activeElement?.getAttribute('aria-label');
const when = (action: string, path: string) => [{ action, condition: { path, compare: 'eq', value: true } }];

async function search(user: FormUser, query: string, outcome: string) {
  const box = await user.find('/rows', '[type=search]');
  box.focus();
  box.select();
  await sendKeys({ type: query });
  await eventually(() => expect(status(user)).to.equal(outcome));
  return box;
}

describe('search and pages', () => {
  for (const [kind, schema] of Object.entries({
    table: table({ page_size: 3 }),
    list: rowsWith({ search_boundary: 3 }),
  })) {
    it(`edits, removes and adds the right row of a searched ${kind}`, async () => {
      const user = await mount(schema, lines(5));
      const box = await search(user, 'item-4', '1 entry');
      await press('Enter');
      expect(user.field('/rows/0')).to.be.null;
      expect(user.buttons(/^Move/).map(({ disabled }) => disabled)).to.deep.equal([true, true]);
      await expect(user.element).to.be.accessible();
      await user.type('/rows/4/name', 'other');
      await user.holds({ rows: [...lines(4), { name: 'other' }] });
      await user.click(/^Remove/);
      await user.holds({ rows: lines(4) });
      expect(wordsOf(user.field('/rows'))).to.contain('Nothing matches');
      await user.click(/^Add/);
      await eventually(() => expect(user.focusedPath).to.equal('/rows/4/name'));
      expect(box.value).to.equal('');
      expect(user.events('submit')).to.have.length(0);
    });
  }

  it('follows a row across the edge of a page, and steps back from an emptied page', async () => {
    const user = await mount(table({ page_size: 2 }), lines(3));
    await user.click(/^Move down Lines 2$/);
    expect([status(user), focusedName(user)]).to.deep.equal(['3–3 of 3', 'Move up Lines 3']);
    await user.click(/^Remove/);
    await eventually(() => expect(focusedName(user)).to.equal('Remove Lines 2'));
    await user.holds({ rows: [{ name: 'item-0' }, { name: 'item-2' }] });
  });

  it('takes a failed submit to a row that is searched away and on another page', async () => {
    const user = await mount(table(), [...lines(40), { qty: 0 }]);
    await search(user, 'item-7', '1 entry');
    expect(await user.element.submit()).to.be.false;
    expect([user.focusedPath, status(user)]).to.deep.equal(['/rows/40/qty', '31–41 of 41']);
  });

  it('pages and searches when read-only', async () => {
    const user = await mount(table(), lines(20), { readonly: '' });
    await user.click(/^Next page/);
    await user.find('/rows/19/name');
    await search(user, 'item-1', '11 entries');
  });

  it('has no Add or Remove where they are blocked', async () => {
    for (const make of [table, rowsWith]) {
      const user = await mount(make({ block_add_array: true, block_delete_array: true }), lines(2));
      await user.find('/rows/1/name');
      expect(user.buttons(/^(Add|Remove)/)).to.have.length(0);
    }
  });
});

describe('table footer', () => {
  const schema = object({
    end: object(
      { sum: { type: 'integer', minimum: 1 } },
      { metadata: { is_table_footer: true, conditional_rendering: when('hide_preserve', '$.noEnd') } },
    ),
    noEnd: { type: 'boolean' },
    noRows: { type: 'boolean' },
    rows: table({ table_footer: '$.end', conditional_rendering: when('hide_preserve', '$.noRows') }),
  });
  const places = (user: FormUser) =>
    [...user.root.querySelectorAll('[data-path="/end"]')].map((end) =>
      end.closest('[data-path="/rows"]') ? 'table' : 'own',
    );

  it('stands only under its table, where a failed submit finds it', async () => {
    const user = await mountForm({ schema, data: { rows: lines(1), end: { sum: 0 } } });
    expect(await user.element.submit()).to.be.false;
    expect([user.focusedPath, places(user)]).to.deep.equal(['/end/sum', ['table']]);
    expect(user.errorAt('/end/sum')).not.to.equal('');
    await user.type('/end/sum', '3');
    await user.holds({ rows: lines(1), end: { sum: 3 } });
    await expect(user.element).to.be.accessible();
  });

  it('follows its own conditions, and outlasts its table', async () => {
    const user = await mountForm({ schema });
    for (const [path, expected] of [
      ['/noEnd', []],
      ['/noEnd', ['table']],
      ['/noRows', ['own']],
      ['/noRows', ['table']],
    ] as const) {
      await user.toggle(path);
      await eventually(() => expect(places(user)).to.deep.equal(expected));
    }
  });

  it('is no tab, and is reached on the tab of its table', async () => {
    const tabs = {
      first: object({ a: text }),
      second: object({ rows: table({ table_footer: '$.end' }) }),
      end: object({ sum: { type: 'integer', minimum: 1 } }, { metadata: { is_table_footer: true } }),
    };
    const user = await mountForm({
      schema: object(tabs, { metadata: { display_type: 'tabs' } }),
      data: { end: { sum: 0 } },
    });
    await eventually(() => expect(user.root.querySelectorAll('[role=tab]')).to.have.length(2));
    await user.element.submit();
    expect(user.focusedPath).to.equal('/end/sum');
    expect(user.root.querySelectorAll('[role=tab] .error-mark')).to.have.length(1);
  });

  it('reports a path that leads nowhere, and draws the table', async () => {
    const user = await mount(table({ table_footer: '$.gone' }), lines(1));
    await user.find('/rows/0/name');
    expect(user.events('error').map(({ error }) => error.message)).to.deep.equal([
      'The table_footer of /rows: "$.gone" leads to no field.',
    ]);
  });
});
