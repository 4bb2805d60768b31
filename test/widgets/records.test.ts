import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { mockApi } from '../support/api.js';
import { click, eventually, mountForm, object, pause, press, text, wordsOf } from '../support/form.js';

const TOP = { identification: 't', name: 'Top', content: { kg: 40, cold: true } };
const LOW = { identification: 'l', name: 'Low', content: { kg: 90 } };
const stored = ({ identification, name }: any) => ({
  identification,
  display: [{ path: '$.name', value: name }],
});

async function mount(metadata: object, { field = {}, others = {}, ...properties }: any = {}) {
  const x = {
    type: 'object',
    title: 'Shelf',
    metadata: { custom_type: 'omniselect2', ...metadata },
    ...field,
  };
  const user = await mountForm({ schema: object({ ...others, x }), ...properties });
  const all = (selector: string) => [...user.root.querySelectorAll<HTMLElement>(selector)];
  const shows = (selector: string, words: string[]) =>
    eventually(() => expect(all(selector).map(wordsOf)).to.deep.equal(words));
  const open = async () => click(await user.find('/x'));
  const pick = async (label: string) => {
    await open();
    const option = await eventually(() => {
      const found = all('[role=option]').find((candidate) => wordsOf(candidate) === label);
      expect(Boolean(found), label).to.be.true;
      return found!;
    });
    await click(option);
  };
  return { user, all, shows, open, pick };
}

describe('instance select', () => {
  it('shows a stored value with no request, loads once, searches the list itself, and clears', async () => {
    const api = await mockApi({ '/all': { json: [TOP, LOW] } });
    const field = { properties: { identification: text, display: { type: 'array' } } };
    const { user, shows, open } = await mount(
      { omniselect_url: api.url('/all') },
      { field, data: { x: stored(TOP) } },
    );
    expect((await user.find('/x')).value).to.equal('Top');
    expect(await api.requests('/all')).to.have.length(0);
    await open();
    await shows('[aria-selected=true]', ['Top']);
    await sendKeys({ type: 'lo' });
    await press('Enter');
    await user.holds({ x: stored(LOW) });
    expect(await api.requests('/all')).to.have.length(1);
    await user.click(/^Clear Shelf/);
    await user.holds({});
  });

  it('posts a search after enough characters, and drops a late reply', async () => {
    const api = await mockApi({ '/find': [{ json: [LOW], delay: 900 }, { json: [TOP] }] });
    const { user, shows, open } = await mount({
      omniselect_type: 'search',
      omniselect_url: api.url('/find'),
      omniselect_query: { kind: 'shelf' },
      omniselect_search_characters: 2,
      omniselect_search_includes: ['CONTEXT'],
    });
    await open();
    await sendKeys({ type: 'a' });
    await shows('.options-note', ['Type at least 2 characters to search.']);
    await sendKeys({ type: 'b' });
    await shows('.options-note', ['Loading…']);
    await eventually(async () => expect(await api.requests('/find')).to.have.length(1));
    await sendKeys({ type: 'cde' });
    await shows('[role=option]', ['Top']);
    await pause(900);
    await press('Enter');
    await user.holds({ x: stored(TOP) });
    expect((await api.requests('/find')).map(({ body }) => body)).to.deep.equal(
      ['ab', 'abcde'].map((search) => ({ query: { kind: 'shelf' }, search, includes: ['CONTEXT'] })),
    );
  });

  it('waits for a variable, and follows it', async () => {
    const api = await mockApi({ '/a': { json: [TOP] }, '/b': { json: [] } });
    const { user, shows, open } = await mount(
      { omniselect_url: api.url('/{{depot}}'), omniselect_variables: [{ name: 'depot', path: '$.depot' }] },
      { others: { depot: { ...text, title: 'Depot' } } },
    );
    await open();
    await shows('.options-note', ['Fill in Depot first.']);
    user.element.data = { depot: 'a' };
    await shows('[role=option]', ['Top']);
    user.element.data = { depot: 'b' };
    await shows('.options-note', ['No options']);
    expect(user.events('error')).to.have.length(0);
  });

  it('says when the list fails, and tries again', async () => {
    const api = await mockApi({ '/all': [{ status: 503 }, { json: [TOP] }] });
    const { user, shows, open } = await mount({ omniselect_url: api.url('/all') });
    await open();
    await eventually(() => expect(user.alerts).to.match(/could not be loaded.*503/));
    expect(user.events('error')).to.have.length(1);
    await user.click(/Try again/);
    await shows('[role=option]', ['Top']);
    expect(user.alerts).to.equal('');
  });

  it('ends its request when the form is removed', async () => {
    const signals: AbortSignal[] = [];
    const fetcher = (_: string, { signal }: any) => new Promise(() => signals.push(signal));
    const { user, open } = await mount({}, { fetcher });
    await open();
    await eventually(() => expect(signals).to.have.length(1));
    user.element.remove();
    await eventually(() => expect(signals[0]!.aborted).to.be.true);
  });

  it('populates in one change, which formulas follow', async () => {
    const api = await mockApi({ '/all': { json: [TOP] } });
    const others = { kg: { type: 'number' }, twice: { type: 'number', metadata: { calculate: 'kg * 2' } } };
    const populate = { omniselect_populate_fields: [{ field: '@.kg', property: '$.content.kg' }] };
    const { user, pick } = await mount({ omniselect_url: api.url('/all'), ...populate }, { others });
    await user.type('/kg', '1,,x');
    const before = user.events('change').length;
    await pick('Top');
    expect(
      user
        .events('change')
        .slice(before)
        .map(({ data }) => data),
    ).to.deep.equal([{ kg: 40, twice: 80, x: stored(TOP) }]);
    expect((await user.find('/kg')).value).to.equal('40');
    expect(await user.faults()).to.deep.equal([]);
  });

  it('takes variables from, and populates, its own row of a table', async () => {
    const fetcher = async (uri: string) => (uri === '/b' ? [LOW] : [TOP]);
    const metadata = {
      custom_type: 'omniselect2',
      omniselect_url: '/{{depot}}',
      omniselect_variables: [{ name: 'depot', path: '@.depot' }],
      omniselect_populate_fields: [{ field: '@.kg', property: '$.content.kg' }],
    };
    const items = object({ depot: text, x: { type: 'object', metadata }, kg: { type: 'number' } });
    const schema = object({ rows: { type: 'array', items, metadata: { sub_type: 'table' } } });
    const user = await mountForm({ schema, fetcher, data: { rows: [{ depot: 'a' }, { depot: 'b' }] } });
    await click(await user.find('/rows/1/x'));
    await click(await user.find('/rows/1/x', '[role=option]'));
    await user.holds({ rows: [{ depot: 'a' }, { depot: 'b', x: stored(LOW), kg: 90 }] });
  });

  it('holds several on an array, and keeps a value that it cannot read', async () => {
    const api = await mockApi({ '/all': { json: [TOP, LOW] } });
    const { user, shows, pick } = await mount(
      { omniselect_url: api.url('/all') },
      { field: { type: 'array', items: {} }, data: { x: ['old'] } },
    );
    await pick('Top');
    await pick('Low');
    await pick('Top');
    await user.holds({ x: ['old', stored(LOW)] });
    await shows('.chip.stray', ['old']);
    await user.click(/^Remove old/);
    await user.holds({ x: [stored(LOW)] });
  });

  it('draws an image from the fetcher in its aspect ratio', async () => {
    const canvas = new OffscreenCanvas(4, 4);
    canvas.getContext('2d');
    const fetcher = async (uri: string) =>
      uri === '/photos/a-1' ? canvas.convertToBlob() : [{ ...TOP, photo: 'a-1' }];
    const metadata = {
      omniselect_image: '$.photo',
      omniselect_image_aspect_ratio: '16/9',
      media_definition: '/photos',
    };
    const { user, open } = await mount(metadata, { fetcher });
    await open();
    const { width, height } = (await user.find('/x', '[role=option] canvas')).getBoundingClientRect();
    expect(width / height).to.be.closeTo(16 / 9, 0.05);
  });

  it('shows the whole record in a dialog, also when read-only, and gives the focus back', async () => {
    const api = await mockApi({ '/one/t': { json: TOP } });
    const { user, all, shows } = await mount(
      { view_instance: true, omniselect_instance_url: api.url('/one/{{identification}}') },
      { readonly: true, data: { x: stored(TOP) } },
    );
    await user.click(/^View Top/);
    await shows('dialog:modal dd dd', ['40', 'Yes']);
    await press('Escape');
    await eventually(() => expect(all('dialog')).to.have.length(0));
    expect(user.root.activeElement?.ariaLabel).to.equal('View Top');
  });
});

