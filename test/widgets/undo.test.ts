import { expect } from '@open-wc/testing';
import { eventually, mountForm, object, pause, press, text, wordsOf } from '../support/form.js';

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
    expect(wordsOf(await user.find('/rows', ':scope > [aria-live]'))).to.equal('Guest 2 restored');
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
});
