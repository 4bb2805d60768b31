import { expect } from '@open-wc/testing';
import { mockApi } from '../support/api.js';
import { eventually, mountForm, object, text, wordsOf, type FormUser } from '../support/form.js';

const schema = object({ name: { ...text, title: 'Name' }, city: text, pin: { ...text, format: 'password' } });
const draft = 'unsent';
const statusOf = (form: FormUser) => wordsOf(form.root.querySelector('.status'));
const asksToStay = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

describe('unsent entries', () => {
  afterEach(() => {
    document.querySelector('omni-form')?.remove();
    localStorage.removeItem(`omni-draft:${draft}`);
  });

  it('are asked about before the page is left, until they are erased or saved', async () => {
    const api = await mockApi({ '/people': { json: {} } });
    const form = await mountForm({ schema, output: api.url('/people') });
    const asked = [asksToStay()];
    for (const typed of ['Ada', '', 'Bo']) {
      await form.type('/name', typed);
      asked.push(asksToStay());
    }
    form.element.addEventListener('saved', () => asked.push(asksToStay()));
    await form.element.submit();
    expect(asked).to.deep.equal([false, true, false, true, false]);
  });

  it('are not asked about where the host only listens', async () => {
    const form = await mountForm({ schema });
    await form.type('/name', 'Ada');
    expect(asksToStay()).to.be.false;
  });

  it('are asked about only if the draft does not keep them', async () => {
    const form = await mountForm({ schema, draft, output: '/people' });
    await form.type('/name', 'Ada');
    expect(asksToStay()).to.be.false;
    await form.type('/pin', 'secret');
    expect(asksToStay()).to.be.true;
  });

  it('come back with their record when the host has shown another', async () => {
    const api = await mockApi({
      '/1': [{ json: { name: 'Ada' } }, { json: { name: 'Ada', city: 'Bath' } }],
      '/2': { json: { name: 'Bo' } },
    });
    const form = await mountForm({ schema, input: api.url('/1') });
    await form.type('/name', 'Ada L.');
    form.element.input = api.url('/2');
    await form.holds({ name: 'Bo' });
    form.element.input = api.url('/1');
    await form.holds({ name: 'Ada L.', city: 'Bath' });
    await form.click(/Discard draft/);
    await form.click(/Keep editing/);
    await form.holds({ name: 'Ada L.', city: 'Bath' });
  });

  it('can be submitted during a slow save, which says what it has stored', async () => {
    const form = await mountForm({ schema });
    const writes: PromiseWithResolvers<void>[] = [];
    form.element.addEventListener('submit', (event: any) => {
      writes.push(Promise.withResolvers());
      event.respondWith(writes.at(-1)!.promise);
    });
    for (const name of ['first', 'second']) {
      await form.type('/name', name);
      await form.click(/Submit/);
      await eventually(() => expect(writes).to.have.length(1));
    }
    writes[0].resolve();
    await eventually(() => expect(writes).to.have.length(2));
    await form.type('/name', 'third');
    writes[1].resolve();
    await eventually(() => expect(statusOf(form)).to.include('but not your latest changes'));
    expect(form.events('saved').map(({ data }) => data.name)).to.deep.equal(['first', 'second']);
  });

  it("that clash with another's change are shown beside it, and not sent until the user decides", async () => {
    const first = await mountForm({ schema, draft, data: { name: 'Ada' } });
    await first.type('/name', 'Mine');
    await first.type('/city', 'Bath');
    first.element.remove();
    const form = await mountForm({ schema, draft, data: { name: 'Theirs' } });
    expect(form.alerts).to.include('Their version of Name: Theirs');
    expect([await form.element.submit(), await form.faults()]).to.deep.equal([false, ['']]);
    await form.click(/Use theirs/);
    await form.element.submit();
    expect(form.events('submit')).to.deep.equal([{ data: { name: 'Theirs', city: 'Bath' } }]);
  });

  for (const display of ['wizard', 'tabs']) {
    it(`come back on the page that was open: ${display}`, async () => {
      const pages = { one: object({ a: text }), two: object({ b: text }) };
      const paged = object(pages, { metadata: { display_type: display } });
      const first = await mountForm({ schema: paged, draft });
      await first.type('/one/a', 'Ada');
      const onwards = await first.find('', 'omni-sl-tab:last-of-type, [part~=next]');
      onwards.click();
      await first.find('/two/b');
      first.element.remove();
      const form = await mountForm({ schema: paged, draft });
      await form.find('/two/b');
      expect(form.field('/one/a')).to.equal(null);
    });
  }
});
