import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { mockApi } from '../support/api.js';
import { click, eventually, object, pause, press, text, wordsOf } from '../support/form.js';
import { mountList } from '../support/list.js';

const schema = object({
  name: { type: 'string', title: 'Name' },
  age: { type: 'integer', title: 'Age' },
  team: { title: 'Team', enum: ['Red', 'Blue'] },
  born: { type: 'string', format: 'date', title: 'Born' },
});
const data = [
  { name: 'Zoë', age: 9, team: 'Red', born: '2017-05-01' },
  { name: 'Ada', age: 100, team: 'Blue', born: '1926-01-02' },
  { name: 'Émile', age: 20, team: 'Red' },
];

describe('<omni-list>', () => {
  it('loads its config, and the schema and rows that the config names', async () => {
    const api = await mockApi({
      '/list.json': {
        json: {
          title: 'People',
          icon: 'person',
          color: 'red-8',
          schema: 'row.json',
          input: 'rows.json',
          quicksearch: false,
        },
      },
      '/row.json': { json: schema },
      '/rows.json': { json: [['Bo', 3]] },
    });
    const list = await mountList({ config: api.url('/list.json') });
    await list.shows(['3'], 1);
    expect([wordsOf(list.root.querySelector('h2')), list.events('load').length]).to.deep.equal(['People', 1]);
    expect(list.root.querySelectorAll('input[type=search]')).to.have.length(0);
  });

  it('sorts up, down and not at all by its headings', async () => {
    const list = await mountList({ schema, data });
    const seen = [];
    for (let clicks = 0; clicks < 3; clicks++) {
      await list.click(/^Age$/);
      await list.element.updateComplete;
      seen.push([
        list.root.querySelectorAll('th')[1].getAttribute('aria-sort'),
        list.rows.map((row) => wordsOf(row.cells[1])).join(),
      ]);
    }
    expect(seen).to.deep.equal([
      ['ascending', '9,20,100'],
      ['descending', '100,20,9'],
      [null, '9,100,20'],
    ]);
  });

  it('searches as the user types, and offers a way back from no match', async () => {
    const list = await mountList({ schema, data });
    (await list.find('', '[type=search]')).focus();
    await sendKeys({ type: 'emi' });
    await list.shows(['Émile']);
    expect(list.element.search).to.equal('emi');
    await sendKeys({ type: 'x' });
    await list.click(/Show all/);
    await list.shows(['Zoë', 'Ada', 'Émile']);
    expect(list.events('change')).to.deep.equal([]);
  });

  it('filters by options, number ranges and date ranges', async () => {
    const list = await mountList({ schema, data });
    await list.click(/^Filter/);
    await list.click(/^Any$/);
    await list.tick('Red');
    await press('Escape');
    await list.shows(['Zoë', 'Émile']);
    const [from] = list.root.querySelectorAll<HTMLInputElement>('[aria-label=From][type=text]');
    from.focus();
    await sendKeys({ type: '9.50' });
    await list.shows(['Émile']);
    expect(from.value).to.equal('9.50');
    await list.click(/Clear filters/);
    expect(from.value).to.equal('');
    Object.assign(await list.find('', '[aria-label=To][type=date]'), { value: '2000-01-01' }).dispatchEvent(
      new Event('input'),
    );
    await list.shows(['Ada']);
    await expect(list.element).to.be.accessible();
  });

  it('pages by keyboard, and counts the rows', async () => {
    const list = await mountList({ schema, data, pageSize: 2 });
    const [next] = list.buttons(/Next page/);
    next.focus();
    await press('Enter', 'Enter');
    await list.shows(['Émile']);
    expect([
      wordsOf(list.root.querySelector('[part=pager] p')),
      list.root.activeElement === next,
    ]).to.deep.equal(['3–3 of 3', true]);
  });

  it('lets the user choose columns, and exports those', async () => {
    const list = await mountList({
      schema,
      data,
      search: 'e',
      sort: { field: 'name', direction: 'asc' },
      pageSize: 1,
    });
    await list.click(/Columns/);
    for (const title of ['Team', 'Born']) await list.tick(title);
    expect(list.headings).to.deep.equal(['Name', 'Age']);
    expect(await list.element.exportCsv()).to.equal('\ufeffName,Age\r\nÉmile,20\r\nZoë,9\r\n');
  });

  it('fires row-click for a click and for Enter', async () => {
    const list = await mountList({ schema, data });
    await click(list.rows[0].cells[1]);
    await press('End', 'ArrowUp', 'Enter');
    expect(list.clickedRows).to.deep.equal([data[0], data[1]]);
  });

  it('keeps its header in sight in a host of fixed height, and fits a phone', async () => {
    const list = await mountList({ schema, data: Array(15).fill(data[0]) });
    list.element.style.cssText = 'height: 300px; width: 700px';
    const top = () => list.root.querySelector('th')!.getBoundingClientRect().top;
    const before = top();
    list.root.querySelector('table')!.parentElement!.scrollTop = 200;
    expect([
      top(),
      list.rows[0].getBoundingClientRect().top < before,
      list.element.scrollHeight,
    ]).to.deep.equal([before, true, 300]);
    list.element.style.cssText = 'width: 320px';
    expect([list.element.scrollWidth, list.rows[0].offsetWidth <= 320]).to.deep.equal([320, true]);
  });

  it('draws links, short texts, badges and a viewer, and lets no value run', async () => {
    const styled = object({
      name: { piStyle: { href: '/people?name=${row.name}', maxLength: 3 } },
      site: { piStyle: { href: '${row.site}' } },
      tags: { type: 'array', piStyle: { badgeColor: 'green' } },
      more: { piStyle: { fixedText: 'Details', contentType: 'application/json', openInViewerOnClick: true } },
    });
    const list = await mountList({
      schema: styled,
      data: [['R&D 1', 'javascript:alert(1)', ['<b>a</b>', 'b'], { deep: { er: 42 } }]],
    });
    expect([...list.rows[0].cells].map(wordsOf)).to.deep.equal([
      'R&D…',
      'javascript:alert(1)',
      '<b>a</b> b',
      'Details',
    ]);
    expect([...list.root.querySelectorAll('a')].map((link) => link.getAttribute('href'))).to.deep.equal([
      '/people?name=R%26D%201',
    ]);
    await list.click(/Details/);
    expect(wordsOf(await list.find('', 'dialog'))).to.include('er: 42');
    expect(list.clickedRows).to.deep.equal([]);
  });

  it('says when it is empty, and why it could not load', async () => {
    expect(wordsOf((await mountList({ schema, data: [] })).root.querySelector('.scroller'))).to.include(
      'No entries',
    );
    const api = await mockApi({ '/rows': [{ json: { message: 'sign in' } }, { json: data }] });
    const list = await mountList({ schema, input: api.url('/rows') });
    expect(list.alerts).to.include('/rows').and.include('an object with "message"');
    await list.click(/Try again/);
    await list.shows(['Zoë', 'Ada', 'Émile']);
    expect((await mountList({ schema, data: 'text' })).alerts).to.include('a string');
  });

  it('leaves paging to a server, and keeps the search box while a page fails', async () => {
    const api = await mockApi({
      '/rows': [
        { json: { rows: [data[0]], total: 40 } },
        { status: 503 },
        { json: { rows: [data[1]], total: 40 } },
      ],
    });
    const list = await mountList({
      schema,
      pageSize: 1,
      input: `${api.url('/rows')}?from=\${offset}&q=\${search}`,
    });
    expect([list.buttons(/^(Filter|Age)/), wordsOf(list.root.querySelector('[part=pager] p'))]).to.deep.equal(
      [[], '1–1 of 40'],
    );
    await list.click(/Last page/);
    await eventually(() => expect(list.alerts).to.include('503'));
    await list.find('', '[type=search]');
    await list.click(/Try again/);
    await list.shows(['Ada']);
    expect((await api.requests('/rows')).map(({ query }) => query.from)).to.deep.equal(['0', '39', '39']);
  });

  it('follows a change of language, and keeps its state when it is taken out and put back', async () => {
    const list = await mountList({
      schema: object({ n: { type: 'number' }, t: text }),
      data: [{ n: 2.5 }, { n: 1.5 }],
    });
    await list.click(/^n$/);
    const host = list.element.parentElement;
    list.element.remove();
    await pause();
    host.lang = 'de';
    host.append(list.element);
    await list.shows(['1,5', '2,5']);
  });

  it('shows every sort heading when narrow', async () => {
    const keys = ['Customer number', 'Delivery address', 'Payment terms', 'Account manager', 'Last order'];
    const list = await mountList({ data: [Object.fromEntries(keys.map((key) => [key, 'x']))] });
    list.element.style.width = '320px';
    const { right } = list.element.getBoundingClientRect();
    const edges = [...list.root.querySelectorAll('th')].map((th) => th.getBoundingClientRect().right);
    expect(edges).to.have.length(5);
    expect(Math.max(...edges)).to.be.at.most(right);
  });

  it('cuts a text between whole characters, and reads an index in a template', async () => {
    const list = await mountList({
      schema: object({ a: { piStyle: { maxLength: 2 } }, b: { piStyle: { value: '${row.c[1].id}' } } }),
      data: [{ a: 'e\u0301🇳🇱x', c: [{ id: 'one' }, { id: 'two' }] }],
    });
    await list.shows(['e\u0301🇳🇱…']);
    await list.shows(['two'], 1);
  });

  it('exports a heading whose translation is still on its way', async () => {
    const list = await mountList({
      fetcher: () => pause(300).then(() => 'Price'),
      schema: object({ a: { title: '$uri:i18n:shop/list/a' } }),
      data: [{ a: 'x' }],
    });
    expect(await list.element.exportCsv()).to.contain('Price');
  });
});
