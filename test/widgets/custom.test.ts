import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { registerWidget } from '/dist/omni.js';
import { eventually, mountForm, object, text, wordsOf } from '../support/form.js';

const counter = {
  styles: ['.counter { width: 77px }'],
  create(control: any) {
    const button = Object.assign(document.createElement('button'), { id: control.id, className: 'counter' });
    button.addEventListener('click', () =>
      control.set((control.value ?? 0) + (control.options.stepSize ?? 1)),
    );
    return () =>
      Object.assign(button, { textContent: `Count ${control.value ?? 0}`, disabled: control.readOnly });
  },
};

describe('registerWidget', () => {
  it('draws the fields of a sub_type or custom_type in any spelling, with label, styles and errors', async () => {
    registerWidget('step-counter', counter);
    const schema = object({
      a: {
        type: 'integer',
        title: 'Guests',
        maximum: 1,
        metadata: { sub_type: 'StepCounter', step_size: 2 },
      },
      b: { type: 'integer', metadata: { sub_type: 'rating', custom_type: 'step_counter' } },
    });
    const form = await mountForm({ schema });
    await form.click(/^Count 0/);
    await form.element.submit();
    const button = await form.find<HTMLButtonElement>('/a', '.counter');
    expect([wordsOf(button), wordsOf(button.labels[0]), button.offsetWidth]).to.deep.equal([
      'Count 2',
      'Guests',
      77,
    ]);
    expect([form.errorAt('/a'), form.focusedPath]).to.deep.equal(['Enter 1 or less.', '/a']);
    await form.find('/b', '.counter');
  });

  it('takes a test, and reaches forms that are on screen already', async () => {
    const form = await mountForm({ schema: object({ laps: { type: 'integer' }, age: { type: 'integer' } }) });
    registerWidget(({ path, type }: any) => path === '/laps' && type === 'integer', counter);
    await form.find('/laps', '.counter');
    await form.find('/age', 'input');
  });

  it('can edit an object whole, and then shows the errors of its members', async () => {
    registerWidget('point', { create: () => () => 'A map' });
    const point = object({ x: { type: 'number', maximum: 1 } }, { metadata: { sub_type: 'point' } });
    const form = await mountForm({ schema: object({ point }), data: { point: { x: 2 } } });
    await form.element.submit();
    expect(form.errorAt('/point')).to.equal('Enter 1 or less.');
  });

  it('keeps a widget or a test that throws from breaking the form', async () => {
    const fail = () => {
      throw new Error('out of order');
    };
    registerWidget('broken', { create: fail });
    registerWidget(({ path }: any) => path === '/picky' && fail(), counter);
    const form = await mountForm({
      schema: object({ a: { type: 'string', metadata: { sub_type: 'broken' } }, picky: text, b: text }),
    });
    await form.type('/b', 'x');
    for (const path of ['/a', '/picky']) expect(wordsOf(form.field(path))).to.include('out of order');
    expect(form.element.data).to.deep.equal({ b: 'x' });
  });

  it('refuses what is no widget', () => {
    expect(() => registerWidget('x', {})).to.throw(TypeError, /create/);
  });
});

describe("a host's own element in a field's slot", () => {
  async function slot(markup: string, schema: object, x?: unknown) {
    const form = await mountForm({ schema: object({ x: schema }), data: { x } });
    form.element.innerHTML = markup;
    await form.find('/x', 'slot');
    return { form, own: form.element.firstElementChild };
  }

  it('gets the value, the name and the error, and gives its input back', async () => {
    const { form, own } = await slot(
      '<input slot="/x">',
      { type: 'number', title: 'Weight', maximum: 20 },
      1,
    );
    expect([own.value, own.getAttribute('aria-label')]).to.deep.equal(['1', 'Weight']);
    own.focus();
    await sendKeys({ type: '1.50' });
    expect([own.value, form.element.data]).to.deep.equal(['11.50', { x: 11.5 }]);
    form.element.data = { x: 30 };
    own.blur();
    await eventually(() =>
      expect([own.value, own.getAttribute('aria-invalid')]).to.deep.equal(['30', 'true']),
    );
    expect(form.events('change').every((detail) => detail?.path === '/x')).to.be.true;
    await form.element.submit();
    expect(document.activeElement === own).to.be.true;
  });

  it('may hold any JSON value, and gives way to the usual widget when it goes', async () => {
    const { form, own } = await slot('<my-picker slot="/x"></my-picker>', object({ id: text }), { id: 'a' });
    expect(own.value).to.deep.equal({ id: 'a' });
    own.value = { id: 'b' };
    own.dispatchEvent(new Event('change', { bubbles: true }));
    own.remove();
    expect((await form.find('/x/id')).value).to.equal('b');
  });
});
