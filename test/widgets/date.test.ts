import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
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

const date = { type: 'string', format: 'date' };
const time = { type: 'string', format: 'time' };
const dateTime = { type: 'string', format: 'date-time' };
const shownAs = (schema: object, format: string) => ({ ...schema, metadata: { date_format: format } });

const mount = (schema: object, when?: unknown, attributes: Record<string, string> = {}) =>
  mountForm(
    { schema: object({ when: schema, note: text }), data: when === undefined ? {} : { when } },
    { lang: 'en-GB', ...attributes },
  );

const shows = (user: FormUser, words: string) =>
  eventually(async () => expect((await user.find('/when')).value).to.equal(words));
const focused = (user: FormUser) => user.root.activeElement?.getAttribute('aria-label');
const isOpen = (user: FormUser) => user.root.querySelector(':popover-open') !== null;
const openPicker = async (user: FormUser) => click(await user.find('/when', '[aria-haspopup]'));
const clickDay = async (user: FormUser, name: string) =>
  click(await user.find('/when', `td[aria-label$=" ${name}"]`));

/** Presses a key, or one with its modifier, such as `Shift+PageUp`. */
async function chord(keys: string) {
  for (const down of keys.split('+')) await sendKeys({ down });
  for (const up of keys.split('+').reverse()) await sendKeys({ up });
}

async function choose(user: FormUser, name: string, label: string) {
  const select = await user.find<HTMLSelectElement>('/when', `select[aria-label="${name}"]`);
  select.selectedIndex = [...select.options].findIndex((option) => wordsOf(option) === label);
  expect(select.selectedIndex, `an option "${label}"`).to.be.at.least(0);
  select.dispatchEvent(new Event('change'));
}

describe('typing a date', () => {
  it('follows each key, and takes the display format once the field is left', async () => {
    const user = await mount(shownAs(date, 'd MMMM yyyy'));
    await user.type('/when', '2027-03-02', { leave: false });
    await user.holds({ when: '2027-03-02' });
    await shows(user, '2027-03-02');
    const changes = user.events('change').length;
    (await user.find('/note')).focus();
    await shows(user, '2 March 2027');
    expect(user.events('change')).to.have.length(changes);
  });

  it('keeps unreadable text, and gives an example that it can read', async () => {
    for (const schema of [date, time, dateTime, shownAs(dateTime, 'PPP'), { ...date, mask: 'DD.MM.YYYY' }]) {
      const user = await mount(schema);
      await user.type('/when', '31/02/2027');
      await shows(user, '31/02/2027');
      expect(await user.faults()).to.deep.equal(['/when']);
      await user.holds({});
      await user.type('/when', /such as (.+)\.$/.exec(user.errorAt('/when'))![1]!);
      expect(await user.faults()).to.deep.equal([]);
      expect(user.element.data.when).to.be.a('string');
    }
  });

  it('leaves a value alone that is only visited, or whose edit is taken back', async () => {
    const when = '2027-03-02T09:15:30.123456+05:45';
    const user = await mount(dateTime, when);
    (await user.find('/when')).focus();
    await press('Tab', 'Enter', 'Enter', 'Escape', 'Tab');
    expect(user.events('change')).to.deep.equal([]);
    (await user.find('/when')).focus();
    await press('End', 'x');
    await user.holds({});
    await press('Backspace');
    await user.holds({ when });
  });

  it('shows a stored value that is no date as it is', async () => {
    const user = await mount(date, 'next Tuesday');
    await shows(user, 'next Tuesday');
    await openPicker(user);
    await press('Escape');
    await user.holds({ when: 'next Tuesday' });
    expect(await user.faults()).to.deep.equal(['/when']);
  });

  it('follows the language, without reading typed text anew', async () => {
    const user = await mount(date);
    await user.type('/when', '2/3/2027', { leave: false });
    user.element.lang = 'en-US';
    await shows(user, '03/02/2027');
    await user.holds({ when: '2027-03-02' });
    await user.type('/when', '13/03/2027');
    expect(user.errorAt('/when')).to.contain('12/31/');
    user.element.lang = 'en-GB';
    await eventually(() => expect(user.errorAt('/when')).to.contain('31/12/'));
    await user.holds({});
  });

  it('reports a bad format in place, and stays usable', async () => {
    const user = await mount(shownAs(date, 'nope'));
    await eventually(() => expect(wordsOf(user.field('/when'))).to.contain('date_format "nope"'));
    expect(user.events('error')).to.have.length(1);
    await user.type('/when', '02/03/2027');
    await user.holds({ when: '2027-03-02' });
  });

  it('has no picker to open when read-only or disabled', async () => {
    const readOnly = await mount(date, '2027-03-02', { readonly: '' });
    await shows(readOnly, '02/03/2027');
    expect(readOnly.buttons(/^Choose/)).to.have.length(0);
    const disabled = await mount({ ...date, metadata: { disabled: true } });
    expect((await disabled.find('/when', '[aria-haspopup]')).disabled).to.be.true;
  });
});

