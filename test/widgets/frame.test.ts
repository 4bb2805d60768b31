import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { click, eventually, mountForm, object, press, text, wordsOf } from '../support/form.js';

const withMetadata = (metadata: object, rest = {}) => ({ type: 'string', metadata, ...rest });

describe("a field's frame", () => {
  it('keeps markup in titles, descriptions and options as text', async () => {
    const markup = '<img src=x>';
    const form = await mountForm({
      schema: object({ a: { title: markup, description: markup, enum: [markup] } }, { title: markup }),
    });
    expect(form.root.querySelectorAll('img')).to.have.length(0);
    expect(wordsOf(await form.find('/a', 'label'))).to.equal(markup);
  });

  it('has the description in a popover that the keyboard opens and closes', async () => {
    const form = await mountForm({
      schema: object({
        a: withMetadata({ description_show_title: true }, { title: 'Code', description: 'On the card' }),
      }),
    });
    const popover = await form.find('/a', '[popover]');
    form.buttons(/More information/)[0].focus();
    await press('Enter');
    expect([popover.checkVisibility(), wordsOf(popover)]).to.deep.equal([true, 'CodeOn the card']);
    await press('Escape');
    expect(popover.checkVisibility()).to.be.false;
  });

  it('has the description as a subtitle on request, and a placeholder', async () => {
    const form = await mountForm({
      schema: object({
        a: withMetadata({ help_message_subtitle: true, placeholder: 'Hint' }, { description: 'Below' }),
      }),
    });
    const input = await form.find('/a');
    const description = form.root.getElementById(input.getAttribute('aria-describedby')!)!;
    expect([description.checkVisibility(), wordsOf(description), input.placeholder]).to.deep.equal([
      true,
      'Below',
      'Hint',
    ]);
  });

  it('keeps variables in a title current', async () => {
    const metadata = { variables: [{ name: 'who', path: '$.a' }] };
    const form = await mountForm({
      schema: object({ a: text, b: { type: 'string', title: 'Age of {{who}}' } }, { metadata }),
    });
    await form.type('/a', 'Ada');
    expect(wordsOf(await form.find('/b', 'label'))).to.equal('Age of Ada');
  });

  it('shares a line by grid columns where the host is wide enough', async () => {
    const form = await mountForm({
      schema: object({
        a: withMetadata({ grid: { columns: 8 } }),
        b: withMetadata({ grid: { columns: 4 } }),
      }),
    });
    const tops = () => ['/a', '/b'].map((path) => form.field(path)!.getBoundingClientRect().top);
    form.element.style.width = '700px';
    expect(tops()[0]).to.equal(tops()[1]);
    form.element.style.width = '300px';
    expect(tops()[0]).to.be.below(tops()[1]);
  });

  it('truncates labels to one line on request', async () => {
    const schema = object(
      { a: { type: 'string', title: 'Very long '.repeat(40) } },
      { metadata: { truncate: true } },
    );
    const label = await (await mountForm({ schema })).find('/a', 'label');
    expect(label.scrollWidth).to.be.above(label.clientWidth);
  });

  it('copies the value', async () => {
    const form = await mountForm({
      schema: object({ a: withMetadata({ copyable: true }), b: text }),
      data: { a: 'NL01' },
    });
    await form.click(/^Copy/);
    await eventually(() => expect(wordsOf(form.field('/a'))).to.include('Copied'));
    await click(await form.find('/b'));
    for (const payload of [{ down: 'Shift' }, { press: 'Insert' }, { up: 'Shift' }]) await sendKeys(payload);
    await form.holds({ a: 'NL01', b: 'NL01' });
  });

  it('shows a running mapping, and a failed one, beside its field', async () => {
    const schema = object({ zip: withMetadata({ omniconnect: '/address' }), city: text });
    const replies = [() => Promise.reject(new Error('down')), async () => ({ city: 'Bath' })];
    const form = await mountForm({ schema, fetcher: () => replies.shift()!() });
    await form.type('/zip', '1');
    await eventually(() => expect(form.errorAt('/zip')).to.include('down'));
    expect([form.element.data, form.events('error').length]).to.deep.equal([{ zip: '1' }, 1]);
    form.buttons(/Try again/)[0].click();
    expect(wordsOf(form.field('/zip'))).to.include('Updating…');
    await form.holds({ zip: '1', city: 'Bath' });
  });
});

describe('a read-only form', () => {
  const schema = object({
    a: text,
    b: { enum: ['x'] },
    c: { type: 'boolean' },
    pin: withMetadata({ privacy_sensitive: true }),
  });

  it('locks every control, and has no Submit', async () => {
    const form = await mountForm({ schema, data: { b: 'x' }, readonly: true });
    const controls = [...form.root.querySelectorAll<HTMLInputElement>('input, select')];
    expect(controls.map((control) => control.readOnly || control.disabled)).to.deep.equal([
      true,
      true,
      true,
      true,
    ]);
    expect([form.buttons(/Submit/), await form.element.submit()]).to.deep.equal([[], false]);
    form.element.readonly = false;
    await form.find('/b', 'select');
  });

  it('masks a sensitive value until it is asked for', async () => {
    const form = await mountForm({ schema, data: { pin: '4711' }, readonly: true });
    expect((await form.find('/pin')).value).to.match(/^•+$/);
    await form.click(/Show/);
    expect((await form.find('/pin')).value).to.equal('4711');
  });

  it('leaves out empty fields with hide_empty_values', async () => {
    const form = await mountForm({
      schema: { ...schema, metadata: { hide_empty_values: true } },
      data: { a: '', c: false },
      readonly: true,
    });
    expect(['/a', '/b', '/c'].map((path) => Boolean(form.field(path)))).to.deep.equal([false, false, true]);
  });
});

describe('branches', () => {
  it('are picked by title, and keep the focus on the picker', async () => {
    const pay = {
      oneOf: [
        object({ by: { const: 'card' }, number: text }, { title: 'Card' }),
        object({ by: { const: 'cash' } }, { title: 'Cash' }),
      ],
    };
    const form = await mountForm({ schema: object({ pay }), data: { pay: { by: 'card', number: '1' } } });
    (await form.find('/pay', 'select')).focus();
    await form.choose('/pay', 'Cash');
    expect([form.element.data, form.focusedPath]).to.deep.equal([{ pay: { by: 'cash' } }, '/pay']);
    await form.choose('/pay', 'Card');
    expect((await form.find('/pay/number')).value).to.equal('1');
  });

  it('of different types swap the widget, and keep the focus on the picker', async () => {
    const form = await mountForm({
      schema: object({ to: { oneOf: [text, { type: 'array', items: text }] } }),
      data: { to: 'ada' },
    });
    (await form.find('/to', 'select')).focus();
    await form.choose('/to', 'List');
    await form.find('/to', 'button');
    await eventually(() => expect(form.root.activeElement?.localName).to.equal('select'));
    await form.choose('/to', 'Text');
    expect(form.element.data).to.deep.equal({ to: 'ada' });
  });

  it('that come and go leave the other fields, and the focus, where they are', async () => {
    const fields = Object.fromEntries(Array.from({ length: 30 }, (_, i) => [`f${i}`, text]));
    const then = { properties: { extra: text } };
    const schema = object(fields, { if: { required: ['f11'] }, then, metadata: { render_order: ['extra'] } });
    const form = await mountForm({ schema });
    await form.type('/f11', 'abc', { leave: false });
    expect([form.element.data, form.focusedPath, Boolean(form.field('/extra'))]).to.deep.equal([
      { f11: 'abc' },
      '/f11',
      true,
    ]);
  });
});
