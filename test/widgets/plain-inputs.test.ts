import { expect } from '@open-wc/testing';
import { mountForm, object, text, wordsOf } from '../support/form.js';

const one = (schema: object, value?: unknown, attributes = {}) =>
  mountForm({ schema: object({ x: schema }), data: { x: value } }, attributes);

describe('a text box', () => {
  it('removes its key when cleared, or gives null where that is allowed', async () => {
    const form = await mountForm({
      schema: object({ a: text, b: { type: ['string', 'null'] } }),
      data: { a: 'x', b: 'y' },
    });
    await form.type('/a', '');
    await form.type('/b', '');
    expect(form.element.data).to.deep.equal({ b: null });
  });

  it('drops the spaces around an address, but not around text', async () => {
    const form = await mountForm({ schema: object({ a: { type: 'string', format: 'email' }, b: text }) });
    await form.type('/a', ' ada@example.org ');
    await form.type('/b', ' x ');
    expect(form.element.data).to.deep.equal({ a: 'ada@example.org', b: ' x ' });
  });

  it('keeps the line breaks of a stored text', async () => {
    const form = await one(text, 'one\ntwo');
    expect((await form.find('/x')).value).to.equal('one\ntwo');
  });

  for (const format of ['email', 'uri', 'uuid', 'hostname']) {
    it(`says with an example what a ${format} is`, async () => {
      const form = await one({ type: 'string', format }, 'not one!');
      await form.element.submit();
      expect(form.errorAt('/x')).to.include('like');
    });
  }
});

describe('a number box', () => {
  it('reads and writes in the language of the form, and leaves the typed spelling alone', async () => {
    const form = await one({ type: 'number' }, 1.5, { lang: 'de' });
    const input = await form.find('/x');
    expect(input.value).to.equal('1,5');
    await form.type('/x', '1.234,50');
    expect([input.value, form.element.data]).to.deep.equal(['1.234,50', { x: 1234.5 }]);
  });

  for (const [typed, message] of [
    ['2,7x', 'Enter a whole number.'],
    ['9007199254740993', 'This number has too many digits to be stored exactly.'],
  ] as const) {
    it(`keeps ${typed} in the box, and blocks submit`, async () => {
      const form = await one({ type: 'integer' }, 1);
      await form.type('/x', typed);
      expect(await form.element.submit()).to.be.false;
      expect([(await form.find('/x')).value, form.errorAt('/x')]).to.deep.equal([typed, message]);
    });
  }
});

describe('a checkbox', () => {
  it('starts as false when required, and must be ticked only if the schema says true', async () => {
    const schema = object(
      { a: { type: 'boolean' }, b: { type: 'boolean', enum: [true] } },
      { required: ['a', 'b'] },
    );
    const form = await mountForm({ schema });
    expect([form.element.data, await form.faults()]).to.deep.equal([{ a: false, b: false }, ['/b']]);
    await form.toggle('/b');
    expect(await form.faults()).to.deep.equal([]);
  });
});

describe('a select', () => {
  it('keeps the JSON type and the spaces of its options, and can be cleared', async () => {
    const form = await one({ enum: ['on hold', 'on_hold', 0, false] });
    for (const [label, x] of [
      ['on hold', 'on hold'],
      ['0', 0],
      ['No', false],
    ] as const) {
      await form.choose('/x', label);
      expect(form.element.data).to.deep.equal({ x });
    }
    await form.choose('/x', 'Choose…');
    expect(form.element.data).to.deep.equal({});
  });

  it('shows, keeps and flags a stored value that is not on offer', async () => {
    const form = await one({ enum: ['a'] }, 'retired');
    const select = await form.find<HTMLSelectElement>('/x');
    expect([wordsOf(select.selectedOptions[0]), await form.faults()]).to.deep.equal(['retired', ['/x']]);
  });

  it('draws a field with no options at all', async () => {
    const form = await one({ type: 'string', enum: [] });
    expect([form.alerts, await form.element.submit()]).to.deep.equal(['', true]);
  });
});

describe('the JSON editor', () => {
  it('takes any value where the schema names no type', async () => {
    const form = await one({});
    await form.type('/x', '{"a": [1');
    expect(await form.faults()).to.deep.equal(['/x']);
    await form.type('/x', '{"a": [1]}');
    expect([form.element.data, await form.faults()]).to.deep.equal([{ x: { a: [1] } }, []]);
  });

  it('shows a stored value of the wrong type, and stays while it is mended', async () => {
    const form = await one(object({ a: text }), 'no object');
    expect([(await form.find('/x', 'textarea')).value, await form.faults()]).to.deep.equal([
      '"no object"',
      ['/x'],
    ]);
    await form.type('/x', '{"a": "b"}', { leave: false });
    expect([form.focusedPath, await form.faults()]).to.deep.equal(['/x', []]);
  });
});
