import { expect } from '@open-wc/testing';
import { mockApi } from '../support/api.js';
import { eventually, mountForm, object, pause, wordsOf, type FormUser } from '../support/form.js';

const UUID = '7c1f4b52-9a3e-4d68-b0c7-2e5a8f61d934';
const media = (metadata = {}) => ({
  title: 'Photo',
  type: 'string',
  format: 'uuid',
  metadata: { custom_type: 'media', ...metadata },
});
const mount = (x: object, rest = {}) => mountForm({ schema: object({ x }), ...rest });

async function choose(user: FormUser, file: File) {
  const transfer = new DataTransfer();
  transfer.items.add(file);
  const input = await user.find('/x', 'input[type=file]');
  input.files = transfer.files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

function redImage() {
  const context = new OffscreenCanvas(1440, 20).getContext('2d')!;
  context.fillStyle = 'red';
  context.fillRect(0, 0, 1440, 20);
  return context.canvas.convertToBlob();
}

/** A backend that answers when the test says so. */
function heldBackend() {
  const calls: any[] = [];
  const fetcher = (uri: string, init: object) =>
    new Promise((resolve, reject) => calls.push({ uri, ...init, resolve, reject }));
  return { calls, fetcher, call: (index: number) => eventually(() => calls[index].uri && calls[index]) };
}

describe('a media field', () => {
  it('posts the file to its definition, retries, stores the uuid, and removes it', async () => {
    const api = await mockApi({
      '/photos': [{ status: 503 }, { status: 413 }, { json: {} }, { json: { uuid: UUID } }],
    });
    const user = await mount(media({ media_definition: api.url('/photos') }));
    await choose(user, new File(['hi'], 'a&b.txt', { type: 'text/plain' }));
    await eventually(() => expect(user.alerts).to.contain('503'));
    expect((await user.find('/x', '[role=alert]')).innerText).not.to.match(/503|photos/);
    expect(await user.faults()).to.eql(['/x']);
    await user.click(/Try again/);
    await eventually(() => expect(user.alerts).to.contain('too large for the server'));
    await user.click(/Try again/);
    await eventually(() => expect(user.alerts).to.contain('did not answer with a uuid'));
    await user.click(/Try again/);
    await user.holds({ x: UUID });
    const [request] = await api.requests('/photos');
    expect(request).to.deep.include({ method: 'POST', body: 'hi', query: { filename: 'a&b.txt' } });
    await user.click(/Remove a&b.txt/);
    await user.holds({});
    expect(await api.requests(`/photos/${UUID}`)).to.eql([]);
  });

  it('shows progress, and takes no reply after a cancel', async () => {
    const { fetcher, call } = heldBackend();
    const user = await mount(media({ media_definition: 'site photos' }), { fetcher });
    await choose(user, new File(['hi'], 'a.txt'));
    const post = await call(0);
    expect(post.uri).to.equal('$uri:property:global/media/site%20photos/');
    post.onProgress(0.4);
    expect((await user.find('/x', 'progress')).value).to.equal(0.4);
    await user.click(/Cancel a.txt/);
    expect(post.signal.aborted).to.be.true;
    post.resolve({ uuid: UUID });
    expect(await user.faults()).to.eql([]);
    await user.holds({});
  });

  it('paints a stored image, after a retry if need be', async () => {
    const { fetcher, call } = heldBackend();
    const user = await mount(media(), { fetcher, data: { x: UUID } });
    expect(await call(0)).to.include({ uri: `$uri:property:global/media/default/${UUID}`, as: 'blob' });
    (await call(0)).reject(new Error('offline'));
    await user.click(/Try again|Retry/);
    (await call(1)).resolve(await redImage());
    const canvas = await user.find<HTMLCanvasElement>('/x', '[role=img] canvas');
    expect([canvas.width, ...canvas.getContext('2d')!.getImageData(5, 5, 1, 1).data]).to.eql([
      720, 255, 0, 0, 255,
    ]);
    expect(user.buttons(/Download Photo.png/)).to.have.length(1);
  });

  it('ends the request for a file that is replaced, or whose form is removed', async () => {
    const { fetcher, call } = heldBackend();
    const user = await mount(media(), { fetcher, data: { x: UUID } });
    const first = await call(0);
    user.element.data = { x: UUID.replace('7', '8') };
    const second = await call(1);
    expect([first.signal.aborted, second.signal.aborted]).to.eql([true, false]);
    user.element.remove();
    await eventually(() => expect(second.signal.aborted).to.be.true);
  });

  it('puts no page or SVG into the document', async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" onload="window.ran = true"/>';
    const fetcher = async () => new Blob([svg], { type: 'image/svg+xml' });
    const user = await mount(media(), { fetcher, data: { x: UUID } });
    await eventually(() => expect(user.buttons(/Download Photo.svg/)).to.have.length(1));
    await eventually(() =>
      expect(user.root.querySelectorAll('progress, img, iframe, [onload]')).to.have.length(0),
    );
    expect((window as any).ran).to.equal(undefined);
  });

  it('requests nothing for a value that is no id, nor where no image is accepted', async () => {
    const { fetcher, calls } = heldBackend();
    const odd = await mount(media(), { fetcher, data: { x: '../people' } });
    const other = await mount(media({ accept: '.zip' }), { fetcher, data: { x: UUID } });
    expect(wordsOf(odd.field('/x'))).to.contain('../people');
    expect(await odd.faults()).to.eql(['/x']);
    await pause(100);
    expect(calls).to.eql([]);
    await other.click(/Download/);
    expect(calls).to.have.length(1);
  });
});