describe('a chosen record', () => {
  const list = (body: string) =>
    mockApi({ '/all': { body, headers: { 'content-type': 'application/json' } } });

  it('is stored as its schema wants it', async () => {
    const api = await list('[{"id":7,"name":"Top","kg":40}]');
    const omniselect_display = ['$.name', '$.nickname', '$.kg'];
    for (const [required, missing] of [
      [[], {}],
      [['value'], { value: '' }],
    ]) {
      const display = { type: 'array', items: object({ path: text, value: text }, { required }) };
      const field = { properties: { identification: text, display } };
      const { user, pick } = await mount({ omniselect_url: api.url('/all'), omniselect_display }, { field });
      await pick('Top · 40');
      const entries = [{ value: 'Top' }, missing, { value: '40' }];
      const shown = entries.map((entry, index) => ({ path: omniselect_display[index], ...entry }));
      await user.holds({ x: { identification: '7', display: shown } });
      expect(await user.faults()).to.deep.equal([]);
    }
  });

  it('keeps a 64-bit id apart from its neighbour, in copies, links and Undo', async () => {
    const api = await list('[{"id":9007199254740992,"name":"Top"},{"id":9007199254740993,"name":"Low"}]');
    const { user, pick } = await mount(
      {
        omniselect_url: api.url('/all'),
        omniselect_filter: '$[?@.id > 0]',
        omniselect_populate_fields: [{ field: '$.code', property: '$.id' }],
        navigate_instance: true,
      },
      { others: { code: text } },
    );
    const opened: unknown[] = [];
    user.element.addEventListener('navigate', ({ detail }: CustomEvent) => opened.push(detail));
    await pick('Low');
    await user.click(/^Clear Shelf/);
    await user.click(/^Undo$/);
    await user.click(/^Open Low$/);
    expect(opened).to.deep.equal([{ id: '9007199254740993', path: '/x' }]);
    expect(user.element.data.code).to.equal('9007199254740993');
    expect(JSON.stringify(user.element.data.x)).to.contain('"identification":9007199254740993,');
  });

  it('is searched for in the parts that the schema names', async () => {
    const api = await mockApi({ '/find': { json: [TOP] } });
    const search = { omniselect_query: {}, omniselect_search_options: ['NAME'] };
    await (await mount({ omniselect_url: api.url('/find'), ...search })).pick('Top');
    expect((await api.requests('/find'))[0].body).to.deep.include({ options: ['NAME'] });
  });
});

