import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MemoryStorage } from '../../../src/automation/memory-storage.js';
import { runPipeline } from '../../../src/automation/pipeline/run.js';
import { createContext } from '../../../src/automation/runtime.js';

const start = () => createContext({}, new MemoryStorage());

test('in a pipeline, the template is verbatim and sees the message', async () => {
  const source =
    'vars:\n  city: Oslo\npipeline:\n  - transform.ftl:\n      template: "${vars.city?upper_case} ${body}"';
  assert.equal(await runPipeline(source, { body: 4200 }, start()), 'OSLO 4,200');
});

test('the template, its includes and the model may be stored', async () => {
  const context = start();
  const put = (path, value, type = 'text/plain') =>
    context.run('property.schema.put', { path: `global/app/inn/${path}`, value, type });
  await put('template/card.ftl', '${guest}<#include "end.ftl"><#include "no.ftl" ignore_missing=true>');
  await put('template/end.ftl', '!');
  await put('data/stay', { guest: 'Noor' }, 'application/json');
  const template = '$uri:property:global/app/inn/template/card.ftl';
  assert.equal(
    await context.run('transform.ftl', { template, model: '$uri:property:global/app/inn/data/stay' }),
    'Noor!',
  );
});

test('the model may be JSON text, but must be an object', async () => {
  assert.equal(await start().run('transform.ftl', { template: '${a}', model: '{"a":1}' }), '1');
  await assert.rejects(start().run('transform.ftl', { template: '', model: [] }), /must be an object/);
});
