import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { eventually, mountForm, object, wordsOf, type FormUser } from '../support/form.js';

const mount = (sub_type: string, x?: string, attributes = {}) =>
  mountForm(
    { schema: object({ x: { type: 'string', metadata: { sub_type } } }), data: x ? { x } : {} },
    attributes,
  );

describe('a colour', () => {
  it('stores #rrggbb however it is typed, and can be emptied', async () => {
    const user = await mount('color');
    for (const [typed, x] of Object.entries({ '#1A73E8': '#1a73e8', ' f80': '#ff8800' })) {
      await user.type('/x', typed);
      await user.holds({ x });
      expect((await user.find('/x')).value).to.equal(x);
      expect((await user.find('/x', '[type=color]')).value).to.equal(x);
    }
    await user.type('/x', '');
    await user.holds({});
  });

  it('takes what the picker gives', async () => {
    const user = await mount('color');
    Object.assign(await user.find('/x', '[type=color]'), { value: '#00aa55' }).dispatchEvent(
      new Event('input'),
    );
    await user.holds({ x: '#00aa55' });
  });

  it('keeps and flags what is no colour, stored or typed', async () => {
    const user = await mount('color', 'tomato');
    expect((await user.find('/x')).value).to.equal('tomato');
    expect(await user.faults()).to.deep.equal(['/x']);
    await user.holds({ x: 'tomato' });
    await user.type('/x', '#12');
    expect(user.errorAt('/x')).to.contain('Enter a colour');
    expect((await user.find('/x')).value).to.equal('#12');
  });

  it('has no picker when read-only', async () => {
    const user = await mount('color', '#112233', { readonly: '' });
    expect(getComputedStyle(await user.find('/x', '.swatch')).backgroundColor).to.equal('rgb(17, 34, 51)');
    expect(user.root.querySelectorAll('[type=color]').length).to.equal(0);
  });
});

describe('a signature', () => {
  async function ink(user: FormUser) {
    const canvas = await user.find<HTMLCanvasElement>('/x', 'canvas');
    const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((red, index) => index % 4 === 0 && red < 100).length;
  }

  async function sign(user: FormUser) {
    const { x, y } = (await user.find('/x', 'canvas')).getBoundingClientRect();
    const moveTo = (across: number, down: number) =>
      sendMouse({ type: 'move', position: [Math.round(x + across), Math.round(y + down)] });
    await moveTo(30, 30);
    await sendMouse({ type: 'down' });
    await moveTo(120, 90);
    await moveTo(600, 40);
    await sendMouse({ type: 'up' });
  }

  it('stores a stroke as a PNG, though it ends off the sheet, and clears it', async () => {
    const user = await mount('signature');
    await sign(user);
    expect(user.element.data.x).to.match(/^data:image\/png;base64,iVBOR/);
    expect(await ink(user)).to.be.above(1000);
    await user.click(/^Clear/);
    await user.holds({});
    expect(await ink(user)).to.equal(0);
    expect(user.focusedPath).to.equal('/x');
  });

  it('writes a typed name, which a read-only form shows and lets nobody change', async () => {
    const writer = await mount('signature');
    await writer.type('/x', 'Ada');
    const { x } = writer.element.data;
    const written = await ink(writer);
    expect(written).to.be.above(500);
    await writer.type('/x', ' ');
    await writer.holds({});

    const reader = await mount('signature', x, { readonly: '' });
    await eventually(async () => expect(await ink(reader)).to.equal(written));
    await sign(reader);
    expect(await ink(reader)).to.equal(written);
    await reader.holds({ x });
  });

  it('shows, flags and keeps text that is no picture', async () => {
    const user = await mount('signature', 'signed on paper');
    expect((await user.find('/x', 'input[readonly]')).value).to.equal('signed on paper');
    expect(wordsOf(user.field('/x'))).to.contain('not a picture');
    expect(await user.faults()).to.deep.equal(['/x']);
    await user.holds({ x: 'signed on paper' });
    await user.click(/^Clear/);
    await user.find('/x', 'canvas');
  });
});
