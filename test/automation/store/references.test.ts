import assert from 'node:assert/strict';
import { test } from 'node:test';
import { contentOf, upload } from '../../../src/core/files/content-reference.js';
import { APP, office } from '../notifications/office.js';

const path = `${APP}/data/claim`;
const reference = (name: string, at = path) => ({
  name,
  contentType: 'application/pdf',
  contentEncoding: 'outbound-url',
  content: `$uri:property:${at}`,
});

async function withReceipts(value: unknown, ...names: string[]) {
  const backend = office();
  await backend.put('data/claim', value);
  for (const name of names) await backend.run('property.attachment.put', { path, name, content: `%${name}` });
  const read = async (given) => (await contentOf(given, backend.context.fetch)).text();
  const mailed = () => Promise.all(backend.sent.pop().attachments.map(({ content }) => content.text()));
  return { ...backend, read, mailed };
}

test('a reference means the attachment of its name, and no other stands in for a missing one', async () => {
  for (const value of [{ sum: 3 }, null]) {
    const { read } = await withReceipts(value, 'taxi.pdf', 'a/b #1?.pdf');
    assert.equal(await read(reference('a/b #1?.pdf')), '%a/b #1?.pdf');
    assert.equal(await read({ ...reference(''), filename: 'taxi.pdf' }), '%taxi.pdf');
    await assert.rejects(read(reference('gone.pdf')), /has no attachment "gone.pdf"/);
  }
});

test("a property's own content is the file only where it can be", async () => {
  assert.equal(await (await withReceipts(null, 'scan')).read(reference('taxi.pdf')), '%scan');
  assert.equal(await (await withReceipts(new Blob(['own']), 'scan')).read(reference('taxi.pdf')), 'own');
  const { read } = await withReceipts({ sum: 3 });
  await assert.rejects(read(reference('taxi.pdf')), { status: 404 });
  assert.equal(await read({ ...reference('claim.json'), contentType: 'application/json' }), '{"sum":3}');
});

test('a mail carries the named attachment, once, however it is referred to', async () => {
  const { send, pipeline, run, mailed } = await withReceipts({ bill: reference('b.pdf') }, 'a.pdf', 'b.pdf');
  const mail = { to: 'desk@example.org', message: 'Claim' };
  await send({ ...mail, attachments: [reference('b.pdf')] });
  assert.deepEqual(await mailed(), ['%b.pdf']);
  const { content } = reference('');
  const attachments = [reference('b.pdf'), { name: 'a.pdf', content }, { name: 'claim.json', content }];
  await pipeline([{ 'mail.send': { ...mail, attachments } }]);
  assert.deepEqual(await mailed(), ['%b.pdf', '%a.pdf', JSON.stringify({ bill: reference('b.pdf') })]);
  await run('property.send.delivery', { path, recipients: mail.to });
  assert.deepEqual(await mailed(), ['%a.pdf', '%b.pdf']);
  await assert.rejects(send({ ...mail, attachments: [reference('c.pdf')] }), /no attachment "c.pdf"/);
});

test('an upload is an attachment of its property, also after a move and a new value', async () => {
  const { run, context, read, put } = await withReceipts(null);
  const { content } = await upload(new File(['%PDF'], 'taxi.pdf'), 'name', context.fetch, {});
  const from = (content as string).replace('$uri:property:', '');
  const [{ name, size }] = await run('property.attachment.list', { path: from });
  assert.deepEqual([name, size], ['taxi.pdf', 4]);
  await run('property.move', { from, to: `${APP}/data/kept` });
  await put('data/kept', { isChecked: true });
  assert.equal(await read(reference('taxi.pdf', `${APP}/data/kept`)), '%PDF');
});
