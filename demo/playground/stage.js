import { asJson } from '../demo.js';
import { highlight } from '../highlight.js';
import { fieldNames } from './field-names.js';
import { sandbox } from './sandbox.js';

const EVENTS = ['load', 'change', 'mapping', 'submit', 'saved', 'deleted', 'navigate', 'row-click', 'error'];
const MOST_EVENTS = 50;
const MOST_EVENT_CHARACTERS = 200;
const MOST_DATA_CHARACTERS = 20_000;

const stage = document.getElementById('stage');
const events = document.getElementById('events');
const fetcher = sandbox(log);

let live;
let startedWith;

const cut = (text, most) => (text.length > most ? `${text.slice(0, most)}…` : text);
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

function log(name, text) {
  const item = make('li');
  item.append(
    make('b', { className: name, textContent: name }),
    ' ',
    make('code', { textContent: cut(text, MOST_EVENT_CHARACTERS) }),
  );
  events.prepend(item);
  events.children[MOST_EVENTS]?.remove();
}

function summary({ type, detail }) {
  if (type === 'error') return detail.error.message;
  if (type === 'change') return `${detail.path} = ${JSON.stringify(detail.value) ?? 'nothing'}`;
  return detail ? JSON.stringify(detail) : '';
}

function hear(event) {
  if (event.currentTarget !== live) return;
  log(event.type, summary(event));
  showData();
}

function showData() {
  const text = cut(asJson(live.data) ?? '', MOST_DATA_CHARACTERS);
  document.getElementById('live-data').replaceChildren(highlight(text));
}

/** What was typed into a field that the schema has lost could neither be seen nor erased. */
function dropLeftovers(schema, startingData) {
  const kept = new Set([...fieldNames(schema), ...Object.keys(startingData ?? {})]);
  const lost = fieldNames(live.schema).filter((name) => !kept.has(name) && live.data?.[name] !== undefined);
  if (lost.length)
    live.data = Object.fromEntries(Object.entries(live.data).filter(([key]) => !lost.includes(key)));
}

/** Shows the element. What was typed into it outlasts a change of the schema, the config or the language. */
export function show({ element, lang, schema, config, data }, { afresh }) {
  const start = JSON.stringify([element, data]);
  if (afresh || start !== startedWith) {
    startedWith = start;
    live = make(`omni-${element}`, { fetcher });
    if (data !== undefined) live.data = data;
    for (const type of EVENTS) live.addEventListener(type, hear);
    events.replaceChildren();
  } else if (element === 'form') dropLeftovers(schema, data);
  Object.assign(live, { lang, schema, config });
  if (element === 'form') live.output = config?.output ? undefined : 'demo:output';
  if (!stage.contains(live)) stage.replaceChildren(live);
  showData();
}

export function clear() {
  live = startedWith = undefined;
  stage.replaceChildren(make('p', { className: 'note', textContent: 'Mend the JSON to see the result.' }));
  events.replaceChildren();
  document.getElementById('live-data').replaceChildren();
}

document.addEventListener('securitypolicyviolation', ({ blockedURI }) => log('blocked', blockedURI));
