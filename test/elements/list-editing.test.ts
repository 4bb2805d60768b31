import { expect } from '@open-wc/testing';
import { mockApi, type Routes } from '../support/api.js';
import { click, eventually, object, press, wordsOf } from '../support/form.js';
import { mountList } from '../support/list.js';

const schema = object({
  name: { type: 'string', title: 'Name' },
  uri: { piStyle: { hidden: true, value: 'people/${row.id}' } },
});
const [ada, bo, cy] = ['Ada', 'Bo', 'Cy'].map((name, id) => ({ id, name }));
const formConfig = { title: 'Person', output: '/ignored', layout: { items: [{ field: 'name' }] } };

async function editable(routes: Routes, properties = {}) {
  const places = { formInputCol: 'uri', formOutputCol: 'uri', deleteCol: 'uri', addOutput: 'new' };
  const api = await mockApi({
    '/list.json': { json: { schema, input: 'people', formConfig, ...places } },
    ...routes,
  });
  return { api, list: await mountList({ config: api.url('/list.json'), ...properties }) };
}

const dialogs = (list: { root: ShadowRoot }) => list.root.querySelectorAll('dialog').length;

describe('editing the rows of a list', () => {
  it('saves a row, and keeps sort, search and page', async () => {
    const routes = {
      '/people': [{ json: [ada, bo, cy] }, { json: [ada, { ...bo, name: 'Bea' }, cy] }],
      '/people/1': { json: { ...bo, rev: 3 } },
    };
    const { api, list } = await editable(routes, { pageSize: 1, sort: { field: 'name', direction: 'desc' } });
    await list.click(/Next page/);
    await list.click(/Edit Bo/);
    const form = await list.rowForm();
    await form.type('/name', 'Bea');
    await form.click(/Submit/);
    await list.shows(['Bea']);
    const data = { id: 1, name: 'Bea', rev: 3 };
    expect((await api.requests('/people/1')).map(({ method, body }) => [method, body]).at(-1)).to.deep.equal([
      'PUT',
      data,
    ]);
    expect(['change', 'submit', 'saved'].map((type) => list.events(type).at(-1).data)).to.deep.equal([
      data,
      data,
      data,
    ]);
    expect([dialogs(list), list.root.activeElement?.ariaLabel]).to.deep.equal([0, 'Edit Bea']);
  });

  it('asks before it drops unsaved changes, and only then', async () => {
    const { list } = await editable({ '/people': { json: [ada] }, '/people/0': { json: ada } });
    await click(list.rows[0].cells[0]);
    await list.rowForm();
    await press('Escape');
    await eventually(() => expect(dialogs(list)).to.equal(0));
    await press('Enter');
    const form = await list.rowForm();
    await form.type('/name', 'Changed', { leave: false });
    await press('Escape');
    await list.click(/Keep editing/);
    expect([dialogs(list), form.element.data.name]).to.deep.equal([1, 'Changed']);
    await list.click(/^Close$/);
    await list.click(/^Discard$/);
    expect([dialogs(list), wordsOf(list.rows[0].cells[0])]).to.deep.equal([0, 'Ada']);
  });

  it('stays open, with what was typed, when the write fails', async () => {
    const { list } = await editable({
      '/people': { json: [ada] },
      '/people/0': [{ json: ada }, { status: 500 }],
    });
    await list.click(/Edit Ada/);
    const form = await list.rowForm();
    await form.type('/name', 'Grace');
    await form.element.submit();
    expect([dialogs(list), form.element.data.name, list.events('error').length]).to.deep.equal([
      1,
      'Grace',
      1,
    ]);
  });

  it('adds a row', async () => {
    const { api, list } = await editable({
      '/people': [{ json: [] }, { json: [ada] }],
      '/new': { status: 201, json: ada },
    });
    await list.click(/^Add$/);
    const form = await list.rowForm();
    await form.type('/name', 'Ada', { leave: false });
    await press('Enter');
    await list.shows(['Ada']);
    expect((await api.requests('/new')).map(({ method, body }) => [method, body])).to.deep.equal([
      ['POST', { name: 'Ada' }],
    ]);
  });

  it('deletes a row once the user has agreed, and says if that fails', async () => {
    const { api, list } = await editable({
      '/people': [{ json: [ada, bo] }, { json: [ada] }],
      '/people/1': [{ status: 403 }, { status: 204 }],
    });
    for (const answer of [/^Cancel$/, /^Delete$/]) {
      await list.click(/Delete Bo/);
      await list.click(answer);
    }
    await eventually(() => expect(list.alerts).to.include('403'));
    await list.click(/Delete Bo/);
    await list.click(/^Delete$/);
    await list.shows(['Ada']);
    expect((await api.requests('/people/1')).map(({ method }) => method)).to.deep.equal(['DELETE', 'DELETE']);
    await eventually(() => expect(list.root.activeElement === list.rows[0]).to.be.true);
  });

  it('offers nothing for a row that has no id, as its URI would name them all', async () => {
    const { list } = await editable({ '/people': { json: [{ name: 'Nobody' }] } });
    expect(list.buttons(/Nobody/)).to.deep.equal([]);
  });

  it("edits the host's rows in a copy, unless the host prevents it", async () => {
    const data = Object.freeze([Object.freeze(['Ada'])]);
    const list = await mountList({ schema, data, config: { formConfig } });
    const rename = async (name: string) => {
      await list.click(/^Edit/);
      const form = await list.rowForm();
      await form.type('/name', name);
      await form.element.submit();
    };
    await rename('Grace');
    await list.shows(['Grace']);
    list.element.addEventListener('submit', (event: Event) => event.preventDefault());
    await rename('Refused');
    expect([list.element.data[0][0], dialogs(list)]).to.deep.equal(['Grace', 0]);
  });
});
