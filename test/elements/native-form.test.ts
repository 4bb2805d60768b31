import { expect, fixture } from '@open-wc/testing';
import { click, eventually, FormUser, object, pause, press, text, wordsOf } from '../support/form.js';

const schema = object({ note: text, name: text, town: text }, { required: ['name', 'town'] });

async function inHostForm(properties: object = { schema }, button = '<button name="go">Send</button>') {
  const host = await fixture<HTMLFormElement>(`<form><fieldset></fieldset>${button}</form>`);
  const form = new FormUser(
    Object.assign(document.createElement('omni-form'), { name: 'order' }, properties),
  );
  const sent: object[] = [];
  host.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(Object.fromEntries(new FormData(host, event.submitter)));
  });
  host.firstElementChild!.append(form.element);
  return { host, form, sent };
}

describe('in a native form', () => {
  it('is invalid, and has the given value, until it has loaded', async () => {
    const fetcher = () => Promise.reject(new Error('Gone'));
    const { host, form } = await inHostForm({ schema: 'own:gone', fetcher, data: { name: 'Ada' } });
    expect(host.checkValidity()).to.be.false;
    await form.element.ready;
    expect(form.element.validationMessage).to.include('Gone');
    expect(new FormData(host).get('order')).to.equal('{"name":"Ada"}');
  });

  for (const way of ['its button', 'reportValidity']) {
    it(`goes to the first wrong field on ${way}, and announces the errors once`, async () => {
      const { host, form, sent } = await inHostForm();
      await form.element.validate();
      expect(host.checkValidity()).to.be.false;
      expect(form.errorAt('/name')).to.equal('');
      if (way === 'reportValidity') expect(form.element.reportValidity()).to.be.false;
      else await click(host.querySelector('button')!);
      await eventually(() => expect(form.focusedPath).to.equal('/name'));
      expect(form.errorAt('/town')).not.to.equal('');
      const spoken = form.root.querySelectorAll('[role=alert]:not([aria-live=off])');
      expect([...spoken].map((alert) => alert.getAttribute('part'))).to.deep.equal(['notice']);
      expect(sent).to.be.empty;
    });
  }

  it("takes Enter as a click on the form's button, after the field's script has run", async () => {
    const config = { script: { onblur: "data.town = 'Ulm'" } };
    const { form, sent } = await inHostForm({ schema, config });
    await form.type('/name', 'Ada', { leave: false });
    await press('Enter');
    await eventually(() => expect(sent).to.deep.equal([{ order: '{"name":"Ada","town":"Ulm"}', go: '' }]));
  });

  it('sends nothing on Enter while that button is disabled', async () => {
    const { form, sent } = await inHostForm(
      { schema: object({ name: text }) },
      '<button disabled>Send</button>',
    );
    await form.element.validate();
    await form.type('/name', 'Ada', { leave: false });
    await press('Enter');
    await pause(50);
    expect(sent).to.be.empty;
  });

  it('is invalid from the key press that triggers a mapping until its reply', async () => {
    const name = { ...text, metadata: { execute_mapping: true } };
    const metadata = { mapping_identification: 'upper' };
    const { host, form } = await inHostForm({ schema: object({ name }, { metadata }) });
    form.element.addEventListener('mapping', ({ detail }: any) => detail.respondWith({ name: 'ADA' }));
    await form.element.validate();
    let wasValid;
    form.element.addEventListener('change', () => queueMicrotask(() => (wasValid ??= host.checkValidity())));
    await form.type('/name', 'a');
    await eventually(() => expect(host.checkValidity()).to.be.true);
    expect([wasValid, form.element.data]).to.deep.equal([false, { name: 'ADA' }]);
  });

  it('has a Submit of its own only while the form has none', async () => {
    const { host, form } = await inHostForm({ schema }, '');
    await form.find('', '[part~=submit]');
    host.append(document.createElement('button'));
    await eventually(() => expect(form.buttons(/submit/i)).to.be.empty);
  });

  it('is reset with the form, and disabled with its fieldset', async () => {
    const { host, form } = await inHostForm({ schema, data: { name: 'Ada', town: 'Ulm' } });
    await form.type('/name', '');
    expect(new FormData(host).get('order')).to.equal('{"town":"Ulm"}');
    host.reset();
    expect(new FormData(host).get('order')).to.equal('{"name":"Ada","town":"Ulm"}');
    await eventually(() => expect(host.checkValidity()).to.be.true);
    for (const disabled of [true, false]) {
      host.querySelector('fieldset')!.disabled = disabled;
      expect((await form.find('/name')).disabled).to.equal(disabled);
      expect(new FormData(host).has('order')).to.equal(!disabled);
    }
  });

  it("leaves a wizard's Submit to the form's button, or to slotted actions", async () => {
    const wizard = object({ only: object({ name: text }) }, { metadata: { display_type: 'wizard' } });
    const { host, form } = await inHostForm({ schema: wizard });
    await form.find('/only/name');
    expect(form.buttons(/submit/i)).to.be.empty;
    host.querySelector('button')!.remove();
    expect(wordsOf(await form.find('', '[part~=submit]'))).to.equal('Submit');
    form.element.innerHTML = '<button type="button" slot="actions">Save</button>';
    await eventually(() => expect(form.buttons(/submit/i)).to.be.empty);
  });
});
