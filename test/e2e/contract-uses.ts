import type { Specimen } from './contract-specimens.js';
import type { StagedForm } from './contract-stage.js';

type Gesture = (form: StagedForm, specimen: Specimen) => Promise<void>;

/** How a widget is used, by keyboard alone. */
export interface Use {
  /** The role of what bears the title as its name. */
  role: string;
  change?: Gesture;
  clear?: Gesture;
  /** It takes no input, so a wrong value in it cannot be mended and must not block. */
  isDisplay?: boolean;
  /** The parts of the contract that do not apply. */
  exempt?: ('change' | 'clear' | 'invalid' | 'error' | 'wrong type' | 'nesting')[];
}

const BOX = 'input:not([type=search]), textarea, [contenteditable]';
const REMOVE = '[aria-label^=Remove]';

const keys =
  (selector: string, ...pressed: string[]): Gesture =>
  async (form) => {
    await form.tabTo(selector);
    await form.press(...pressed);
  };

const inTurn =
  (...gestures: Gesture[]): Gesture =>
  async (form, specimen) => {
    for (const gesture of gestures) await gesture(form, specimen);
  };

const typing = (text: string) => keys(BOX, 'ControlOrMeta+A', ...text, 'Tab');
const erasing = (selector = BOX) => keys(selector, 'ControlOrMeta+A', 'Backspace', 'Tab');

/** For as long as the form holds such an element. */
const each =
  (selector: string, key: string): Gesture =>
  async (form, specimen) => {
    for (let left = 20; left && (await form.element.locator(selector).count()); left--) {
      await keys(selector, key)(form, specimen);
    }
  };

const pickLast: Gesture = async (form) => {
  await form.tabTo('[role=combobox]');
  await form.press('ArrowDown');
  await form.element.getByRole('option').nth(1).waitFor();
  // An option that creates a record comes after the records.
  await form.press('PageDown', 'ArrowUp');
  if (await form.element.locator('[role=option].active[aria-selected=true]').count())
    await form.press('ArrowUp');
  await form.press('Enter', 'Escape');
};

const chooseFile: Gesture = async (form, { schema }) => {
  const isPdf = schema.metadata?.accept === '.pdf';
  const [chooser] = await Promise.all([
    form.page.waitForEvent('filechooser'),
    keys('[type=file]', 'Space')(form, schema),
  ]);
  const [name, mimeType] = isPdf ? ['a.pdf', 'application/pdf'] : ['a.png', 'image/png'];
  await chooser.setFiles({ name, mimeType, buffer: Buffer.from('a') });
};

/** Takes the day or time before the stored one, from the picker. */
const pickDate: Gesture = (form, specimen) =>
  (specimen.schema.format === 'time'
    ? typing('10:30')
    : keys('[popovertarget].icon-button:not(.help-button)', 'Enter', 'ArrowLeft', 'Enter', 'Escape'))(
    form,
    specimen,
  );

const textBox = (text: string): Use => ({ role: 'textbox', change: typing(text), clear: erasing() });
const chips = each(REMOVE, 'Enter');
const eraseChips = keys(BOX, 'Backspace', 'Backspace', 'Backspace');
const records: Use = {
  role: 'combobox',
  change: pickLast,
  clear: (form, specimen) => (specimen.schema.type === 'array' ? eraseChips : erasing())(form, specimen),
};
const files: Use = { role: 'button', change: chooseFile, clear: chips };
const gauge = (selector: string): Use => ({
  role: 'slider',
  change: keys(selector, 'ArrowRight'),
  clear: keys(selector, 'Delete'),
});

/** Off is an answer too, so it is stored. */
const tick = (role: string): Use => ({
  role,
  change: keys('input, omni-sl-switch', 'Space'),
  exempt: ['clear'],
});

/** ARIA has no invalid state for a group. Its members are specimens of their own, and are cleared one by one. */
const container: Use = { role: 'group', change: typing('7'), exempt: ['clear', 'invalid'] };

/** Pages are the whole form, which has no key, no message of its own and no place in a row. */
const pages = (role: string): Use => ({
  role,
  change: typing('7'),
  exempt: ['clear', 'invalid', 'error', 'wrong type', 'nesting'],
});

/** These only show a value. */
const display = (role = 'group'): Use => ({ role, isDisplay: true, exempt: ['change', 'clear', 'invalid'] });

export const USES: Record<string, Use> = {
  text: textBox('7'),
  textarea: textBox('7'),
  'rich-text': textBox('7'),
  json: textBox('{}'),
  number: textBox('7'),
  currency: textBox('7'),
  color: textBox('#777'),
  signature: { ...textBox('Al'), clear: keys('.signature-clear', 'Enter') },
  slider: gauge('omni-sl-range'),
  rating: gauge('omni-sl-rating'),
  date: { role: 'textbox', change: pickDate, clear: erasing() },
  'date-range': {
    role: 'textbox',
    change: (form, specimen) =>
      typing(specimen.schema.items.format === 'date' ? '2027-06-08' : '2027-05-11 09:00')(form, specimen),
    clear: inTurn(erasing(), erasing('[id$=-end]')),
  },
  select: { role: 'combobox', change: keys('select', 'ArrowDown'), clear: keys('select', 'Home') },
  'search-select': { role: 'combobox', change: pickLast, clear: erasing() },
  'multi-select': { role: 'combobox', change: pickLast, clear: eraseChips },
  tags: { role: 'textbox|combobox', change: keys(BOX, '7', 'Enter'), clear: eraseChips },
  'radio-group': {
    role: 'radiogroup',
    change: keys('input', 'ArrowDown'),
    clear: keys('.clear-choice', 'Enter'),
  },
  'checkbox-group': { role: 'group', change: keys('input', 'Space'), clear: each('input:checked', 'Space') },
  checkbox: tick('checkbox'),
  switch: tick('switch'),
  // A button has no room for a message, so its errors go to the summary.
  button: {
    role: 'button',
    change: keys('button', 'Enter'),
    exempt: ['clear', 'invalid', 'error', 'wrong type'],
  },
  'instance-select': records,
  'source-select': records,
  file: files,
  media: files,
  location: {
    role: 'application',
    change: keys('[role=application]', 'ArrowUp', 'Enter', 'ArrowLeft', 'Enter', 'Enter'),
    clear: chips,
  },
  group: container,
  list: container,
  table: container,
  tabs: pages('tab'),
  wizard: pages('heading'),
  link: display(),
  'url-button': display(),
  info: display(),
  image: display(),
  'compare-text': display(),
  threshold: display(),
  progress: display(),
  qr: display(),
  'instance-reference': display(),
};
