import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serve } from '../../backends/http-server.js';
import { list, number, object, openForm, text } from './harness.js';

const schema = object({
  name: text,
  email: text,
  status: { ...text, readOnly: true, maxLength: 8 },
  version: number,
  lines: list(object({ item: text })),
});

/** A form on a record. The server stores what `process` makes of each put, and gives what `answer` makes of that. */
async function edit(
  t,
  stored,
  { process = (sent) => sent, answer = (record) => record, hasTags = true }: any,
) {
  const server = { stored, puts: [], status: 200 };
  const { fetcher } = await serve(t, ({ method, body }) => {
    if (method === 'GET') {
      const headers = hasTags ? { etag: `W/"${server.puts.length}"` } : {};
      return { body: JSON.stringify(server.stored), headers };
    }
    server.puts.push(JSON.parse(body));
    server.stored = process(JSON.parse(body));
    return { status: server.status, body: JSON.stringify(answer(server.stored)) };
  });
  const form = await openForm(schema, { fetcher, output: '/record', stored: await fetcher('/record') });
  const save = async (path, value) => assert.equal(await form.set(path, value).submit(), true);
  return { form, server, save };
}

for (const [name, server] of Object.entries({
  'in its reply': { hasTags: false },
  'in an envelope': { hasTags: false, answer: (data) => ({ data }) },
  'only when it is read again': { answer: () => undefined },
})) {
  test(`what a server has made of the record, and shows ${name}, is not undone by the next save`, async (t) => {
    const process = (sent) => ({ ...sent, status: 'needs review', version: sent.version + 1 });
    const stored = { name: 'O', status: 'approved', version: 1 };
    const {
      form,
      server: { puts },
      save,
    } = await edit(t, stored, { ...server, process });
    await save('/name', 'A');
    form.holds({ name: 'A', status: 'needs review', version: 2 });
    assert.deepEqual([form.session.submission.status.value, form.session.hasUnsentEdits], ['saved', false]);
    await save('/name', 'B');
    assert.deepEqual(puts[1], { name: 'B', status: 'needs review', version: 2 });
  });
}

test("another's change just after the write comes into the form", async (t) => {
  const process = (sent) => ({ email: 'bo@example.org', ...sent });
  const { form, save } = await edit(t, { name: 'O' }, { process, answer: () => undefined });
  await save('/name', 'A');
  form.holds({ name: 'A', email: 'bo@example.org' });
});

test('new rows get their ids, but what the user entered stays as it was entered', async (t) => {
  const process = ({ name, lines }) => ({
    name: name.toUpperCase(),
    email: null,
    lines: lines.map((line, index) => ({ id: index + 1, ...line })),
  });
  const { form, save } = await edit(t, { name: 'O', lines: [] }, { process });
  form.set('/name', 'Ada');
  await save('/lines', [{ item: 'Tea' }]);
  form.holds({ name: 'Ada', lines: [{ id: 1, item: 'Tea' }] });
});

test('a reply that only has keys like the record is not taken for it', async (t) => {
  const answer = () => ({ name: 'update', status: 'ok' });
  const { form, save } = await edit(t, { name: 'O', status: 'open' }, { answer, hasTags: false });
  await save('/name', 'A');
  form.holds({ name: 'A', status: 'open' });
});

test('another try after a put that arrived unconfirmed is saved, and is no conflict', async (t) => {
  const process = (sent) => ({ ...sent, version: 2 });
  const { form, server } = await edit(t, { name: 'O', version: 1 }, { process });
  server.status = 504;
  assert.equal(await form.set('/name', 'A').submit(), false);
  assert.deepEqual([await form.submit(), server.puts.length], [true, 1]);
  form.holds({ name: 'A', version: 2 });
});
