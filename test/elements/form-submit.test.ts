import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { mockApi } from '../support/api.js';
import { click, eventually, mountForm, object, pause, press, text, wordsOf } from '../support/form.js';

const person = object(
  {
    name: { type: 'string', title: 'Name', minLength: 2 },
    age: { type: 'integer', title: 'Age', minimum: 18 },
  },
  { required: ['name'] },
);

describe('submitting a form', () => {
  it('posts the data, and shows that it is saving and has saved', async () => {
    const api = await mockApi({ '/people': { status: 201, json: { id: 7 }, delay: 300 } });
    const form = await mountForm({ schema: person, output: api.url('/people') });
    const status = await form.find('', '[part=actions] [role=status]');
    await form.type('/name', 'Ada');
    await form.click(/Submit/);
    await eventually(() => expect(wordsOf(status)).to.equal('Saving…'));
    await eventually(() => expect(wordsOf(status)).to.equal('Saved'));
    expect(form.events('saved')).to.deep.equal([{ data: { name: 'Ada' }, result: { id: 7 } }]);
    expect((await api.requests('/people')).map(({ method, body }) => [method, body])).to.deep.equal([
      ['POST', { name: 'Ada' }],
    ]);
    await form.type('/name', 'Bo');
    expect(wordsOf(status)).to.equal('');
  });

  it('sends the same entries once, however often Submit is pressed', async () => {
    const api = await mockApi({ '/people': { json: {} } });
    const form = await mountForm({ schema: person, data: { name: 'Ada' }, output: api.url('/people') });
    await Promise.all([form.element.submit(), form.element.submit()]);
    await form.click(/Submit/);
    await pause(100);
    expect(await api.requests('/people')).to.have.length(1);
  });

  it('submits on Enter, but not on the Enter that ends a composition', async () => {
    const form = await mountForm({ schema: person });
    await form.type('/name', 'Ada', { leave: false });
    const input = await form.find('/name');
    for (const init of [{ isComposing: true }, { keyCode: 229 }]) {
      input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, ...init }));
    }
    await pause(300);
    expect(form.events('submit')).to.deep.equal([]);
    await press('Enter');
    await eventually(() => expect(form.events('submit')).to.deep.equal([{ data: { name: 'Ada' } }]));
  });

  it('leaves the write to a host that prevents it', async () => {
    const api = await mockApi({ '/people': { json: {} } });
    const form = await mountForm({ schema: person, data: { name: 'Ada' }, output: api.url('/people') });
    form.element.addEventListener('submit', (event: Event) => event.preventDefault());
    expect(await form.element.submit()).to.be.true;
    expect(await api.requests('/people')).to.deep.equal([]);
  });

  it('keeps every value after a failed write, and offers to try again', async () => {
    const api = await mockApi({ '/people': [{ status: 503, body: 'down' }, { json: {} }] });
    const form = await mountForm({ schema: person, output: api.url('/people') });
    await form.type('/name', 'Ada');
    expect(await form.element.submit()).to.be.false;
    expect(form.alerts).to.include('503');
    await form.click(/Try again/);
    await eventually(() => expect(form.events('saved')[0]?.data).to.deep.equal({ name: 'Ada' }));
  });

  for (const error of [
    { path: '/name', message: 'Taken' },
    { pointer: '#/name', detail: 'Taken' },
  ]) {
    it(`puts ${JSON.stringify(error)} of a refusal on its field, until that changes`, async () => {
      const api = await mockApi({ '/people': { status: 422, json: { errors: [error] } } });
      const form = await mountForm({ schema: person, data: { name: 'Ada' }, output: api.url('/people') });
      await form.element.submit();
      expect([form.errorAt('/name'), form.focusedPath]).to.deep.equal(['Taken', '/name']);
      expect(form.element.errors).to.deep.equal([{ path: '/name', message: 'Taken' }]);
      await form.type('/name', 'Bo');
      expect(form.errorAt('/name')).to.equal('');
    });
  }

  describe('when the record has changed meanwhile', () => {
    async function conflicted(next: object) {
      const theirs = { json: { name: 'Theirs' }, headers: { etag: '"b"' } };
      const api = await mockApi({
        '/1': [{ json: { name: 'Ada' }, headers: { etag: '"a"' } }, theirs, next],
      });
      const form = await mountForm({ schema: person, input: api.url('/1'), output: api.url('/1') });
      await form.type('/name', 'Mine');
      expect(await form.element.submit()).to.be.false;
      return { api, form };
    }

    it('can overwrite it', async () => {
      const { api, form } = await conflicted({ status: 204 });
      await form.click(/Save mine/);
      await eventually(() => expect(form.events('saved')).to.have.length(1));
      const puts = (await api.requests('/1')).filter(({ method }) => method === 'PUT');
      expect(puts.map(({ body, headers }) => [body, headers['if-match']])).to.deep.equal([
        [{ name: 'Mine' }, undefined],
      ]);
    });

    it('can load it again', async () => {
      const { form } = await conflicted({ json: { name: 'Theirs' } });
      await form.click(/Load their/);
      await form.holds({ name: 'Theirs' });
      expect(form.element.hasUnsentEdits).to.be.false;
    });

    it('keeps the entries if their version cannot be loaded', async () => {
      const { form } = await conflicted({ status: 503 });
      await form.click(/Load their/);
      await eventually(() => expect(form.alerts).to.include('They are still here'));
      expect((await form.find('/name')).value).to.equal('Mine');
    });
  });
});

