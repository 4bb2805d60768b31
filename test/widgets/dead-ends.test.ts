import { expect } from '@open-wc/testing';
import { eventually, mountForm, object, text, wordsOf } from '../support/form.js';

describe('a way out of every error', () => {
  it('removes a forbidden key from the summary, and a forbidden value at its field', async () => {
    const schema = object(
      { a: text, on: { type: 'boolean' } },
      { additionalProperties: false, not: { required: ['on'] } },
    );
    const form = await mountForm({ schema, data: { a: 'x', old: 1, on: false } });
    expect(await form.element.submit()).to.equal(false);
    await form.click(/Remove old/);
    await form.click(/Remove on/);
    await form.holds({ a: 'x' });
    expect(await form.element.submit()).to.equal(true);
  });

  it('draws a field whose rule cannot be read, and says so there', async () => {
    const metadata = {
      conditional_rendering: [{ field: 'a' }],
      description: 'Why?',
      help_message_subtitle: true,
    };
    const unknown = { optional: true, custom_component: true, navigate_instance: true };
    const form = await mountForm({
      schema: object({ b: { ...text, metadata: { ...metadata, ...unknown } } }),
    });
    await form.type('/b', 'x');
    await form.holds({ b: 'x' });
    expect(wordsOf(form.field('/b')))
      .to.contain('Why?')
      .and.contain('is not applied');
    expect(form.events('error')).to.have.length(1);
  });

  it('shows what a connector says, and folds its address and status', async () => {
    const refusal = { message: '/free: 422', status: 422, body: { message: 'This name is taken.' } };
    const schema = object({ a: { ...text, metadata: { omniconnect: '/free' } } });
    const form = await mountForm({ schema, fetcher: () => Promise.reject(refusal) });
    await form.type('/a', 'ann');
    const { innerText } = await form.find<HTMLElement>('/a', '.error');
    expect(innerText).to.contain('This name is taken.').and.not.contain('422');
  });

  it('sets a boolean back to null', async () => {
    const properties = { listed: { enum: [true, false, null] }, box: { type: ['boolean', 'null'] } };
    const form = await mountForm({
      schema: object(properties, { required: ['listed'] }),
      data: { listed: true, box: false },
    });
    await form.choose('/listed', 'No');
    await form.holds({ listed: false, box: false });
    await form.choose('/listed', 'Choose…');
    await form.click(/Clear box/);
    await form.holds({ listed: null, box: null });
  });

  it('draws the type null as a caption, unless a value is stored there', async () => {
    const caption = { type: 'null', title: 'Read this', description: 'It is short.' };
    const form = await mountForm({ schema: object({ a: caption, b: caption }), data: { b: 1 } });
    await form.find('/b', 'textarea');
    expect(wordsOf(form.field('/a')))
      .to.contain('Read this')
      .and.contain('It is short.');
    expect(form.field('/a')?.querySelector('input, textarea')).to.equal(null);
  });

  it('keeps a pasted address in its box, and stores it encoded', async () => {
    const form = await mountForm({ schema: object({ home: object({ link: { ...text, format: 'uri' } }) }) });
    await form.type('/home/link', 'https://example.org/Köln');
    await form.holds({ home: { link: 'https://example.org/K%C3%B6ln' } });
    const { value, name } = await form.find('/home/link');
    expect([value, name, await form.faults()]).to.deep.equal(['https://example.org/Köln', 'home.link', []]);
  });
});

describe('values as their readers expect them', () => {
  it('writes addresses, phone numbers and codes from left to right on a right-to-left page', async () => {
    const properties = {
      mail: { ...text, format: 'email' },
      phone: text,
      code: { enum: ['12-AB'], readOnly: true },
      name: text,
    };
    const data = { phone: '+49 30 1234', code: '12-AB', name: 'علي' };
    const form = await mountForm({ schema: object(properties), data }, { dir: 'rtl' });
    const boxes = await Promise.all(Object.keys(properties).map((key) => form.find(`/${key}`)));
    const styles = boxes.map((box) => getComputedStyle(box));
    expect(styles.map(({ direction }) => direction)).to.deep.equal(['ltr', 'ltr', 'ltr', 'rtl']);
    expect(styles.map(({ textAlign }) => textAlign)).to.deep.equal(Array(4).fill('right'));
  });

  it('fills variables into a title as their fields show them', async () => {
    const properties = {
      plan: {
        oneOf: [
          { const: 'g', title: 'Gold' },
          { const: 's', title: 'Silver' },
        ],
      },
      day: { ...text, format: 'date', metadata: { date_format: 'd MMMM yyyy' } },
      price: { ...text, metadata: { sub_type: 'currency', currency_type: '€' } },
      paid: { type: 'boolean' },
      word: { ...text, format: 'password' },
    };
    const variables = Object.keys(properties).map((name) => ({ name, path: name }));
    const sure = { ...text, title: variables.map(({ name }) => `{{${name}}}`).join('|') };
    const data = { plan: 'g', day: '2027-03-04', price: '1234.50', paid: true, word: 'secret' };
    const form = await mountForm({
      schema: object({ ...properties, sure }, { metadata: { variables } }),
      data,
    });
    await eventually(() =>
      expect(wordsOf(form.field('/sure'))).to.equal('Gold|4 March 2027|€ 1,234.50|Yes|••••••••'),
    );
  });

  it('tells options apart that differ only in the last of many digits', async () => {
    const form = await mountForm({
      schema: '{"properties":{"id":{"enum":[9007199254740992,9007199254740993]}}}',
    });
    await form.choose('/id', '9007199254740993');
    expect([String(form.element.data.id), await form.faults()]).to.deep.equal(['9007199254740993', []]);
  });
});