describe('creating a record', () => {
  const schema = object({ name: text }, { required: ['name'] });

  async function typeName(user: any) {
    const form = await user.find('', 'dialog omni-form');
    await form.ready;
    form.shadowRoot.querySelector('input').focus();
    await sendKeys({ type: 'New' });
    return form;
  }

  it('saves through the same fetcher, selects the record, and leaks no event', async () => {
    const calls: unknown[] = [];
    const fetcher = async (uri: string, { method, body }: any) => {
      if (uri === '/search') return [{ ...TOP, definition: 'shelf' }];
      if (uri === '/definitions/shelf/schema') return schema;
      calls.push([method, uri, body]);
      return { identification: 'n' };
    };
    const { user, all, pick } = await mount({ omniselect_allow_create: true }, { fetcher });
    await pick('Create new');
    await typeName(user);
    expect(user.events('change')).to.have.length(0);
    await press('Enter');
    await user.holds({ x: stored({ identification: 'n', name: 'New' }) });
    expect(calls).to.deep.equal([['post', '/definitions/shelf/instances', { name: 'New' }]]);
    expect(['load', 'change', 'submit', 'saved'].map((type) => user.events(type).length)).to.deep.equal([
      1, 1, 0, 0,
    ]);
    expect(all('dialog')).to.have.length(0);
    expect(user.focusedPath).to.equal('/x');
  });

  it('chooses nothing when the reply has no id, and has the browser ask before the entries are lost', async () => {
    const api = await mockApi({ '/new': { json: {} } });
    const { user } = await mount({
      omniselect_mode: 'create',
      omniselect_create_schema: schema,
      omniselect_create_url: api.url('/new'),
    });
    const mayLeave = () => dispatchEvent(new Event('beforeunload', { cancelable: true }));
    await user.click(/^Create new/);
    expect(mayLeave()).to.be.true;
    const form = await typeName(user);
    expect(await form.submit()).to.be.false;
    expect(wordsOf(form.shadowRoot.querySelector('[role=alert]'))).to.contain(
      'did not identify the new record',
    );
    expect(mayLeave()).to.be.false;
    await user.holds({});
  });

  it('keeps the entries after a failed save and after Escape, until they are discarded', async () => {
    const api = await mockApi({ '/new': { status: 500 } });
    const { user, all } = await mount({
      omniselect_mode: 'create',
      omniselect_create_schema: schema,
      omniselect_create_url: api.url('/new'),
    });
    expect(all('[role=combobox]')).to.have.length(0);
    await user.click(/^Create new/);
    const form = await typeName(user);
    expect(await form.submit()).to.be.false;
    await press('Escape', 'Escape', 'Escape');
    await eventually(() => expect(all('dialog:modal')).to.have.length(1));
    expect(form.data).to.deep.equal({ name: 'New' });
    await user.click(/^Discard/);
    expect(all('dialog')).to.have.length(0);
    expect(user.events('error')).to.have.length(0);
    await user.holds({});
  });
});

describe('source select', () => {
  it('reads /sources unless told otherwise', async () => {
    const fetcher = async (uri: string) => (uri === '/sources' ? [TOP] : []);
    const { user, pick } = await mount({ sub_type: 'source-select' }, { fetcher });
    await pick('Top');
    await user.holds({ x: stored(TOP) });
  });
});

describe('instance reference', () => {
  it('shows the content of the record, follows the value, and keeps one that fails', async () => {
    const api = await mockApi({ '/t': { json: TOP }, '/l': [{ status: 500 }, { json: LOW }] });
    const { user, shows } = await mount(
      { sub_type: 'instance-reference', omniselect_instance_url: api.url('/{{identification}}') },
      { field: text, data: { x: 't' } },
    );
    await shows('.record-title, dd', ['Top', '40', 'Yes']);
    user.element.data = { x: 'l' };
    await eventually(() => expect(user.alerts).to.match(/record could not be loaded/));
    await shows('.record-stored, dd', ['l']);
    await user.click(/Try again/);
    await shows('.record-title, dd', ['Low', '90']);
  });
});
