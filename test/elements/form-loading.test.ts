import { expect, fixture } from '@open-wc/testing';
import { configure } from '/dist/omni.js';
import { mockApi } from '../support/api.js';
import { eventually, FormUser, mountForm, object, pause, text, wordsOf } from '../support/form.js';

const person = object({ name: { type: 'string', title: 'Name' } });

describe('loading a form', () => {
  it('takes its schema as an object, as JSON text, from a URL and from a script in the page', async () => {
    const api = await mockApi({ '/person.json': { json: person } });
    const json = JSON.stringify(person);
    const written = await fixture(
      `<omni-form><script type="application/json" slot="schema">${json}</script></omni-form>`,
    );
    const forms = [new FormUser(written)];
    for (const schema of [person, json, api.url('/person.json')]) forms.push(await mountForm({ schema }));
    for (const form of forms) expect(wordsOf(await form.find('/name', 'label'))).to.equal('Name');
  });

  it('fires load once, when the first screen is drawn', async () => {
    const form = await mountForm({ schema: person });
    expect(form.events('load')).to.have.length(1);
    expect(Boolean(form.field('/name'))).to.be.true;
  });

  it('asks for schema, config and input before any of them has answered', async () => {
    const waiting = new Map<string, (reply: unknown) => void>();
    const fetcher = (uri: string) => new Promise((resolve) => waiting.set(uri, resolve));
    const mounting = mountForm({ fetcher, schema: '/s', config: '/c', input: '/i' });
    await eventually(() => expect([...waiting.keys()].sort()).to.deep.equal(['/c', '/i', '/s']));
    for (const [uri, reply] of Object.entries({ '/s': person, '/c': {}, '/i': { name: 'Ada' } }))
      waiting.get(uri)!(reply);
    await (await mounting).holds({ name: 'Ada' });
  });

  it('fetches a schema once for all the forms that need it', async () => {
    const api = await mockApi({ '/person.json': { json: person, delay: 50 } });
    await Promise.all([1, 2, 3].map(() => mountForm({ schema: api.url('/person.json') })));
    expect(await api.requests('/person.json')).to.have.length(1);
  });

  it("resolves a config's references against the config, and lets the element's own win", async () => {
    const api = await mockApi({
      '/app/form.json': { json: { title: 'Edit', schema: 'person.json', input: 'people/1' } },
      '/app/person.json': { json: person },
      '/app/people/1': { json: { name: 'Ada' } },
      '/other': { json: { name: 'Grace' } },
    });
    await (await mountForm({ config: api.url('/app/form.json') })).holds({ name: 'Ada' });
    await (
      await mountForm({ config: api.url('/app/form.json'), input: api.url('/other') })
    ).holds({ name: 'Grace' });
  });

  it('never lets a slow older load replace a newer one', async () => {
    const api = await mockApi({ '/slow': { json: object({ old: text }), delay: 200 } });
    const form = new FormUser(await fixture(`<omni-form schema="${api.url('/slow')}"></omni-form>`));
    form.element.schema = person;
    await pause(350);
    expect([Boolean(form.field('/name')), Boolean(form.field('/old'))]).to.deep.equal([true, false]);
  });

  it('takes the old record off screen while another loads', async () => {
    const api = await mockApi({
      '/1': { json: { name: 'Ada' } },
      '/2': { json: { name: 'Bo' }, delay: 100 },
    });
    const form = await mountForm({ schema: person, input: api.url('/1') });
    await form.type('/name', 'typed into the first');
    form.element.input = api.url('/2');
    await form.element.updateComplete;
    expect(Boolean(form.field('/name'))).to.be.false;
    await form.holds({ name: 'Bo' });
  });

  it('keeps what was typed, and the focus, when the schema changes', async () => {
    const form = await mountForm({ schema: person });
    await form.type('/name', 'Ada', { leave: false });
    form.element.schema = object({ ...person.properties, age: { type: 'integer', default: 30 } });
    await form.holds({ name: 'Ada', age: 30 });
    expect(form.focusedPath).to.equal('/name');
  });

  it('leaves no default of the old schema in data that is set with the new one', async () => {
    const form = await mountForm({ schema: object({ unit: { type: 'string', default: 'kg' } }) });
    Object.assign(form.element, { data: { name: 'Ada' }, schema: person });
    await form.element.ready;
    expect(form.element.data).to.deep.equal({ name: 'Ada' });
  });

  it('prefers its own fetcher to the provider, and the provider to the page', async () => {
    const answering = (title: string) => async () => object({ a: { type: 'string', title } });
    configure({ fetcher: answering('page') });
    const host = await fixture(
      '<div><omni-provider><omni-form></omni-form><omni-form></omni-form></omni-provider><omni-form></omni-form></div>',
    );
    const forms = [...host.querySelectorAll('omni-form')].map((element) => new FormUser(element));
    Object.assign(host.firstElementChild!, { fetcher: answering('provider') });
    forms[0].element.fetcher = answering('own');
    for (const { element } of forms) element.schema = '$uri:property:global/app/a/schema/a';
    const titles = await Promise.all(forms.map(async (form) => wordsOf(await form.find('/a', 'label'))));
    configure({ fetcher: undefined });
    expect(titles).to.deep.equal(['own', 'provider', 'page']);
  });

  it('loads after all when a fetcher is given late', async () => {
    const form = await mountForm({ schema: '$uri:property:global/app/a/schema/a' });
    expect(form.alerts).to.match(/backend|provider/);
    form.element.fetcher = async () => person;
    await form.find('/name');
  });
});

describe('a form that cannot load', () => {
  const cases: Record<string, [object, RegExp]> = {
    missing: [{ status: 404, body: 'gone' }, /404/],
    malformed: [{ body: '{\n  "type": "object",\n  "properties" {}\n}' }, /line 3, column 16/],
    'a list': [{ json: [1, 2] }, /not a JSON Schema|array|list/i],
    'plain data': [{ json: { name: 'Ada', age: 36 } }, /schema/i],
    'a sign-in page': [{ body: '<!doctype html><title>Sign in</title>' }, /HTML|web page/],
    'a bad pattern': [{ json: object({ a: { type: 'string', pattern: '(' } }) }, /properties\/a/],
  };
  for (const [name, [reply, cause]] of Object.entries(cases)) {
    it(`names the URI and the cause when the schema is ${name}`, async () => {
      const api = await mockApi({ '/s.json': reply });
      const form = await mountForm({ schema: api.url('/s.json') });
      expect(form.alerts).to.include('/s.json').and.match(cause);
      expect(form.events('error').map(({ error }) => error.name)).to.deep.equal(['OmniError']);
      expect(await form.element.submit()).to.be.false;
      expect(await form.element.validate()).to.have.length(1);
    });
  }

  it('names a field that the layout has and the schema lacks', async () => {
    const form = await mountForm({ schema: person, config: { layout: { items: [{ field: 'Name' }] } } });
    expect(form.alerts).to.include('layout/items/0').and.include('Did you mean "name"?');
  });

  it('offers a retry', async () => {
    const api = await mockApi({ '/s.json': [{ status: 503 }, { json: person }] });
    const form = await mountForm({ schema: api.url('/s.json') });
    await form.click(/Try again/);
    await form.find('/name');
    expect(form.alerts).to.equal('');
  });
});
