import { expect, fixture } from '@open-wc/testing';
import { eventually, FormUser, mountForm, object, pause, text } from '../support/form.js';

const schema = object({ name: text, count: { type: 'number' } });

describe('a form in a changing page', () => {
  for (const away of [undefined, 50]) {
    it(`keeps its state when it is ${away ? 'put back later' : 'moved'}`, async () => {
      const form = await mountForm({ schema });
      await form.type('/name', 'Ada');
      await form.type('/count', '2,7x');
      const elsewhere = await fixture('<div></div>');
      form.element.remove();
      if (away) await pause(away);
      elsewhere.append(form.element);
      await form.element.ready;
      expect((await form.find('/count')).value).to.equal('2,7x');
      expect(form.errorAt('/count')).not.to.equal('');
      await form.type('/count', '3');
      expect([form.errorAt('/count'), form.events('load').length]).to.deep.equal(['', 1]);
      await form.holds({ name: 'Ada', count: 3 });
    });
  }

  it('ends its request when it is removed, and asks again when it is back', async () => {
    const signals: AbortSignal[] = [];
    const fetcher = (_: string, { signal }: any) =>
      signals.push(signal) > 1 ? Promise.resolve({ name: 'Ada' }) : new Promise(() => {});
    const form = new FormUser(
      Object.assign(document.createElement('omni-form'), { schema, input: 'own:1', fetcher }),
    );
    const parent = await fixture('<div></div>');
    parent.append(form.element);
    await eventually(() => expect(signals).to.have.length(1));
    form.element.remove();
    await eventually(() => expect(signals[0]!.aborted).to.be.true);
    parent.append(form.element);
    await form.holds({ name: 'Ada' });
  });

  it('starts no request when it is reset after its removal', async () => {
    const live: boolean[] = [];
    const fetcher = async (_: string, { signal }: any) => live.push(!signal.aborted);
    const form = await mountForm({
      schema,
      fetcher,
      config: { script: { onload: "await pi.pipeline('a.b')" } },
    });
    form.element.remove();
    await pause();
    form.element.reset();
    await pause(50);
    expect(live.filter(Boolean)).to.have.length(1);
  });

  it('is ready although onload is still waiting, and tells of what that changes later', async () => {
    let answer!: (name: string) => void;
    const fetcher = () => new Promise((resolve) => (answer = resolve));
    const config = { script: { onload: "data.name = await pi.pipeline('a.b')" } };
    const form = await mountForm({ schema, fetcher, config });
    expect(form.events('load')).to.have.length(1);
    answer('Ada');
    await eventually(() => expect(form.events('change').at(-1)?.data).to.deep.equal({ name: 'Ada' }));
  });

  it('follows a lang that changes outside two shadow roots', async () => {
    const form = await mountForm({ schema, data: { count: 1.5 } });
    const middle = document.createElement('div');
    (await fixture('<div></div>')).attachShadow({ mode: 'open' }).append(middle);
    middle.attachShadow({ mode: 'open' }).append(form.element);
    middle.lang = 'de';
    await eventually(async () => expect((await form.find('/count')).value).to.equal('1,5'));
  });
});
