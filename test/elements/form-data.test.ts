import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { eventually, mountForm, object, pause, press, text } from '../support/form.js';

const schema = object({ name: text, unit: { type: 'string', default: 'kg' } });

describe("a form's data", () => {
  it('comes with each change, beside the path and the value', async () => {
    const form = await mountForm({ schema, data: { id: 7 } });
    await form.type('/name', 'A');
    expect(form.events('change')).to.deep.equal([
      { data: { id: 7, unit: 'kg', name: 'A' }, path: '/name', value: 'A' },
    ]);
    expect(form.element.value).to.equal('{"id":7,"unit":"kg","name":"A"}');
  });

  it('is shared with the host in neither direction', async () => {
    const data = { tags: ['a'] };
    const form = await mountForm({ schema, data });
    data.tags.push('mine');
    form.element.data.tags.push('also mine');
    await form.type('/name', 'A');
    expect(form.element.data.tags).to.deep.equal(['a']);
    expect(data).to.deep.equal({ tags: ['a', 'mine'] });
  });

  it('is replaced on screen when the host sets it, with no change event', async () => {
    const form = await mountForm({ schema });
    await form.type('/name', 'typed');
    const changes = form.events('change').length;
    form.element.value = '{"name":"set"}';
    expect((await form.find('/name')).value).to.equal('set');
    expect(form.element.data).to.deep.equal({ name: 'set', unit: 'kg' });
    expect(form.events('change')).to.have.length(changes);
  });

  it('takes the place of unreadable text when the host sets another record', async () => {
    const form = await mountForm({ schema: object({ name: text, n: { type: 'integer' } }) });
    await form.type('/n', '4x');
    form.element.data = { name: 'Grace' };
    expect([(await form.find('/n')).value, await form.faults()]).to.deep.equal(['', []]);
  });

  it('loses no key press to a host that echoes it late with a fresh schema', async () => {
    const form = await mountForm({ schema, data: { name: 'ad' } });
    form.element.addEventListener('change', ({ detail: { data } }: CustomEvent) => {
      setTimeout(
        () => Object.assign(form.element, { data: structuredClone(data), schema: structuredClone(schema) }),
        60,
      );
    });
    (await form.find('/name')).focus();
    await press('Home', 'ArrowRight');
    for (const key of 'bbbccc') await sendKeys({ type: key }).then(() => pause(20));
    await pause(150);
    expect(form.element.data.name).to.equal('abbbcccd');
    expect(form.events('load')).to.have.length(1);
  });

  it('can be emptied by the host straight after a submit', async () => {
    const form = await mountForm({ schema: object({ name: text }), data: {} });
    await form.type('/name', 'x', { leave: false });
    await form.type('/name', 'Ada', { leave: false });
    form.element.addEventListener('submit', () => (form.element.data = {}));
    await press('Enter');
    await form.holds({});
  });

  it('goes back to what was given on reset, without errors on show', async () => {
    const form = await mountForm({ schema: object({ n: { type: 'number' } }), data: { n: 1 } });
    await form.type('/n', '2x');
    form.element.reset();
    expect([form.element.data, (await form.find('/n')).value, form.alerts]).to.deep.equal([
      { n: 1 },
      '1',
      '',
    ]);
  });
});

describe('a long form', () => {
  const properties = Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`f${i}`, text]));

  it('draws its first screen first, and every field in the end', async () => {
    const form = await mountForm({ schema: object(properties) });
    expect(form.root.querySelectorAll('input').length).to.be.within(1, 50);
    await eventually(() => expect(form.root.querySelectorAll('input')).to.have.length(300));
  });

  it('touches no other field on a key press', async () => {
    const form = await mountForm({ schema: object(properties, { required: ['f0', 'f9'] }) });
    await form.element.submit();
    await form.find('/f299');
    const touched = new Set();
    const observer = new MutationObserver((records) => {
      for (const { target } of records)
        touched.add((target.parentElement?.closest('[data-path]') as HTMLElement)?.dataset.path);
    });
    observer.observe(form.field('')!, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    await form.type('/f0', 'abc', { leave: false });
    observer.disconnect();
    expect([...touched].filter((path) => path !== '')).to.deep.equal(['/f0']);
  });
});

describe('a draft', () => {
  const secretive = object({
    ...schema.properties,
    n: { type: 'number' },
    pin: { type: 'string', metadata: { privacy_sensitive: true } },
  });
  afterEach(() => localStorage.clear());

  async function leaveAndReturn() {
    const first = await mountForm({ schema: secretive, draft: 'test' });
    for (const [path, typed] of [
      ['/name', 'Ada'],
      ['/unit', ''],
      ['/n', '2x'],
      ['/pin', '4711'],
    ])
      await first.type(path, typed);
    first.element.remove();
    await pause();
    return mountForm({ schema: secretive, draft: 'test' });
  }

  it('brings back what was typed and cleared, but nothing sensitive', async () => {
    const form = await leaveAndReturn();
    expect(form.element.data).to.deep.equal({ name: 'Ada' });
    expect((await form.find('/n')).value).to.equal('2x');
    expect(JSON.stringify({ ...localStorage }))
      .to.include('Ada')
      .and.not.include('4711');
  });

  it('can be discarded', async () => {
    const form = await leaveAndReturn();
    await form.click(/Discard draft/);
    await form.click(/^Discard$/);
    await form.holds({ unit: 'kg' });
    expect(localStorage).to.have.length(0);
  });

  it('goes when the form is submitted', async () => {
    const form = await leaveAndReturn();
    await form.type('/n', '2');
    expect(await form.element.submit()).to.be.true;
    form.element.remove();
    await pause();
    expect(localStorage).to.have.length(0);
  });
});
