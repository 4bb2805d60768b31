import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { click, eventually, mountForm, object, pause, press, text, wordsOf } from '../support/form.js';

const list = (items: unknown, rest = {}) =>
  object({ rows: { type: 'array', title: 'Guest', items, ...rest } });

describe('undoing a removal', () => {
  it('brings rows back in turn, at their places, after other edits', async () => {
    const user = await mountForm({ schema: list(text), data: { rows: ['a', 'b', 'c', 'd'] } });
    const top = (await user.find('/rows/0')).getBoundingClientRect().top;
    await user.click(/^Remove Guest 2/);
    expect((await user.find('/rows/0')).getBoundingClientRect().top).to.equal(top);
    await press('Enter');
    await user.type('/rows/0', 'A');
    await user.click(/^Move up Guest 2/);
    await user.holds({ rows: ['d', 'A'] });
    await expect(user.element).to.be.accessible();
    await user.click(/^Undo$/);
    await user.holds({ rows: ['d', 'A', 'c'] });
    await eventually(() => expect(user.focusedPath).to.equal('/rows/2'));
    expect(wordsOf(await user.find('/rows', ':scope > [aria-live]'))).to.equal('Guest 2 · c restored');
    await user.click(/^Undo$/);
    await user.holds({ rows: ['d', 'A', 'b', 'c'] });
    expect(user.buttons(/^Undo$/)).to.have.length(0);
  });

  it('brings the last row of a table back with its unreadable text, and without a cleared default', async () => {
    const row = object({ age: { type: 'integer' }, city: { ...text, default: 'Bonn' } });
    const schema = list(row, { metadata: { sub_type: 'table' } });
    const user = await mountForm({ schema, data: { rows: [{ city: 'Ulm' }] } });
    await user.type('/rows/0/city', '');
    await user.type('/rows/0/age', '2x');
    await user.click(/^Remove/);
    await user.holds({});
    await user.click(/^Undo$/);
    await user.holds({ rows: [{}] });
    expect((await user.find('/rows/0/age')).value).to.equal('2x');
    expect(await user.faults()).to.deep.equal(['/rows/0/age']);
    await user.type('/rows/0/age', '3');
    await user.holds({ rows: [{ age: 3 }] });
  });

  it('brings an entry back at its place', async () => {
    const schema = { type: 'object', additionalProperties: text };
    const user = await mountForm({ schema, data: { a: '1', b: '2', c: '3' } });
    await user.click(/^Remove b/i);
    await user.holds({ a: '1', c: '3' });
    await user.click(/^Undo$/);
    expect(JSON.stringify(user.element.data)).to.equal('{"a":"1","b":"2","c":"3"}');
    await eventually(() => expect((user.root.activeElement as HTMLInputElement).value).to.equal('b'));
  });

  it('outlasts a host that hands the data back, but not another record', async () => {
    const user = await mountForm({ schema: list(text), data: { rows: ['a', 'b'] } });
    await user.click(/^Remove/);
    user.element.data = { rows: ['b'] };
    await pause(50);
    expect(user.buttons(/^Undo$/)).to.have.length(1);
    user.element.data = { rows: ['x'] };
    await eventually(() => expect(user.buttons(/^Undo$/)).to.have.length(0));
  });

  for (const [kind, schema] of [
    ['tag', list(text, { metadata: { tags_input: true } })],
    ['chip', list({ enum: ['a', 'b', 'c'] }, { uniqueItems: true })],
  ] as const) {
    it(`brings a ${kind} back at its place`, async () => {
      const user = await mountForm({ schema, data: { rows: ['a', 'b', 'c'] } });
      await user.click(/^Remove b$/);
      await press('Backspace');
      await user.holds({ rows: ['a'] });
      await user.click(/^Undo$/);
      await user.click(/^Undo$/);
      await user.holds({ rows: ['a', 'b', 'c'] });
      await eventually(() => expect(user.root.activeElement?.localName).to.equal('input'));
    });
  }

  it('brings back a signature that was cleared or typed over', async () => {
    const user = await mountForm({
      schema: object({ sign: { ...text, metadata: { sub_type: 'signature' } } }),
    });
    await click(await user.find('/sign', 'canvas'));
    const signed = user.element.data;
    await user.click(/^Clear/);
    await user.holds({});
    await user.click(/^Undo$/);
    await user.holds(signed);
    (await user.find('/sign')).focus();
    await sendKeys({ type: 'Kim' });
    expect(user.element.data).not.to.deep.equal(signed);
    await user.click(/^Undo$/);
    await user.holds(signed);
  });

  it('brings back a shape of a map', async () => {
    const point = (x: number) => ({
      type: 'Feature',
      properties: {},
      geometry: { type: 'Point', coordinates: [x, 50] },
    });
    const data = { site: { type: 'FeatureCollection', features: [point(1), point(2)] } };
    const schema = object({ site: { type: 'object', metadata: { sub_type: 'location' } } });
    const user = await mountForm({ schema, data });
    await user.click(/^Remove Point 1/);
    await press('Enter');
    await user.holds({});
    await user.click(/^Undo$/);
    await user.click(/^Undo$/);
    await user.holds(data);
  });

  it('brings back a group that was removed whole', async () => {
    const data = { name: 'a', boss: { name: 'b' } };
    const user = await mountForm({ schema: object({ name: text, boss: { $ref: '#' } }), data });
    await user.click(/^Remove boss/);
    await user.holds({ name: 'a' });
    await user.click(/^Undo$/);
    await user.holds(data);
    await eventually(() => expect(user.focusedPath).to.equal('/boss/name'));
  });
});
