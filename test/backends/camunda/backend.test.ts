import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { test, type TestContext } from 'node:test';
import { listen } from '../../../scripts/listen.mjs';
import { camundaBackend } from '../../../src/backends/camunda/index.js';
import { startCamundaWorker } from '../../../src/backends/camunda/worker/index.js';
import { APP, diagram, eventually, line, userTask } from '../../workflow-scenarios/stage.js';

/** A server that answers each path with `reply`: its status and its JSON. */
async function serve(t: TestContext, reply: (url: URL) => [number, unknown]) {
  const requests: { url: string; authorization?: string }[] = [];
  const server = createServer(({ url, headers: { authorization } }, response) => {
    requests.push({ url: url!, authorization });
    const [status, json] = reply(new URL(url!, 'http://server.invalid'));
    response.writeHead(status).end(JSON.stringify(json));
  });
  const origin = await listen(server);
  const close = () => server.close().closeAllConnections();
  t.after(close);
  return { origin, url: `${origin}/engine-rest`, requests, close };
}

const run = (backend, name: string, body = {}) =>
  backend(`$uri:command:workflow.${name}`, { method: 'post', body });

test('sends its headers to the engine alone', async (t) => {
  const [engine, other] = [await serve(t, () => [200, { count: 3 }]), await serve(t, () => [200, 'other'])];
  const backend = camundaBackend({ url: engine.url, headers: () => ({ authorization: 'Bearer t' }) });
  assert.equal(await run(backend, 'tasks.count'), 3);
  await backend(`${engine.url}/task/count`);
  await backend(`${engine.url}-other/x`);
  assert.equal(await backend(`${other.url}/task`), 'other');
  assert.deepEqual(
    [...engine.requests, ...other.requests].map((each) => each.authorization),
    ['Bearer t', 'Bearer t', undefined, undefined],
  );
});

test('keeps an id within its place in the URL', async (t) => {
  const { url, requests } = await serve(t, () => [
    404,
    { type: 'InvalidRequestException', message: 'No such incident' },
  ]);
  for (const incidentId of ['../a?b#c', '..']) {
    await assert.rejects(run(camundaBackend({ url }), 'incident.retry', { incidentId }), { status: 404 });
  }
  assert.deepEqual(
    requests.map((each) => each.url),
    ['/engine-rest/incident/..%2Fa%3Fb%23c'],
  );
});

test('reads a long list a page at a time', async (t) => {
  const all = Array.from({ length: 1200 }, (_, id) => ({
    id: String(id),
    created: '2027-03-02T09:15:00.000+0100',
  }));
  const { url, requests } = await serve(t, ({ searchParams }) => [
    200,
    all.slice(Number(searchParams.get('firstResult'))).slice(0, Number(searchParams.get('maxResults'))),
  ]);
  const tasks = await run(camundaBackend({ url }), 'tasks', { offset: 100 });
  assert.deepEqual(
    [tasks.length, tasks.at(-1).id, tasks[0].created, requests.length],
    [1100, '1199', '2027-03-02T08:15:00.000Z', 3],
  );
});

test('tells a wrong URL, a refusal and an outage from a task that is gone', async (t) => {
  let reply: [number, unknown] = [403, { type: 'AuthorizationException', message: 'ida may not READ' }];
  const { url, close } = await serve(t, () => reply);
  const get = (address = url) => run(camundaBackend({ url: address }), 'task.get', { taskId: '1' });
  await assert.rejects(get(), { code: 'status', status: 403, message: /ida may not READ/ });
  reply = [404, { type: 'NotFoundException', message: 'HTTP 404 Not Found' }];
  await assert.rejects(get(), { code: 'status', message: /engine-rest\/task\/1/ });
  close();
  await assert.rejects(get(), { code: 'network' });
  await assert.rejects(get('mailto:x'), { code: 'config' });
  await assert.rejects(run(camundaBackend({ url }), 'unheard'), { code: 'unsupported' });
});

test('refuses by name what only the embedded engine has', async (t) => {
  const { url, requests } = await serve(t, () => [503, 'down']);
  const deploy = (xml: string) =>
    run(camundaBackend({ url, user: { username: 'ida' }, fallback: async () => xml }), 'definition.deploy', {
      propertyPath: `${APP}/workflow/sample`,
    });
  const listener = '<camunda:taskListener event="create" delegateExpression="${pipelineDelegate}"/>';
  await assert.rejects(
    deploy(line(userTask('test', 'camunda:assignee="${pi.on(execution).model().owner}"'))),
    /userTask "test".*the "pi" helper/,
  );
  await assert.rejects(
    deploy(diagram('', ["start>end ${'}' != pi . on(execution).appName()}"])),
    /sequenceFlow "start-end".*the "pi" helper/,
  );
  await assert.rejects(deploy(line(userTask('test', '', listener))), /userTask "test".*"pipelineDelegate"/);
  assert.equal(requests.length, 0);
  await assert.rejects(deploy(diagram('', ["start>end ${pi > 3 and api.on() and x != 'pi.on()'}"])), {
    status: 503,
  });
});

test('a worker reports an outage once, and keeps asking', async (t) => {
  const { url, requests } = await serve(t, () => [503, 'down']);
  await assert.rejects(startCamundaWorker({ url, concurrency: 0 }), /"concurrency"/);
  const errors: Error[] = [];
  const worker = await startCamundaWorker({ url, pollInterval: 1, onError: (error) => errors.push(error) });
  await eventually(() => assert.ok(requests.length > 3)).finally(worker.stop);
  assert.equal(errors.length, 1);
});
