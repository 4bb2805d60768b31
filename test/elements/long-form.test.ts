import { expect } from '@open-wc/testing';
import { eventually, mountForm, object, pause, press, text } from '../support/form.js';

const many = (count: number, schemaOf: (index: number) => object = () => text) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, schemaOf(index)]));

const hiddenWhen = (value: string) => ({
  ...text,
  metadata: {
    conditional_rendering: [{ action: 'hide', condition: { path: '$.mode', compare: 'eq', value } }],
  },
});

describe('a form of several hundred fields', () => {
  it('draws them in their order, each select with its own choice', async () => {
    const sizes = ['s', 'm', 'l'];
    const properties = many(600, () => ({ enum: sizes }));
    const data = Object.fromEntries(Object.keys(properties).map((key, index) => [key, sizes[index % 3]]));
    const form = await mountForm({ schema: object(properties), data });
    await form.find('/f599');
    const shown = [...form.root.querySelectorAll('select')].map((select) => [
      select.closest<HTMLElement>('[data-path]')!.dataset.path!.slice(1),
      select.selectedOptions[0].text,
    ]);
    expect(shown).to.deep.equal(Object.entries(data));
    await form.choose('/f598', 'l');
    await form.holds({ ...data, f598: 'l' });
  });

  it('keeps the box that has the focus while hundreds of fields arrive before it', async () => {
    const more = { if: { required: ['last'] }, then: { properties: many(400) } };
    const before = Object.fromEntries(Object.keys(many(305)).map((key) => [`${key}x`, text]));
    const order = [...Object.keys(before), ...Object.keys(many(400)), 'last'];
    const schema = object({ ...before, last: text }, { ...more, metadata: { render_order: order } });
    const form = await mountForm({ schema });
    const box = await form.find('/last');
    await form.type('/last', 'abc', { leave: false });
    await form.find('/f399');
    expect(form.root.activeElement === box).to.be.true;
    expect([...form.root.querySelectorAll('input')].indexOf(box)).to.equal(705);
    await form.holds({ last: 'abc' });
  });

  it('leaves no room for those that a condition hides, and finds it again', async () => {
    const form = await mountForm({ schema: object({ mode: text, ...many(600, () => hiddenWhen('off')) }) });
    await form.find('/f599');
    await form.type('/mode', 'off');
    await eventually(() => expect(form.element.offsetHeight).to.be.below(200));
    await form.type('/mode', 'on');
    await eventually(() => expect(form.element.offsetHeight).to.be.above(600 * 60));
  });

  it('submits once on Enter, and the page stays', async () => {
    const form = await mountForm({ schema: object(many(300)) });
    await form.find('/f299');
    await form.type('/f1', 'Ada', { leave: false });
    await press('Enter');
    await eventually(() => expect(form.events('submit')).to.deep.equal([{ data: { f1: 'Ada' } }]));
    await pause(50);
    expect(form.events('submit')).to.have.length(1);
  });

  it('parts a box from the others only where autofill would not work anyway', async () => {
    for (const [count, isParted] of [
      [200, false],
      [201, true],
    ] as const) {
      const form = await mountForm({ schema: object(many(count)) });
      const last = await form.find(`/f${count - 1}`);
      await form.type('/f0', 'Ada');
      expect((await form.find('/f0')).form !== last.form, `${count} fields`).to.equal(isParted);
    }
  });
});