describe('errors in a form', () => {
  it('show once a field is left, describe its control, and go as it is mended', async () => {
    const form = await mountForm({ schema: person });
    expect(await form.faults()).to.deep.equal(['/name']);
    await form.type('/age', '3', { leave: false });
    expect(form.alerts).to.equal('');
    const input = await form.find('/age');
    input.blur();
    await eventually(() => expect(form.alerts).to.equal('Enter 18 or more.'));
    expect(input.getAttribute('aria-invalid')).to.equal('true');
    expect(wordsOf(form.root.getElementById(input.getAttribute('aria-describedby')!))).to.equal(
      'Enter 18 or more.',
    );
    await form.type('/age', '30', { leave: false });
    expect(input.hasAttribute('aria-invalid')).to.be.false;
  });

  it('are announced by one summary after a failed submit, which links to the fields', async () => {
    const form = await mountForm({ schema: person, data: { age: 3 } });
    await form.click(/Submit/);
    await eventually(() => expect(form.focusedPath).to.equal('/name'));
    expect(form.root.querySelectorAll('[role=alert]')).to.have.length(1);
    expect(form.alerts).to.match(/^2 entries need your attention Name ?Age$/);
    await click(form.root.querySelectorAll('a')[1]);
    await eventually(() => expect(form.focusedPath).to.equal('/age'));
    expect(location.hash).to.equal('');
  });

  it('are spelled out in the summary when no drawn field has them', async () => {
    const total = {
      type: 'number',
      title: 'Total',
      minimum: 5,
      metadata: { hidden: true, calculate: 'n * 2' },
    };
    const form = await mountForm({ schema: object({ n: { type: 'number' }, total }) });
    await form.type('/n', '1');
    await form.element.submit();
    expect(form.alerts).to.include('Total: Enter 5 or more.');
  });

  it('take the focus to a field that is not drawn yet', async () => {
    const properties = Object.fromEntries(Array.from({ length: 600 }, (_, i) => [`f${i}`, text]));
    const form = await mountForm({ schema: object(properties, { required: ['f590'] }) });
    expect(Boolean(form.field('/f590'))).to.be.false;
    await form.element.submit();
    expect(form.focusedPath).to.equal('/f590');
  });

  it('do not move the next control away from a click that is under way', async () => {
    const form = await mountForm({ schema: object({ ...person.properties, ok: { type: 'boolean' } }) });
    await form.faults();
    await form.type('/age', '3', { leave: false });
    const { x, y } = form.field('/ok').querySelector('input')!.getBoundingClientRect();
    await sendMouse({ type: 'move', position: [Math.round(x + 8), Math.round(y + 8)] });
    await sendMouse({ type: 'down' });
    // As long as a person holds the button.
    await new Promise((resolve) => setTimeout(resolve, 100));
    await sendMouse({ type: 'up' });
    await form.holds({ age: 3, ok: true });
    await eventually(() => expect(form.errorAt('/age')).to.equal('Enter 18 or more.'));
  });

  it('can be set by the host, even before the form has loaded', async () => {
    const form = await mountForm({ schema: person, errors: [{ path: '/age', message: '<b>No</b>' }] });
    expect(form.errorAt('/age')).to.equal('<b>No</b>');
    form.element.errors = [];
    expect(form.errorAt('/age')).to.equal('');
  });
});
