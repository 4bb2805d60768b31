import { choices } from './en/choices.js';
import { dates } from './en/dates.js';
import { files } from './en/files.js';
import { form } from './en/form.js';
import { pages } from './en/pages.js';
import { validation } from './en/validation.js';

export const english = { ...choices, ...dates, ...files, ...form, ...pages, ...validation };
