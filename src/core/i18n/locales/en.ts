import { choices } from './en/choices.js';
import { dates } from './en/dates.js';
import { display } from './en/display.js';
import { drawing } from './en/drawing.js';
import { files } from './en/files.js';
import { form } from './en/form.js';
import { list } from './en/list.js';
import { location } from './en/location.js';
import { numbers } from './en/numbers.js';
import { pages } from './en/pages.js';
import { records } from './en/records.js';
import { richText } from './en/rich-text.js';
import { validation } from './en/validation.js';

export const english = {
  ...choices,
  ...dates,
  ...display,
  ...drawing,
  ...files,
  ...form,
  ...list,
  ...location,
  ...numbers,
  ...pages,
  ...records,
  ...richText,
  ...validation,
};
