import { expect } from '@open-wc/testing';
import { eventually, mountForm, object, pause, text, wordsOf, type FormUser } from '../support/form.js';

const reference = (rest = {}, contentLength = {}) =>
  object({ name: text, contentLength, contentType: text, contentEncoding: text, content: text }, rest);
const list = (rest = {}, items = reference()) => ({ type: 'array', items, ...rest });
const file = (name: string, content = 'hi', type = 'text/plain') => new File([content], name, { type });
const embedded = (name: string) => ({
  name,
  contentLength: 2,
  contentType: 'text/plain',
  contentEncoding: 'base64',
  content: 'aGk=',
});
const mount = (x: object, rest = {}, attributes = {}) =>
  mountForm({ schema: object({ x }), ...rest }, attributes);
const names = (user: FormUser) => [user.element.data.x ?? []].flat().map(({ name }) => name);
const holdsNames = (user: FormUser, ...wanted: string[]) =>
  eventually(() => expect(names(user)).to.eql(wanted));

function transferOf(files: File[]) {
  const dataTransfer = new DataTransfer();
  for (const one of files) dataTransfer.items.add(one);
  return dataTransfer;
}

async function choose(user: FormUser, ...files: File[]) {
  const input = await user.find('', 'input[type=file]');
  input.files = transferOf(files).files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

async function drop(user: FormUser, ...files: File[]) {
  const event = new Event('drop', { bubbles: true, cancelable: true });
  (await user.find('/x', '.files')).dispatchEvent(Object.assign(event, { dataTransfer: transferOf(files) }));
  expect(event.defaultPrevented).to.be.true;
}

/** A backend whose uploads end when the test says so, and which ignores the signal. */
async function mountUploading(x: object, rest = {}, attributes = {}) {
  const puts: any[] = [];
  const posts: any[] = [];
  const fetcher = (uri: string, init: any) =>
    new Promise((resolve, reject) => {
      if (init.method === 'put') puts.push({ uri, ...init, resolve, reject });
      else resolve(posts.push(init.body));
    });
  const user = await mount(x, { fetcher, ...rest }, { output: '$uri:property:global/data/', ...attributes });
  return { user, puts, posts };
}

describe('an embedded file', () => {
  it('is chosen through a labelled input, replaced by a drop, and removed', async () => {
    const user = await mount(reference({ title: 'Scan' }));
    const input = await user.find('/x');
    expect(wordsOf(input.labels![0])).to.equal('Scan');
    await choose(user, file('a.txt'));
    await user.holds({ x: embedded('a.txt') });
    await drop(user, file('<b>.txt'));
    await user.holds({ x: embedded('<b>.txt') });
    await user.click(/^Remove <b>.txt/);
    await user.holds({});
    expect(user.root.activeElement === input).to.be.true;
  });

  it('comes back after a removal or a replacement, the latest first', async () => {
    const user = await mount(reference(), { data: { x: embedded('a.txt') } });
    await choose(user, file('b.txt'));
    await holdsNames(user, 'b.txt');
    await user.click(/^Remove b.txt/);
    await user.click(/^Undo$/);
    await user.holds({ x: embedded('b.txt') });
    await user.click(/^Undo$/);
    await user.holds({ x: embedded('a.txt') });
    await user.click(/^Remove a.txt/);
    await choose(user, file('c.txt'));
    await holdsNames(user, 'c.txt');
    await eventually(() => expect(user.buttons(/^Undo$/)).to.have.length(0));
  });

  it('leaves a list alone at a double click, and comes back at its place', async () => {
    const user = await mount(list(), { data: { x: ['a', 'b', 'c'].map(embedded) } });
    const { x, y } = user.buttons(/^Remove a/)[0].getBoundingClientRect();
    for (const detail of [1, 2]) {
      const click = { detail, clientX: x, clientY: y, bubbles: true, composed: true, cancelable: true };
      user.buttons(/^Remove/)[0].dispatchEvent(new MouseEvent('click', click));
      await pause(20);
    }
    await holdsNames(user, 'b', 'c');
    await expect(user.element).to.be.accessible();
    await user.click(/^Undo$/);
    await holdsNames(user, 'a', 'b', 'c');
  });

  it('is called missing when its field is left, but not when the picker opens', async () => {
    const user = await mountForm({ schema: object({ x: reference() }, { required: ['x'] }) });
    const input = await user.find('/x');
    input.focus();
    input.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
    await user.faults();
    expect(user.errorAt('/x')).to.equal('');
    input.blur();
    await eventually(() => expect(user.errorAt('/x')).to.include('required'));
  });

  it('may be empty and have no type, and is waited for by submit', async () => {
    const user = await mount(reference());
    await choose(user, file('LICENSE', '', ''));
    expect(await user.element.submit()).to.be.true;
    const x = {
      ...embedded('LICENSE'),
      contentLength: 0,
      contentType: 'application/octet-stream',
      content: '',
    };
    expect(user.events('submit')[0].data).to.eql({ x });
  });

  it('is refused by name and reason, and then replaces nothing', async () => {
    const metadata = { max_file_size: 3, accept: '.TXT, image/*, junk' };
    const user = await mount(reference({ metadata }, { maximum: 99 }), { data: { x: embedded('old.txt') } });
    await drop(user, file('big.txt', 'four'), file('a.exe', 'hi', ''));
    expect(user.alerts).to.include('big.txt was not added: it is larger than 3 bytes.');
    expect(user.alerts).to.include('a.exe was not added: its type must be TXT or image.');
    expect(await user.faults()).to.eql([]);
    expect(names(user)).to.eql(['old.txt']);
    await drop(user, file('a.png', 'abc', 'image/png'), file('b.txt'));
    await holdsNames(user, 'a.png');
    expect(user.alerts).to.equal('b.txt was not added: there is room for 1 file only.');
  });

  it('takes its size limit from the schema, else from where it goes', async () => {
    const hint = (user: FormUser) => wordsOf(user.field('/x'));
    expect(hint(await mount(list({}, reference({}, { maximum: 2000 }))))).to.include('Up to 2 kB each');
    expect(hint(await mount(reference()))).to.include('Up to 10 MB');
    expect(hint((await mountUploading(reference())).user)).to.include('Up to 100 MB');
  });

  it('joins a list up to maxItems, and an emptied list leaves no key', async () => {
    const user = await mount(list({ maxItems: 2 }), { data: { x: [embedded('a')] } });
    await choose(user, file('b'), file('c'));
    await user.holds({ x: [embedded('a'), embedded('b')] });
    expect(user.alerts).to.include('c was not added: there is room for 2 files only.');
    await user.click(/^Remove a/);
    expect(user.alerts).to.equal('');
    await user.click(/^Remove b/);
    await user.holds({});
  });

  it('can only be downloaded while locked, and odd values are shown and kept', async () => {
    const data = { x: [embedded('a'), 'note'] };
    const locked = [
      await mount(list(), { data }, { readonly: '' }),
      await mount(list({ metadata: { disabled: true } }), { data }),
    ];
    for (const user of locked) {
      await drop(user, file('b'));
      await user.faults();
      expect(user.element.data).to.eql(data);
      expect(wordsOf(user.field('/x'))).to.include('note');
      expect(user.buttons(/^(Remove|Download)/).map(({ title }) => title)).to.eql(['Download a']);
      expect(user.root.querySelectorAll('input:enabled').length).to.equal(0);
    }
  });
});

describe('an uploaded file', () => {
  it('shows its progress, and submit waits for it', async () => {
    const { user, puts, posts } = await mountUploading(reference());
    await choose(user, file('a'));
    puts[0].onProgress(0.4);
    expect((await user.find('/x', 'progress')).value).to.equal(0.4);
    const submitted = user.element.submit();
    puts[0].resolve();
    expect(await submitted).to.be.true;
    expect(await puts[0].body.text()).to.equal('hi');
    expect(posts).to.eql([
      { x: { ...embedded('a'), contentEncoding: 'outbound-url', content: puts[0].uri } },
    ]);
  });

  it('blocks submit after a failure, until it is retried or removed', async () => {
    const { user, puts, posts } = await mountUploading(list());
    await choose(user, file('a'), file('b'), file('c'));
    const submitted = user.element.submit();
    puts[0].reject(new Error('disk full'));
    puts[1].reject(new Error('disk full'));
    puts[2].resolve();
    expect(await submitted).to.be.false;
    expect(user.errorAt('/x')).to.include('a is not attached');
    expect(user.alerts).to.include('disk full');
    expect(user.events('error')[0].error.uri).to.equal(puts[0].uri);
    await user.click(/^Try again: a/);
    puts[3].resolve();
    expect(await user.faults()).to.eql(['/x']);
    await user.click(/^Remove b/);
    expect(await user.element.submit()).to.be.true;
    expect(posts.map(({ x }) => x.map(({ name }) => name))).to.eql([['c', 'a']]);
  });

  it('keeps the order of choosing', async () => {
    const { user, puts } = await mountUploading(list());
    await choose(user, file('a'), file('b'));
    puts[1].resolve();
    await pause();
    puts[0].resolve();
    await holdsNames(user, 'a', 'b');
  });

  const endings: Record<string, (user: FormUser, puts: any[]) => Promise<string[]>> = {
    cancelled: (user) => user.click(/^Cancel a/).then(() => ['old']),
    replaced: (user, puts) => choose(user, file('b')).then(() => (puts[1].resolve(), ['b'])),
    'overtaken by new data': async (user) => ((user.element.data = { x: embedded('new') }), ['new']),
    reset: async (user) => (user.element.reset(), ['old']),
  };
  for (const [ending, end] of Object.entries(endings)) {
    it(`never lands once ${ending}`, async () => {
      const { user, puts } = await mountUploading(reference(), { data: { x: embedded('old') } });
      await choose(user, file('a'));
      const left = await end(user, puts);
      await eventually(() => expect(puts[0].signal.aborted).to.be.true);
      expect(await user.faults()).to.eql([]);
      puts[0].resolve();
      await pause();
      expect(names(user)).to.eql(left);
      expect(user.events('error')).to.eql([]);
    });
  }

  it('ends with its row', async () => {
    const { user, puts } = await mountUploading(list({}, object({ scan: reference() })), {
      data: { x: [{}, {}] },
    });
    await choose(user, file('a'));
    await user.click(/^Remove/);
    expect(puts[0].signal.aborted).to.be.true;
    puts[0].resolve();
    expect(await user.faults()).to.eql([]);
    expect(user.element.data).to.eql({ x: [{}] });
  });

  it('leaves nothing in a field that a condition has hidden meanwhile', async () => {
    const rule = { action: 'hide', condition: { path: '$.skip', compare: 'eq', value: true } };
    const x = reference({ metadata: { conditional_rendering: [rule] } });
    const { user, puts } = await mountUploading(x, { schema: object({ skip: { type: 'boolean' }, x }) });
    await choose(user, file('a'));
    await user.toggle('/skip');
    puts[0].resolve();
    expect(await user.faults()).to.eql([]);
    expect(user.element.data).to.eql({ skip: true });
  });

  it('stops when the form leaves the page, and can be retried on its return', async () => {
    const { user, puts } = await mountUploading(reference());
    await choose(user, file('a'));
    const { parentElement } = user.element;
    user.element.remove();
    await eventually(() => expect(puts[0].signal.aborted).to.be.true);
    parentElement.append(user.element);
    await user.click(/^Try again/);
    puts[1].resolve();
    await holdsNames(user, 'a');
  });

  it('is remembered as failed by a draft, and can be given up there', async () => {
    const draft = `failed-upload-${Date.now()}`;
    const first = await mountUploading(reference(), {}, { draft });
    await choose(first.user, file('a'));
    first.puts[0].reject(new Error('disk full'));
    await first.user.faults();
    first.user.element.remove();
    await pause();
    const { user } = await mountUploading(reference(), {}, { draft });
    expect(await user.faults()).to.eql(['/x']);
    await user.click(/^Remove a/);
    expect(await user.element.submit()).to.be.true;
  });
});

describe('the PDF viewer', () => {
  before(() => Object.defineProperty(navigator, 'pdfViewerEnabled', { value: true, configurable: true }));
  after(() => delete (navigator as any).pdfViewerEnabled);

  it('tells two attachments of one property apart', async () => {
    const asked: string[] = [];
    const fetcher = async (_uri: string, { attachment }: any) => new Blob([String(asked.push(attachment))]);
    const x = ['a.pdf', 'b.pdf'].map((name) => ({ name, content: '$uri:property:global/claim' }));
    const user = await mount(list({ metadata: { sub_type: 'pdf' } }), { fetcher, data: { x } });
    await eventually(() => expect(asked).to.eql(['a.pdf']));
    await user.click(/^Preview b.pdf/);
    await eventually(() => expect(asked).to.eql(['a.pdf', 'b.pdf']));
  });
});
