import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { eventually, mountForm, object, press, text, wordsOf, type FormUser } from '../support/form.js';

const schema = object({ env: { type: 'object', title: 'Variables', additionalProperties: text } });
const keyBoxes = (user: FormUser) => [...user.root.querySelectorAll<HTMLInputElement>('[aria-label=Name]')];

async function typeKey(user: FormUser, nth: number, key: string, last = 'Tab') {
  await eventually(() => keyBoxes(user)[nth]!.focus());
  keyBoxes(user)[nth]!.select();
  await press('Delete');
  if (key) await sendKeys({ type: key });
  if (last) await press(last);
}

describe('entries', () => {
  it('adds an entry, ready for its key and then its value', async () => {
    const user = await mountForm({ schema });
    await user.click(/^Add/);
    await eventually(() => expect(keyBoxes(user)[0]?.matches(':focus')).to.be.true);
    await sendKeys({ type: '__proto__' });
    await press('Tab');
    await sendKeys({ type: 'x' });
    expect(JSON.stringify(user.element.data)).to.equal('{"env":{"__proto__":"x"}}');
    await expect(user.element).to.be.accessible();
  });

  it('refuses an empty or duplicate key, and overwrites nothing', async () => {
    const data = { env: { a: '1', b: '2' } };
    const user = await mountForm({ schema, data });
    for (const key of ['', 'a']) {
      await typeKey(user, 1, key);
      expect(keyBoxes(user)[1]!.value).to.equal(key);
      expect(keyBoxes(user)[1]!.ariaInvalid).to.equal('true');
      expect(await user.faults()).to.deep.equal(['/env/b']);
      await user.holds(data);
    }
    await typeKey(user, 1, 'b');
    expect(await user.faults()).to.deep.equal([]);
  });

  it('takes a refused key once it is free', async () => {
    const user = await mountForm({ schema, data: { env: { a: '1', b: '2' } } });
    await typeKey(user, 1, 'a');
    await user.click(/^Remove a/);
    await user.holds({ env: { a: '2' } });
    expect(await user.faults()).to.deep.equal([]);
  });

  it('keeps a half-typed key while other entries arrive', async () => {
    const user = await mountForm({ schema, data: { env: { a: '1' } } });
    await typeKey(user, 0, 'ho', '');
    user.element.data = { env: { a: '1', b: '2' } };
    await user.find('/env/b');
    await sendKeys({ type: 'me' });
    await press('Enter');
    await eventually(() =>
      expect(user.events('submit')).to.deep.equal([{ data: { env: { home: '1', b: '2' } } }]),
    );
  });

  it('hands the focus on after each removal', async () => {
    const user = await mountForm({ schema, data: { env: { a: '1', b: '2' } } });
    await user.click(/^Remove a/);
    await eventually(() => expect((user.root.activeElement as HTMLInputElement).value).to.equal('b'));
    await user.click(/^Remove b/);
    await eventually(() => expect(wordsOf(user.root.activeElement)).to.equal('Add to Variables'));
  });

  it('checks a value against the pattern that its new key fits', async () => {
    const patternProperties = { '^s_': text, '^long_': { type: 'string', minLength: 5 } };
    const user = await mountForm({ schema: { type: 'object', patternProperties }, data: { s_a: 'x' } });
    await typeKey(user, 0, 'long_a');
    expect(user.focusedPath).to.equal('/long_a');
    expect(await user.faults()).to.deep.equal(['/long_a']);
  });
});
