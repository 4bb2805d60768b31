import { SOURCES } from './link.js';

/** `schema`, `config` and `data` name files in `examples/`. */
export const EXAMPLES = new Map([
  ['plain', { title: 'A plain schema', schema: 'contact.schema' }],
  ['branches', { title: 'Branches: oneOf, if and then', schema: 'delivery.schema' }],
  ['wizard', { title: 'Wizard: conditions, formulas', schema: 'order.schema' }],
  ['table', { title: 'A table with sums', schema: 'timesheet.schema', data: 'timesheet.data' }],
  ['pipeforce', { title: 'A PIPEFORCE form config', schema: 'claim.schema', config: 'claim.form' }],
  [
    'list',
    { title: 'A list', element: 'list', schema: 'stock.schema', config: 'stock.list', data: 'stock.data' },
  ],
]);

async function textOf(file) {
  if (!file) return '';
  const reply = await fetch(new URL(`examples/${file}.json`, import.meta.url)).catch(() => undefined);
  if (!reply?.ok)
    throw new Error('The example could not be loaded. Check the connection, and pick it again.');
  return reply.text();
}

export async function loadExample(name) {
  const example = EXAMPLES.get(name);
  if (!example) throw new Error('This link names an example that does not exist.');
  const [schema, config, data] = await Promise.all(SOURCES.map((source) => textOf(example[source])));
  return { element: example.element ?? 'form', schema, config, data };
}
