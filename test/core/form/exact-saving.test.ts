import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { test } from 'node:test';
import fc from 'fast-check';
import { httpBackend } from '../../../src/backends/http.js';
import { OmniError } from '../../../src/core/errors.js';
import { readJson } from '../../../src/core/exact-number.js';
import { maskError } from '../../../src/core/form/secrets.js';
import { mergeReply } from '../../../src/core/form/merge.js';
import { list, number, object, openWithDraft, storageWith, text } from './harness.js';

/** Set `SEED` and `RUNS` to search further. */
const RUNS = { seed: Number(process.env.SEED ?? 14), numRuns: Number(process.env.RUNS ?? 100) };

const long = fc.stringMatching(/^-?[1-9]\d{17,30}(\.\d{0,20})?[1-9](e-?[1-9]\d?)?$/);
const numberText = fc.oneof(long, fc.double({ noNaN: true, noDefaultInfinity: true }).map(String));
const quoted = fc.oneof(fc.string({ unit: 'binary' }), long).map((value) => JSON.stringify(value));
const { jsonText } = fc.letrec<any>((tie) => ({
  jsonText: fc.oneof(
    { maxDepth: 3 },
    numberText,
    quoted,
    fc.constantFrom('null', 'true', 'false'),
    fc.array(tie('jsonText'), { maxLength: 3 }).map((items) => `[${items.join()}]`),
    fc
      .array(tie('jsonText'), { maxLength: 3 })
      .map((items) => `{${items.map((item, at) => `"k${at}":${item}`).join()}}`),
  ),
}));

test('any JSON text survives a load, an edit elsewhere, a draft and a save, digit for digit', async (t) => {
  let stored = '';
  const server = createServer(async (request, response) => {
    if (request.method === 'PUT') stored = Buffer.concat(await request.toArray()).toString();
    response.writeHead(200, { 'content-type': 'application/json' }).end(stored);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  t.after(() => server.close().closeAllConnections());
  const fetcher = httpBackend({ url: `http://127.0.0.1:${(server.address() as any).port}` });
  const schema = object({ note: text, amount: number, rows: list(object({ id: number })), free: {} });
  const survives = async (amount, id, free, extra) => {
    const record = (note) =>
      `{"note":"${note}","amount":${amount},"rows":[{"id":${id}}],"free":[${free}],"extra":${extra}}`;
    stored = record('old');
    const storage = storageWith();
    const open = async () =>
      openWithDraft(schema, storage, { stored: await fetcher('/record'), output: '/record', fetcher });
    (await open()).set('/note', 'new').session.suspend();
    assert.equal(await (await open()).submit(), true);
    assert.equal(stored, record('new'));
  };
  await fc.assert(fc.asyncProperty(numberText, numberText, jsonText, jsonText, survives), RUNS);
});

test('a mapping that sends a long id back rounded has not changed it', () => {
  const sent = '{"id":9007199254740993,"total":1}';
  const reply = { ...JSON.parse(sent), total: 2 };
  const [base, current] = [readJson(sent), readJson(sent)] as any[];
  assert.deepEqual(mergeReply(base, reply, current), readJson('{"id":9007199254740993,"total":2}'));
});

test('a long sensitive number is masked in a refusal, whose other numbers keep their digits', () => {
  const body: any = readJson('{"card":12345678901234567891,"id":9007199254740993}');
  const { body: masked } = maskError(new OmniError('status', 'No.', { body }), [
    { keys: ['card'], value: body.card },
  ]);
  assert.deepEqual(masked, { card: '•••', id: body.id });
});
