import { offerCopy } from './copy-dialog.js';
import { EXAMPLES, loadExample } from './examples.js';
import { areRelated } from './field-names.js';
import { fitsInLink, LANGUAGES, pack, SOURCES, unpack } from './link.js';
import { snippetOf } from './snippet.js';
import { clearText, readSchema, readSources, setTexts, texts } from './sources.js';
import { clear, show } from './stage.js';

const TYPING_PAUSE_MS = 250;
const FIRST_EXAMPLE = '#example=plain';

const byId = (id) => document.getElementById(id);
const [example, element, lang, message, undo] = ['example', 'element', 'lang', 'message', 'undo'].map(byId);
const settings = () => ({ element: element.value, lang: lang.value });
const work = () => ({ ...settings(), ...texts() });
const tell = (error) => (message.textContent = error.message);

let pause;
/** Counts edits and openings, so that a slow one never overtakes a later one. */
let turn = 0;
/** The texts of the example that was opened last. They are nobody's work. */
let exampleTexts = {};
let lastSchema;
/** Since `lastSchema` was read, the whole text has been replaced, as by pasting over it. */
let isSchemaReplaced = false;

const isOwn = (name) => texts()[name].trim() !== '' && texts()[name] !== exampleTexts[name];
const mayReplace = () =>
  fitsInLink(work()) || confirm('Your text is too long to be kept in the history. Replace it?');

/** Whether another schema has taken the last one's place, rather than a new version of it. */
function takeSchema() {
  const [before, schema] = [lastSchema, readSchema()];
  if (!schema) return false;
  const isOther = isSchemaReplaced && before !== undefined && !areRelated(before, schema);
  lastSchema = schema;
  isSchemaReplaced = false;
  return isOther;
}

/** The config and the data were written for the former schema. */
function clearCompanions() {
  const names = ['config', 'data'];
  const question = 'This is another schema. Also clear the config and the starting data of the last one?';
  const isAgreed = names.some(isOwn) && confirm(question);
  for (const name of names) if (isAgreed || !isOwn(name)) clearText(name);
}

function preview({ afresh = false } = {}) {
  const values = readSources(element.value);
  if (values) show({ ...values, ...settings() }, { afresh });
  else if (afresh) clear();
}

/** The address always holds the work, so a reload keeps it, and Back returns to it from an example or another schema. */
async function keepEdit() {
  clearTimeout(pause);
  pause = undefined;
  const mine = ++turn;
  message.textContent = undo.textContent = '';
  const isOther = takeSchema();
  if (isOther) clearCompanions();
  preview({ afresh: isOther });
  const hash = await pack(work());
  if (mine === turn) history[isOther ? 'pushState' : 'replaceState'](null, '', hash);
}

/** Resolves to whether it opened. A failure leaves the work on screen as it is. */
async function open(hash) {
  const mine = ++turn;
  const [, name] = /^#example=(.*)/.exec(hash) ?? [];
  try {
    const opened = await (name ? loadExample(name) : unpack(hash));
    if (mine !== turn) return false;
    clearTimeout(pause);
    pause = undefined;
    example.value = name ?? '';
    element.value = opened.element;
    lang.value = opened.lang ?? lang.value;
    message.textContent = undo.textContent = '';
    setTexts(opened);
    if (name) exampleTexts = texts();
    lastSchema = readSchema();
    isSchemaReplaced = false;
    preview({ afresh: true });
    return true;
  } catch (error) {
    if (mine === turn) tell(error);
    return false;
  }
}

async function pickExample() {
  const hash = `#example=${example.value}`;
  if (pause) await keepEdit().catch(tell);
  const isWorkKept = SOURCES.some(isOwn) && fitsInLink(work());
  if (mayReplace() && (await open(hash))) {
    history.pushState(null, '', hash);
    if (isWorkKept) undo.textContent = "Your browser's Back button returns to your own text.";
  } else if (hash === `#example=${example.value}`) example.value = '';
}

async function share() {
  offerCopy({
    title: 'Share a link',
    note: 'The link itself holds the schema, the config and the starting data, but not what was typed into the preview.',
    text: new URL(await pack(work()), location.href).href,
  });
}

function embed() {
  const values = readSources(element.value);
  if (!values) return byId('find-fault').click();
  offerCopy({
    title: 'Embed in your page',
    note: 'Paste this into any HTML page. For a site of your own, copy the dist folder there and point the script at it.',
    text: snippetOf({ ...values, ...settings() }),
  });
}

function languageOption(code) {
  const name = new Intl.DisplayNames(code, { type: 'language' }).of(code);
  return Object.assign(new Option(name[0].toLocaleUpperCase(code) + name.slice(1), code), { lang: code });
}

example.append(...[...EXAMPLES].map(([name, { title }]) => new Option(title, name)));
lang.append(...LANGUAGES.map(languageOption));

for (const editor of document.querySelectorAll('.editor')) {
  editor.addEventListener('input', () => {
    turn++;
    example.value = '';
    clearTimeout(pause);
    pause = setTimeout(() => keepEdit().catch(tell), TYPING_PAUSE_MS);
  });
}
byId('schema').addEventListener('beforeinput', ({ target: { value, selectionStart, selectionEnd } }) => {
  const untouched = value.slice(0, selectionStart) + value.slice(selectionEnd);
  isSchemaReplaced ||= /^[\s{}]*$/.test(untouched);
});
for (const select of [element, lang]) select.addEventListener('change', () => keepEdit().catch(tell));
example.addEventListener('change', pickExample);
byId('share').addEventListener('click', () => share().catch(tell));
byId('embed').addEventListener('click', embed);
addEventListener('hashchange', () => mayReplace() && open(location.hash || FIRST_EXAMPLE));
// The address does not hold the last key presses yet, nor ever a text that is too long for it.
addEventListener('beforeunload', (event) => (pause || !fitsInLink(work())) && event.preventDefault());

await open(location.hash || FIRST_EXAMPLE);
if (message.textContent && location.hash) {
  const failure = message.textContent;
  if (await open(FIRST_EXAMPLE)) message.textContent = `${failure} Here is an example instead.`;
}
