import { expect } from '@open-wc/testing';
import { mockApi } from '../support/api.js';
import { eventually, mountForm, object, text, wordsOf, type FormUser } from '../support/form.js';

const schema = object({ name: text });
const KEY = 'omni-draft:host-write';
const statusOf = (form: FormUser) => wordsOf(form.root.querySelector('.status'));

describe('a host that answers submit with respondWith', () => {
  afterEach(() => localStorage.removeItem(KEY));

  it('does the write, while the form shows saving and keeps its draft', async () => {
    const api = await mockApi({ '/people': { json: {} } });
    const form = await mountForm({ schema, draft: 'host-write', output: api.url('/people') });
    const write = Promise.withResolvers();
    form.element.addEventListener('submit', (event: any) => event.respondWith(write.promise));
    await form.type('/name', 'Ada');
    await form.click(/Submit/);
    await eventually(() => expect(statusOf(form)).to.equal('Saving…'));
    await eventually(() => expect(localStorage.getItem(KEY)).to.include('Ada'));
    write.resolve({ id: 7 });
    await eventually(() => expect(statusOf(form)).to.equal('Saved'));
    expect(form.events('saved')).to.deep.equal([{ data: { name: 'Ada' }, result: { id: 7 } }]);
    expect([localStorage.getItem(KEY), await api.requests('/people')]).to.deep.equal([null, []]);
  });

  it('has its failure shown in its own words, and the draft stays', async () => {
    const form = await mountForm({ schema, draft: 'host-write' });
    form.element.addEventListener('submit', ({ detail }: CustomEvent) =>
      detail.respondWith(Promise.reject(new Error('The shop is closed.'))),
    );
    await form.type('/name', 'Ada');
    expect(await form.element.submit()).to.be.false;
    expect(wordsOf(form.root.querySelector('.notice-detail > p'))).to.equal('The shop is closed.');
    expect([form.events('error').length, form.events('saved').length]).to.deep.equal([1, 0]);
    await eventually(() => expect(localStorage.getItem(KEY)).to.include('Ada'));
  });

  it('may hand over its fetch, whose refusal goes to the fields', async () => {
    const refusal = { status: 422, json: { errors: [{ path: '/name', message: 'Taken' }] } };
    const api = await mockApi({ '/people': [refusal, { json: { id: 7 } }] });
    const form = await mountForm({ schema, data: { name: 'Ada' } });
    form.element.addEventListener('submit', (event: any) =>
      event.respondWith(fetch(api.url('/people'), { method: 'POST', body: JSON.stringify(event.detail) })),
    );
    expect(await form.element.submit()).to.be.false;
    await eventually(() => expect(form.errorAt('/name')).to.equal('Taken'));
    expect(await form.element.submit()).to.be.true;
    expect(form.events('saved')[0].result).to.deep.equal({ id: 7 });
  });

  it('is told when it answers too late, and gets a detail that can be cloned', async () => {
    const form = await mountForm({ schema, data: { name: 'Ada' } });
    await form.element.submit();
    const [detail] = form.events('submit');
    expect(structuredClone(detail)).to.deep.equal({ data: { name: 'Ada' } });
    expect(() => detail.respondWith(1)).to.throw('before the submit listener returns');
  });
});

describe('a long number', () => {
  it('keeps its digits in value, in the events and in a native form', async () => {
    const record = (name: string) => `{"id":9007199254740993,"name":"${name}"}`;
    const form = await mountForm({ schema, value: record('Ada'), name: 'person' });
    const host = document.createElement('form');
    form.element.before(host);
    host.append(form.element);
    await form.type('/name', 'Bo');
    await form.element.submit();
    expect([form.element.value, new FormData(host).get('person')]).to.deep.equal([
      record('Bo'),
      record('Bo'),
    ]);
    const ids = ['change', 'submit'].map((type) => String(form.events(type).at(-1).data.id));
    expect(ids).to.deep.equal(['9007199254740993', '9007199254740993']);
  });
});
