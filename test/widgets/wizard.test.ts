import { expect } from '@open-wc/testing';
import { eventually, mountForm, object, press, text, wordsOf, type FormUser } from '../support/form.js';

const page = (title: string, key: string) => object({ [key]: text, note: text }, { title, required: [key] });
const plain = object(
  { who: page('Who', 'name'), where: page('Where', 'city'), when: page('When', 'day') },
  { required: ['who', 'where'] },
);
const schema = { ...plain, metadata: { display_type: 'wizard' } };
const data = { who: { name: 'Ada' }, where: { city: 'Bath' } };

const isAt = (user: FormUser, step: string) =>
  eventually(() => expect(wordsOf(user.root.querySelector('[aria-current=step]'))).to.equal(step));

describe('wizard', () => {
  it('holds the user on a page with errors, and leaves later pages unmarked', async () => {
    const user = await mountForm({ schema });
    await user.click(/Next/);
    await eventually(() => expect(user.focusedPath).to.equal('/who/name'));
    expect(user.errorAt('/who/name')).to.match(/required/);
    await expect(user.element).to.be.accessible();
    await user.type('/who/name', 'Ada');
    await user.click(/Next/);
    await isAt(user, '2 Where');
    expect(wordsOf(user.root.activeElement)).to.equal('Step 2 of 3 Where');
    expect(user.errorAt('/where/city')).to.equal('');
    expect(user.field('/who')).to.be.null;
  });

  it('takes Enter for Next, and offers Submit on the last page only', async () => {
    const user = await mountForm({ schema, data });
    for (const path of ['/who/note', '/where/note']) {
      (await user.find(path)).focus();
      expect(user.buttons(/Submit/)).to.have.length(0);
      await press('Enter');
    }
    (await user.find('/when/note')).focus();
    expect(user.events('submit')).to.have.length(0);
    expect(user.buttons(/Submit|Next/).map(wordsOf)).to.deep.equal(['Submit']);
    await press('Enter');
    await eventually(() => expect(user.events('submit')).to.deep.equal([{ data }]));
  });

  it('jumps to visited steps, but not past a page that has gone wrong since', async () => {
    const user = await mountForm({ schema, data });
    expect(user.buttons(/When/)[0]!.disabled).to.be.true;
    await user.click(/Next/);
    await isAt(user, '2 Where');
    await user.click(/Next/);
    await isAt(user, '3 When');
    await user.click(/Back/);
    await user.type('/where/city', '');
    await user.click(/Who/);
    await isAt(user, '1 Who');
    await user.click(/When/);
    await eventually(() => expect(user.focusedPath).to.equal('/where/city'));
  });

  it('waits for a mapping, and goes to the page that it brings', async () => {
    const shown = {
      conditional_rendering: [{ action: 'show', condition: { path: 'zip', compare: 'eq', value: 'AB' } }],
    };
    const user = await mountForm({
      schema: object(
        {
          zip: { ...text, metadata: { execute_mapping: true } },
          extra: { ...text, metadata: shown },
          end: text,
        },
        { metadata: { display_type: 'wizard', mapping_identification: 'upper' } },
      ),
    });
    user.element.addEventListener('mapping', ({ detail }: CustomEvent) => detail.respondWith({ zip: 'AB' }));
    await user.type('/zip', 'a', { leave: false });
    await press('Enter');
    await isAt(user, '2 extra');
  });

  it('opens the page of the first error when a submit fails', async () => {
    const user = await mountForm({ schema, data: { who: data.who } });
    expect(await user.element.submit()).to.be.false;
    expect(user.focusedPath).to.equal('/where/city');
  });

  it('pages freely when read-only, and offers no Submit', async () => {
    const user = await mountForm({ schema, readonly: true });
    await user.click(/Next/);
    await isAt(user, '2 Where');
    await user.click(/When/);
    await isAt(user, '3 When');
    expect(user.buttons(/Submit/)).to.have.length(0);
  });

  it('gives Submit and Enter back when the root stops being a wizard', async () => {
    const user = await mountForm({
      schema: object(
        { quick: { type: 'boolean' }, name: text },
        { if: { required: ['quick'] }, else: { metadata: { display_type: 'wizard' } } },
      ),
    });
    expect(user.buttons(/Submit|Next/).map(wordsOf)).to.deep.equal(['Next']);
    await user.toggle('/quick');
    (await user.find('/name')).focus();
    expect(user.buttons(/Submit|Next/).map(wordsOf)).to.deep.equal(['Submit']);
    await press('Enter');
    await eventually(() => expect(user.events('submit')).to.have.length(1));
  });
});
