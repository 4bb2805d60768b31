// Our own work at two sizes, to show how it grows. Each checks its result, so that a failure cannot pass as speed.
import { localBackend } from '/omni/omni.js';
import { formSpec, listSpec } from './workload.js';

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const text = { type: 'string', minLength: 3 };

function expect(holds, what) {
  if (!holds) throw new Error(`Expected ${what}.`);
}

async function timed(work) {
  const start = performance.now();
  const result = await work();
  return [performance.now() - start, result];
}

async function mount(host, tag, properties) {
  const element = host.appendChild(Object.assign(document.createElement(tag), properties));
  await element.ready;
  return element;
}

async function untilDrawn(form) {
  do await pause(200);
  while (form.shadowRoot.querySelector('.pending'));
}

/** The runner types into the first text box, and then calls `after`. */
async function typeAndSubmit(host, schema, data) {
  const [mountMs, form] = await timed(() => mount(host, 'omni-form', { schema, data }));
  await untilDrawn(form);
  expect(form.shadowRoot.querySelector('input'), `a form, not "${form.shadowRoot.textContent.trim()}"`);
  window.bench.after = async () => {
    const [submitMs, isSent] = await timed(() => form.submit());
    expect(isSent, 'the submit to succeed');
    return { submitMs };
  };
  return { mountMs };
}

/** Every field's OmniSchema condition reads the field that is typed in. */
export function conditionalFields(host, size) {
  const hiddenBy = (index) => ({
    action: 'hide',
    condition: { path: '$.key', compare: 'eq', value: `hide ${index}` },
  });
  const fields = times(size, (index) => [
    `f${index}`,
    { ...text, metadata: { conditional_rendering: [hiddenBy(index)] } },
  ]);
  return typeAndSubmit(host, { properties: { key: text, ...Object.fromEntries(fields) } }, { key: 'start' });
}

/** The same with JSON Schema's `if` and `then`. */
export function branches(host, size) {
  const allOf = times(size, (index) => ({
    if: { properties: { key: { not: { const: `hide ${index}` } } } },
    then: { properties: { [`f${index}`]: text } },
  }));
  return typeAndSubmit(host, { properties: { key: text }, allOf }, { key: 'start' });
}

export function tableRows(host, size) {
  const items = {
    type: 'object',
    properties: { name: text, quantity: { type: 'integer' }, price: { type: 'number' } },
  };
  const lines = times(size, (index) => ({ name: `Item ${index}`, quantity: index, price: index / 4 }));
  const table = { type: 'array', items, metadata: { sub_type: 'table' } };
  return typeAndSubmit(host, { properties: { lines: table } }, { lines });
}

async function withBackend(work) {
  const name = `bench-${Math.random()}`;
  const fetcher = localBackend({ name, user: { username: 'ada' } });
  const command = (command, body) => fetcher(`$uri:command:${command}`, { method: 'post', body });
  return work(command, fetcher);
}

async function inBatches(count, work) {
  for (let from = 0; from < count; from += 100) {
    await Promise.all(times(Math.min(100, count - from), (index) => work(from + index)));
  }
}

export const storedRecords = (host, size) =>
  withBackend(async (command, fetcher) => {
    const { rows, schema } = listSpec(size);
    // An import is one transaction, where storing them one by one would take minutes.
    const entries = rows.map((row, index) => {
      const path = `global/app/a/data/r/${index}`;
      const content = JSON.stringify(row);
      const value = {
        path,
        uuid: crypto.randomUUID(),
        type: 'application/json',
        content,
        created: 1,
        updated: 1,
      };
      return { table: 'properties', key: path, value };
    });
    await command('store.import', { format: 'omni-elements-store', version: 1, entries });
    await pause(1000);
    const input = '$uri:command:property.value.list?pattern=global/app/a/data/r/*';
    const [listMs, list] = await timed(() => mount(host, 'omni-list', { fetcher, schema, input }));
    expect(list.data?.length === size, 'every record');
    return { listMs };
  });

export const mapping = (_host, size) =>
  withBackend(async (command) => {
    const rules = '@text.upperCase(item.name) -> name,\nitem.quantity * item.amount -> total';
    const run = (input) => command('data.mapping', { input, rules, iterate: true, contextualize: true });
    const { rows } = listSpec(size);
    await run(rows.slice(0, 1));
    const [ms, mapped] = await timed(() => run(rows));
    expect(mapped.length === size && mapped[0].name === rows[0].name.toUpperCase(), 'every item');
    return { ms };
  });

export const template = (_host, size) =>
  withBackend(async (command) => {
    const source = '<#list rows as row>${row.name}: ${row.amount}\n</#list>';
    const run = (rows) => command('transform.ftl', { template: source, model: { rows } });
    const { rows } = listSpec(size);
    await run(rows.slice(0, 1));
    const [ms, written] = await timed(() => run(rows));
    expect(written.split('\n').length === size + 1, 'a line for every item');
    return { ms };
  });

const ONE_TASK = `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" id="d" targetNamespace="urn:bench">
  <process id="a_review" isExecutable="true">
    <startEvent id="start"/><sequenceFlow id="in" sourceRef="start" targetRef="review"/>
    <userTask id="review" name="Review"/><sequenceFlow id="out" sourceRef="review" targetRef="end"/><endEvent id="end"/>
  </process>
</definitions>`;

export const inbox = (host, size) =>
  withBackend(async (command, fetcher) => {
    const propertyPath = 'global/app/a/workflow/review';
    await fetcher(`$uri:property:${propertyPath}`, { method: 'put', body: ONE_TASK });
    await command('workflow.definition.deploy', { propertyPath });
    await inBatches(size, (number) => command('workflow.start', { key: 'a_review', variables: { number } }));
    await pause(1000);
    const [openMs, view] = await timed(() => mount(host, 'omni-task-view', { fetcher }));
    expect(view.shadowRoot.textContent.includes('Review'), 'task cards');
    const [searchMs, found] = await timed(() => command('workflow.tasks.count', { search: 'review' }));
    expect(found === size, 'every task');
    return { openMs, searchMs };
  });

/** The runner reads the heap afterwards. */
export async function remounting(host, size) {
  for (let round = 0; round < size; round++) {
    const form = await mount(host, 'omni-form', formSpec(20));
    await form.validate();
    form.remove();
  }
  return {};
}

/** Counts the tasks of over 50 ms. A timer may wait for several tasks, so its longest wait is an upper bound. */
async function blocking(work) {
  const long = [];
  const observer = new PerformanceObserver((list) => long.push(...list.getEntries()));
  observer.observe({ type: 'longtask' });
  let [last, longest] = [performance.now(), 0];
  const beat = () => ([longest, last] = [Math.max(longest, performance.now() - last), performance.now()]);
  const timer = setInterval(beat, 1);
  await work();
  clearInterval(timer);
  const [longestWaitMs] = beat();
  await pause(100);
  return { longestWaitMs, longTasks: long.length + observer.takeRecords().length };
}

export async function fillingIn(host, size) {
  const form = await mount(host, 'omni-form', formSpec(size));
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return blocking(() => untilDrawn(form));
}

export async function sorting(host, size) {
  const { schema, rows } = listSpec(size);
  const list = await mount(host, 'omni-list', { schema, data: rows });
  await pause(250);
  return blocking(() => Object.assign(list, { sort: { field: 'name', direction: 'asc' } }).updateComplete);
}
