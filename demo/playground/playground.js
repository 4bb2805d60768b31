import { offerCopy } from './copy-dialog.js';
import { EXAMPLES, loadExample } from './examples.js';
import { LANGUAGES, pack, unpack } from './link.js';
import { snippetOf } from './snippet.js';
import { readSources, setTexts, texts } from './sources.js';
import { clear, show } from './stage.js';

const TYPING_PAUSE_MS = 250;
const FIRST_EXAMPLE = '#example=plain';

const byId = (id) => document.getElementById(id);
const [example, element, lang, message] = ['example', 'element', 'lang', 'message'].map(byId);
const settings = () => ({ element: element.value, lang: lang.value });
const work = () => ({ ...settings(), ...texts() });
const tell = (error) => (message.textContent = error.message);

let pause;
/** Counts edits and openings, so that a slow one never overtakes a later one. */
let turn = 0;

function preview({ afresh = false } = {}) {
  const values = readSources(element.value);
  if (values) show({ ...values, ...settings() }, { afresh });
  else if (afresh) clear();
}

/** The address always holds the work, so a reload keeps it, and Back returns to it from an example. */
async function keepEdit() {
  clearTimeout(pause);
  pause = undefined;
  const mine = ++turn;
  message.textContent = '';
  preview();
  const hash = await pack(work());
  if (mine === turn) history.replaceState(null, '', hash);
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
    message.textContent = '';
    setTexts(opened);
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
  const isUnkept = await pack(work()).then(
    () => false,
    () => true,
  );
  const isWanted = !isUnkept || confirm('Your text is too long to be kept in the history. Replace it?');
  if (isWanted && (await open(hash))) history.pushState(null, '', hash);
  else if (hash === `#example=${example.value}`) example.value = '';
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
for (const select of [element, lang]) select.addEventListener('change', () => keepEdit().catch(tell));
example.addEventListener('change', pickExample);
byId('share').addEventListener('click', () => share().catch(tell));
byId('embed').addEventListener('click', embed);
addEventListener('hashchange', () => open(location.hash || FIRST_EXAMPLE));

await open(location.hash || FIRST_EXAMPLE);
if (message.textContent && location.hash) {
  const failure = message.textContent;
  if (await open(FIRST_EXAMPLE)) message.textContent = `${failure} Here is an example instead.`;
}
