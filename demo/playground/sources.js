import { readJson as readExactly } from '../../dist/omni.js';
import { Editor } from './editor.js';
import { SOURCES } from './link.js';
import { Fault, readJson } from './read-json.js';

const editors = new Map(SOURCES.map((name) => [name, new Editor(document.getElementById(name))]));
const verdict = document.getElementById('verdict');
const findFault = document.getElementById('find-fault');
const tabOf = (name) => document.querySelector(`[name=source][value=${name}]`);
const isObject = (value) => Object.getPrototypeOf(value ?? 0) === Object.prototype;

export const texts = () => Object.fromEntries(SOURCES.map((name) => [name, editors.get(name).text]));

export function setTexts(work) {
  for (const [name, editor] of editors) editor.text = work[name];
  openTab('schema');
}

export function clearText(name) {
  editors.get(name).text = '';
}

/** The schema alone, or nothing while its text is blank or has a fault. */
export function readSchema() {
  try {
    return read('schema');
  } catch (thrown) {
    if (thrown instanceof Fault) return undefined;
    throw thrown;
  }
}

function openTab(open) {
  tabOf(open).checked = true;
  for (const [name, editor] of editors) editor.hidden = name !== open;
}

function read(name, element) {
  const { text } = editors.get(name);
  const value = readJson(text, readExactly);
  if (value === undefined) return value;
  const refuse = (reason) => new Fault(reason, text, text.search(/\S/));
  if (name !== 'data' && !isObject(value)) throw refuse('an object in { } is needed');
  if (name === 'data' && element === 'list' && !Array.isArray(value))
    throw refuse('a list needs its rows in [ ]');
  return value;
}

/** The three values, or nothing if a text has a fault, which is then shown. */
export function readSources(element) {
  const values = {};
  let first;
  for (const [name, editor] of editors) {
    let fault;
    try {
      values[name] = read(name, element);
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      fault = thrown;
      first ??= { name, editor, fault };
    }
    editor.mark(fault);
    tabOf(name).classList.toggle('faulty', Boolean(fault));
    tabOf(name).classList.toggle('filled', name !== 'schema' && editor.text.trim() !== '');
  }
  report(first);
  return first ? undefined : values;
}

function report({ name, editor, fault } = {}) {
  const text = fault ? `${editor.title}, ${fault.message}.` : 'Valid JSON. The preview follows as you type.';
  // A screen reader would say the same words again.
  if (verdict.textContent !== text) verdict.textContent = text;
  findFault.hidden = !fault;
  findFault.onclick = () => {
    openTab(name);
    editor.goTo(fault.offset);
  };
}

for (const name of SOURCES) tabOf(name).addEventListener('change', () => openTab(name));
