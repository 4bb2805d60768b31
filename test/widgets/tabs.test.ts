import { expect } from '@open-wc/testing';
import {
  click,
  eventually,
  mountForm,
  object,
  press,
  text,
  wordsOf,
  type FormUser,
} from '../support/form.js';

const tabbed = (properties: object, rest = {}) =>
  object(properties, { metadata: { display_type: 'tabs' }, ...rest });
const who = object({ name: { type: 'string', minLength: 2 }, pets: { type: 'boolean' } }, { title: 'Who' });
const where = object({ city: text }, { title: 'Where', required: ['city'] });
const ifPets = {
  conditional_rendering: [{ action: 'show', condition: { path: '$.who.pets', compare: 'eq', value: true } }],
};

const tabs = (user: FormUser) => [...user.root.querySelectorAll<HTMLElement>('[role=tab]')];
const tabsRead = (user: FormUser, names: string[], only = '*') =>
  eventually(() =>
    expect(
      tabs(user)
        .filter((tab) => tab.matches(only))
        .map(wordsOf),
    ).to.deep.equal(names),
  );
const OPEN = '[aria-selected=true]';
const MARKED = ':has([aria-label="Needs your attention"])';

describe('tabs', () => {
  it('draws the open page alone, and keeps what was typed on the others', async () => {
    const user = await mountForm({ schema: tabbed({ who, age: { type: 'integer', title: 'Age' } }) });
    await tabsRead(user, ['Who', 'Age']);
    expect(user.field('/age')).to.be.null;
    await click(tabs(user)[1]!);
    await user.type('/age', '4x');
    expect(user.field('/who')).to.be.null;
    await click(tabs(user)[0]!);
    await user.find('/who/name');
    await press('ArrowRight');
    expect((await user.find('/age')).value).to.equal('4x');
    await expect(user.element).to.be.accessible();
  });

  it('marks a page whose message is out of sight, until it is mended', async () => {
    const user = await mountForm({ schema: tabbed({ who, where }, { required: ['where'] }) });
    await user.type('/who/name', 'A');
    await tabsRead(user, ['Who'], MARKED);
    await user.type('/who/name', 'Ada');
    await tabsRead(user, [], MARKED);
  });

  it('opens the right page for a failed submit and for a link in the summary', async () => {
    const user = await mountForm({ schema: tabbed({ who, where }), data: { who: { name: 'A' }, where: {} } });
    await click(tabs(user)[1]!);
    await user.click(/Submit/);
    await eventually(() => expect(user.focusedPath).to.equal('/who/name'));
    await tabsRead(user, ['Who'], OPEN);
    await click(await user.find('', '.summary li:last-child a'));
    await eventually(() => expect(user.focusedPath).to.equal('/where/city'));
    await tabsRead(user, ['Where'], OPEN);
  });

  it('follows pages that come and go, with one tab stop throughout', async () => {
    const pet = object({ kind: text }, { title: 'Pet', metadata: ifPets });
    const user = await mountForm({ schema: tabbed({ who, pet, where }) });
    await user.toggle('/who/pets');
    await tabsRead(user, ['Who', 'Pet', 'Where']);
    await tabsRead(user, ['Who'], '[tabindex="0"]');
    await click(tabs(user)[1]!);
    await user.find('/pet/kind');
    user.element.data = {};
    await tabsRead(user, ['Where'], OPEN);
    await tabsRead(user, ['Where'], '[tabindex="0"]');
    expect((await user.find('/where/city')).checkVisibility()).to.be.true;
  });

  it("keeps the root's entries within reach, on the last page", async () => {
    const schema = tabbed({ who, where }, { additionalProperties: { type: 'string', minLength: 2 } });
    const user = await mountForm({ schema, data: { extra: 'x' } });
    expect(await user.element.submit()).to.be.false;
    expect(user.focusedPath).to.equal('/extra');
    await tabsRead(user, ['Where'], MARKED);
  });

  it('reverses the arrow keys from right to left', async () => {
    const user = await mountForm({ schema: tabbed({ who, where, note: text }) }, { dir: 'rtl' });
    await click(tabs(user)[0]!);
    await press('ArrowLeft');
    await tabsRead(user, ['Where'], OPEN);
  });
});
