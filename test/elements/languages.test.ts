import { expect, fixture, html } from '@open-wc/testing';
import { configure } from '/dist/omni.js';
import { eventually, FormUser, mountForm, object, wordsOf } from '../support/form.js';
import { ListUser } from '../support/list.js';

const schema = object(
  { name: { type: 'string', title: 'Name' }, town: { type: 'string', title: 'Town' } },
  { required: ['name'] },
);
const rows = [
  { name: 'Ada', town: 'London' },
  { name: 'Zoë', town: 'Gent' },
];

/** A form and a list, two levels below the `lang`. */
async function mountBoth(lang: string) {
  const page = await fixture<HTMLElement>(
    html`<div lang=${lang}>
      <section>
        <omni-form .schema=${schema}></omni-form>
        <omni-list .schema=${schema} .data=${rows}></omni-list>
      </section>
    </div>`,
  );
  const form = new FormUser(page.querySelector('omni-form'));
  const list = new ListUser(page.querySelector('omni-list'));
  await Promise.all([form.element.ready, list.element.ready]);
  return { page, form, list };
}

const says = (user: FormUser, words: string) =>
  eventually(() => expect(wordsOf(user.root.querySelector('[part=base]'))).to.contain(words));

const fetchedLanguages = () =>
  performance
    .getEntriesByType('resource')
    .flatMap(({ name }) => /\/(\w\w)-[\w-]{8}\.js$/.exec(name)?.[1] ?? []);

describe('languages', () => {
  afterEach(() => configure({ messages: {} }));

  it('are fetched only when a page asks for them', async () => {
    await mountBoth('en');
    expect(fetchedLanguages()).to.deep.equal([]);
    await mountBoth('tr');
    expect([...new Set(fetchedLanguages())]).to.deep.equal(['tr']);
  });

  for (const [lang, submit, count] of [
    ['de-CH', 'Absenden', '2 Einträge'],
    ['nl', 'Verzenden', '2 items'],
    ['fr', 'Envoyer', '2 éléments'],
    ['es', 'Enviar', '2 elementos'],
    ['it', 'Invia', '2 elementi'],
    ['pt_BR', 'Enviar', '2 itens'],
    ['pl', 'Wyślij', '2 pozycje'],
    ['tr', 'Gönder', '2 kayıt'],
    ['ar', 'إرسال', 'عنصران'],
    ['ja', '送信', '2件'],
    ['zh-CN', '提交', '共 2 条'],
    ['sv', 'Submit', '2 entries'],
    ['no language', 'Submit', '2 entries'],
  ] as const) {
    it(`lang="${lang}" around a form and a list sets their words`, async () => {
      const { form, list } = await mountBoth(lang);
      await says(form, submit);
      await says(list, count);
    });
  }

  it('follow the nearest lang', async () => {
    const { page, form, list } = await mountBoth('de');
    page.querySelector('section')!.lang = 'fr';
    list.element.lang = 'pl';
    await says(form, 'Envoyer');
    await says(list, '2 pozycje');
    list.element.removeAttribute('lang');
    await says(list, '2 éléments');
  });

  it('reach into the shadow root of a host', async () => {
    const host = await fixture(html`<div lang="it"></div>`);
    const form = new FormUser(Object.assign(document.createElement('omni-form'), { schema }));
    host.attachShadow({ mode: 'open' }).append(form.element);
    await says(form, 'Invia');
  });

  it('change at run time, with the errors on show, and keep what was typed and searched', async () => {
    const { page, form, list } = await mountBoth('en');
    list.element.search = 'Ada';
    await form.type('/town', 'Bern');
    await form.click(/^Submit$/);
    await eventually(() => expect(form.errorAt('/name')).to.equal('This field is required.'));
    page.lang = 'de';
    await eventually(() => expect(form.errorAt('/name')).to.equal('Dieses Feld ist erforderlich.'));
    await says(list, '1 Eintrag');
    await list.shows(['Ada']);
    expect((await form.find('/town')).value).to.equal('Bern');
    expect(await form.element.validate()).to.deep.equal([
      { path: '/name', message: 'Dieses Feld ist erforderlich.' },
    ]);
  });

  it("take a host's wording, also on elements that are already drawn", async () => {
    const { form, list } = await mountBoth('de-CH');
    configure({
      messages: {
        de: { submit: 'Anmelden', rowCount: { one: '{count} Gast', other: '{count} Gäste' } },
        'de-CH': { submit: 'Einschreiben' },
      },
    });
    await says(form, 'Einschreiben');
    await says(list, '2 Gäste');
    await says(await mountForm({ schema }, { lang: 'de-AT' }), 'Anmelden');
    configure({ messages: {} });
    await says(form, 'Absenden');
  });

  it('run from right to left in Arabic, and back in English', async () => {
    const { page, form, list } = await mountBoth('ar');
    const left = (element?: Element) => element!.getBoundingClientRect().left;
    const layout = async () => ({
      input: getComputedStyle(await form.find('/name')).direction,
      isFirstColumnOnTheRight: left(list.rows[0]?.cells[0]) > left(list.rows[0]?.cells[1]),
    });
    const becomes = (wanted: object) => eventually(async () => expect(await layout()).to.deep.equal(wanted));
    await becomes({ input: 'rtl', isFirstColumnOnTheRight: true });
    page.lang = 'en';
    await becomes({ input: 'ltr', isFirstColumnOnTheRight: false });
  });
});
