import { asJson } from '../demo.js';
import { AREAS, formOf, valueIn } from './specimens.js';

const LANGUAGES = ['de', 'nl', 'fr', 'es', 'ar'];

const main = document.querySelector('main');
const switches = document.getElementById('switches');

const copyOf = (id) => document.importNode(document.getElementById(id).content.firstElementChild, true);

function drawCard(specimen) {
  const card = copyOf('specimen');
  card.querySelector('h3').textContent = specimen.name;
  const form = Object.assign(card.querySelector('omni-form'), formOf(specimen));
  const buttons = [...card.querySelectorAll('footer button')];
  const code = card.querySelector('code');
  const status = card.querySelector('[role=status]');
  let open;

  const show = () => {
    for (const button of buttons) button.setAttribute('aria-expanded', button.name === open);
    code.parentElement.hidden = !open;
    if (!open) return;
    code.textContent =
      asJson(open === 'schema' ? specimen.schema : valueIn(form.data, specimen)) ?? 'No value';
  };
  for (const button of buttons) {
    button.addEventListener('click', () => {
      open = button.name === open ? undefined : button.name;
      show();
    });
  }
  form.addEventListener('change', () => {
    status.textContent = '';
    show();
  });
  form.addEventListener('submit', () => {
    status.textContent = 'Submitted';
    open = 'value';
    show();
  });
  return card;
}

async function drawArea({ id, title, wide = false }) {
  const section = Object.assign(copyOf('area'), { id });
  section.classList.toggle('wide', wide);
  section.querySelector('h2').textContent = title;
  const specimens = await (await fetch(`gallery/${id}.json`)).json();
  section.querySelector('.specimens').append(...specimens.map(drawCard));
  return section;
}

function followSwitches() {
  const { readonly, language } = switches.elements;
  for (const form of main.querySelectorAll('omni-form')) {
    Object.assign(form, { readonly: readonly.checked, lang: language.value });
  }
}

function languageOption(lang) {
  const name = new Intl.DisplayNames(lang, { type: 'language' }).of(lang);
  return Object.assign(new Option(name[0].toLocaleUpperCase(lang) + name.slice(1), lang), { lang });
}

const areaLink = ({ id, title }) =>
  Object.assign(document.createElement('a'), { href: `#${id}`, text: title });

document.getElementById('contents').append(...AREAS.map(areaLink));
switches.elements.language.append(...LANGUAGES.map(languageOption));
switches.addEventListener('change', followSwitches);
main.append(...(await Promise.all(AREAS.map(drawArea))));
followSwitches();
main.removeAttribute('aria-busy');

// The browser looked for the address's section before it was there, and the forms above it have grown since.
await Promise.all([...main.querySelectorAll('omni-form')].map((form) => form.ready));
if (location.hash) document.getElementById(location.hash.slice(1))?.scrollIntoView();