describe('the calendar', () => {
  it('is drawn only while it is open, and closes when the focus goes on', async () => {
    const user = await mount(date);
    const days = () => user.root.querySelectorAll('td').length;
    (await user.find('/when')).focus();
    expect(days()).to.equal(0);
    await chord('Alt+ArrowDown');
    expect(days()).to.equal(42);
    expect(user.root.activeElement?.getAttribute('aria-current')).to.equal('date');
    await press('Tab', 'Tab', 'Tab');
    expect(user.focusedPath).to.equal('/note');
    await eventually(() => expect(days()).to.equal(0));
  });

  it('answers the keys of a date picker', async () => {
    const user = await mount(date, '2028-01-31');
    await openPicker(user);
    for (const [key, day] of [
      ['PageDown', '29 February 2028'],
      ['Shift+PageUp', '28 February 2027'],
      ['ArrowRight', '1 March 2027'],
      ['ArrowDown', '8 March 2027'],
      ['End', '14 March 2027'],
      ['ArrowLeft', '13 March 2027'],
      ['Home', '8 March 2027'],
      ['ArrowUp', '1 March 2027'],
      ['PageUp', '1 February 2027'],
      ['Shift+PageDown', '1 February 2028'],
    ] as const) {
      await chord(key);
      expect(focused(user), key).to.match(new RegExp(` ${day}$`));
    }
    await press('Escape');
    expect([isOpen(user), focused(user)]).to.deep.equal([false, 'Choose date']);
    await user.holds({ when: '2028-01-31' });
    await press('Enter', 'ArrowLeft', 'Enter');
    await user.holds({ when: '2028-01-30' });
    expect([isOpen(user), focused(user)]).to.deep.equal([false, 'Choose date']);
    expect(user.events('submit')).to.deep.equal([]);
  });

  it('stops at the last day that can be stored', async () => {
    const user = await mount(date, '9999-12-30');
    await openPicker(user);
    await press('PageDown', 'ArrowRight', 'Enter');
    await user.holds({ when: '9999-12-31' });
  });

  it('reaches a birth date by year and month, and stores it in the mask', async () => {
    const user = await mount({ ...date, mask: 'DD.MM.YYYY' });
    await openPicker(user);
    (await user.find('/when', '[aria-label=Year]')).focus();
    await sendKeys({ type: '1961' });
    await choose(user, 'Month', 'July');
    await user.click(/^Next month/);
    await clickDay(user, '13 August 1961');
    await user.holds({ when: '13.08.1961' });
  });

  it('replaces unreadable text by Today, and clears', async () => {
    const user = await mount(date);
    await user.type('/when', 'soon');
    await openPicker(user);
    await user.click(/^Today/);
    await shows(user, new Date().toLocaleDateString('en-GB'));
    expect(await user.faults()).to.deep.equal([]);
    await openPicker(user);
    await user.click(/^Clear/);
    await user.holds({});
    await shows(user, '');
  });

  it('takes names and the start of the week from the language', async () => {
    for (const [lang, weekday, month] of [
      ['en-US', 'Sunday', 'March 2027'],
      ['de', 'Montag', 'März 2027'],
      ['ar-EG', 'السبت', 'مارس 2027'],
    ] as const) {
      const user = await mount(date, '2027-03-02', { lang });
      await openPicker(user);
      expect(user.root.querySelector('th')?.abbr).to.equal(weekday);
      expect(user.root.querySelector('[role=grid]')?.getAttribute('aria-label')).to.equal(month);
      await press('Escape');
    }
  });

  it('mirrors the arrows from right to left', async () => {
    const user = await mount(date, '2027-03-02', { dir: 'rtl' });
    await openPicker(user);
    const left = () => user.root.activeElement!.getBoundingClientRect().left;
    const before = left();
    await press('ArrowLeft');
    expect(left()).to.be.below(before);
    await press(' ');
    await user.holds({ when: '2027-03-03' });
  });
});

describe('the clock', () => {
  it('has twelve hours where the display format has', async () => {
    const user = await mount(shownAs(time, 'h:mm a'));
    await openPicker(user);
    await choose(user, 'Hour', '12');
    await shows(user, '12:00 AM');
    await choose(user, 'AM or PM', 'PM');
    await choose(user, 'Hour', '09');
    await choose(user, 'Minute', '05');
    await shows(user, '9:05 PM');
    expect(user.element.data.when).to.match(/^21:05:00[+-]/);
    await user.click(/^Done/);
    expect([isOpen(user), focused(user)]).to.deep.equal([false, 'Choose time']);
  });

  it('keeps the day when an hour is picked, and the hour when a day is', async () => {
    const user = await mount(dateTime);
    await user.type('/when', '2027-06-02 09:15');
    await openPicker(user);
    await choose(user, 'Hour', '17');
    await shows(user, '02/06/2027 17:15');
    await clickDay(user, '1 July 2027');
    await shows(user, '01/07/2027 17:15');
    expect(isOpen(user)).to.be.true;
  });

  it('lets a stored moment with no offset be mended by typing it again', async () => {
    const user = await mount(dateTime, '2027-03-02T09:15:00');
    await shows(user, '02/03/2027 09:15');
    expect(await user.element.submit()).to.equal(false);
    await eventually(() => expect(user.errorAt('/when')).not.to.equal(''));
    await user.type('/when', '02/03/2027 09:15');
    await user.holds({ when: new Date(2027, 2, 2, 9, 15).toISOString().replace('.000', '') });
  });
});
