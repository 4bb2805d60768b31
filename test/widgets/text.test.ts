import { expect } from '@open-wc/testing';
import { mountForm, object, text } from '../support/form.js';

const one = (schema: object, x?: unknown) =>
  mountForm({ schema: object({ x: { ...text, ...schema } }), data: { x } });

describe('text inputs', () => {
  it('stores a BSN without the dots and spaces that stay in its box', async () => {
    const form = await one({ format: 'bsn' });
    for (const typed of ['1112.22.333', ' 111 222 333', '111-222-333']) {
      await form.type('/x', typed, { leave: false });
      await form.holds({ x: '111222333' });
      expect([(await form.find('/x')).value, await form.faults()]).to.deep.equal([typed, []]);
    }
    await form.type('/x', '1112.22.334');
    expect(await form.faults()).to.deep.equal(['/x']);
  });

  for (const [format, good, keyboard] of [
    ['email', 'a@example.org', 'email'],
    ['uri', 'https://example.org/a', 'url'],
    ['uuid', '3f2b8c1e-7a54-4d09-9c6e-52d1f0a8b347', ''],
  ]) {
    it(`trims and checks the format ${format}`, async () => {
      const form = await one({ format });
      await form.type('/x', ` ${good} `);
      await form.holds({ x: good });
      expect([(await form.find('/x')).inputMode, await form.faults()]).to.deep.equal([keyboard, []]);
      await form.type('/x', 'not one');
      expect(await form.faults()).to.deep.equal(['/x']);
    });
  }

  it('gives a textarea its rows, and either box its autocomplete', async () => {
    const area = await one({
      metadata: { sub_type: 'textarea', textarea_rows: '7', autocomplete: 'street-address' },
    });
    const { rows, autocomplete } = await area.find<HTMLTextAreaElement>('/x');
    expect([rows, autocomplete]).to.deep.equal([7, 'street-address']);
    const line = await one({ metadata: { autocomplete: 'name' } });
    expect((await line.find('/x')).autocomplete).to.equal('name');
  });

  it('keeps the spaces of a password, and masks it until asked', async () => {
    const form = await one({ format: 'password' });
    await form.type('/x', ' a b ');
    await form.holds({ x: ' a b ' });
    expect((await form.find('/x')).type).to.equal('password');
    await form.click(/^Show/);
    expect((await form.find('/x')).type).to.equal('text');
  });

  it('masks a stored password that has a line break', async () => {
    const form = await one({ metadata: { sub_type: 'password' } }, 'secret\n');
    expect((await form.find('/x')).type).to.equal('password');
    await form.holds({ x: 'secret\n' });
  });
});
