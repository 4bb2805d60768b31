import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { configure } from '/dist/omni.js';
import {
  click,
  eventually,
  mountForm,
  object,
  pause,
  press,
  wordsOf,
  type FormUser,
} from '../support/form.js';

const date = { type: 'string', format: 'date' };
const period = (items: object = date, metadata = {}) => ({
  title: 'Stay',
  type: 'array',
  items,
  metadata: { sub_type: 'date-time-period', ...metadata },
});
const limitDate = {
  disablePastDates: { customDate: '2041-03-10' },
  disableFutureDates: { customDate: '2041-04-20' },
};
const mount = (x: object, value?: unknown, attributes = {}) =>
  mountForm({ schema: object({ x }), data: value ? { x: value } : {} }, { lang: 'en-GB', ...attributes });

const boxes = (user: FormUser) => [...user.field('/x')!.querySelectorAll('input')];
const texts = (user: FormUser) => boxes(user).map(({ value }) => value);
const wrong = (user: FormUser) => boxes(user).map((box) => box.hasAttribute('aria-invalid'));
const day = (user: FormUser, name: string) => user.find('/x', `td[aria-label$=" ${name}"]`);
const focused = (user: FormUser) => user.root.activeElement?.getAttribute('aria-label');
const local = (text: string) => new Date(text).toISOString().replace('.000', '');

async function type(user: FormUser, index: number, text: string) {
  const box = boxes(user)[index]!;
  box.focus();
  box.select();
  await press('Delete');
  if (text) await sendKeys({ type: text });
  box.blur();
  await pause();
}

describe('a date range', () => {
  it('goes into the data once it is whole, and leaves it when both boxes are empty', async () => {
    const user = await mount(period(date, { date_format: 'd MMM yyyy' }));
    await type(user, 0, '2027-03-02');
    await user.holds({});
    expect(await user.faults()).to.eql(['/x']);
    expect(user.errorAt('/x')).to.match(/Enter the end/);
    expect(wrong(user)).to.eql([false, true]);
    await type(user, 1, '2027-03-01');
    expect(user.errorAt('/x')).to.match(/before the start/);
    await type(user, 1, '2027-03-05');
    await user.holds({ x: ['2027-03-02', '2027-03-05'] });
    expect(texts(user)).to.eql(['2 Mar 2027', '5 Mar 2027']);
    expect(await user.faults()).to.eql([]);
    await type(user, 0, '31 Feb');
    expect(texts(user)).to.eql(['31 Feb', '5 Mar 2027']);
    expect(wrong(user)).to.eql([true, false]);
    await type(user, 0, '');
    expect(user.errorAt('/x')).to.match(/Enter the start/);
    await type(user, 1, '');
    await user.holds({});
    expect(await user.faults()).to.eql([]);
  });

  it('is picked in either order, and shown in the calendar', async () => {
    const user = await mount(period({ ...date, mask: 'DD.MM.YYYY' }), ['01.03.2027', '02.03.2027']);
    await user.click(/Choose period/);
    await click(await day(user, '12 March 2027'));
    await press('ArrowLeft', 'ArrowLeft', 'Enter');
    await user.holds({ x: ['10.03.2027', '12.03.2027'] });
    expect(focused(user)).to.equal('Choose period');
    await user.click(/Choose period/);
    expect([...user.root.querySelectorAll('[aria-selected=true]')].map(wordsOf)).to.eql(['10', '11', '12']);
    await user.click(/Clear/);
    await user.holds({});
    expect(user.events('submit')).to.eql([]);
  });

  it('covers whole days at first, and keeps the times when other days are picked', async () => {
    const user = await mount(period({ type: 'string', format: 'date-time' }, { limitDate }));
    await user.click(/Choose period/);
    await press('Enter', 'Enter');
    await user.holds({ x: [local('2041-03-10T00:00'), local('2041-03-10T23:59')] });
    await press('Escape');
    await type(user, 1, '2041-03-11 17:30');
    await user.click(/Choose period/);
    await press('ArrowDown', 'Enter', 'ArrowRight', 'Enter');
    await user.holds({ x: [local('2041-03-17T00:00'), local('2041-03-18T17:30')] });
  });

  it('leaves the other end exactly as it came, and gives way to new data', async () => {
    const user = await mount(period({ type: 'string' }), ['2027-03-02T10:00:00.123+05:00', 'later']);
    expect(texts(user)[1]).to.equal('later');
    await type(user, 1, '2027-04-01 12:00');
    await user.holds({ x: ['2027-03-02T10:00:00.123+05:00', local('2027-04-01T12:00')] });
    await type(user, 1, '');
    user.element.data = { x: [local('2028-01-01T08:00'), local('2028-01-02T09:00')] };
    await eventually(() => expect(texts(user)).to.eql(['01/01/2028 08:00', '02/01/2028 09:00']));
    expect(await user.faults()).to.eql([]);
  });

  it('has no picker when it is read-only', async () => {
    const user = await mount(period(), ['2027-03-02', '2027-03-05'], { readonly: '' });
    expect(boxes(user).map(({ readOnly }) => readOnly)).to.eql([true, true]);
    expect(user.buttons(/Choose/)).to.have.length(0);
  });
});

describe('limitDate', () => {
  it('opens the calendar on an allowed month, and keeps mouse and keys within the limits', async () => {
    const user = await mount({ ...date, metadata: { limitDate } });
    await user.click(/Choose date/);
    expect(focused(user)).to.match(/ 10 March 2041/);
    expect(user.buttons(/Previous month|Today/).map(({ disabled }) => disabled)).to.eql([true, true]);
    await press('ArrowLeft');
    expect(focused(user)).to.match(/ 10 March 2041/);
    const before = await day(user, '9 March 2041');
    expect(before.getAttribute('aria-disabled')).to.equal('true');
    await click(before);
    await user.holds({});
    await user.click(/Next month/);
    await press('PageDown', 'Enter');
    await user.holds({ x: '2041-04-20' });
  });

  it('follows another field, in the calendar and in the message', async () => {
    const x = { ...date, metadata: { limitDate: { disablePastDates: '$.from' } } };
    const user = await mountForm({ schema: object({ from: date, x }) }, { lang: 'en-GB' });
    await user.type('/x', '2027-03-02');
    await user.type('/from', '2031-05-17');
    await eventually(() => expect(user.errorAt('/x')).to.match(/2031.* or later/));
    await user.click(/Choose date/, 1);
    expect(focused(user)).to.match(/ 17 May 2031/);
    await press('Escape');
    await user.type('/from', '');
    expect(await user.faults()).to.eql([]);
  });

  it('is reported at load when it cannot be read', async () => {
    const user = await mount({ ...date, metadata: { limitDate: { disablePastDates: 'yesterday' } } });
    await eventually(() =>
      expect(user.events('error')[0].error.message).to.contain('limitDate/disablePastDates'),
    );
  });
});

it("a date's placeholder takes its letters from the catalogue", async () => {
  configure({ messages: { de: { hintDay: 'TT', hintYear: 'JJJJ' } } });
  const user = await mount(date, undefined, { lang: 'de' });
  expect(boxes(user)[0]!.placeholder).to.equal('TT.MM.JJJJ');
});
