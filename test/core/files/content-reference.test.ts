import assert from 'node:assert/strict';
import { test } from 'node:test';
import { contentOf, factsOf, isPdf, upload } from '../../../src/core/files/content-reference.js';

const outbound = (content: string) => ({ name: 'a', contentEncoding: 'outbound-url', content });

function recorder() {
  const asked: string[] = [];
  return { asked, fetcher: async (uri: string) => (asked.push(uri), new Blob(['bytes'])) };
}

test('each upload goes to a temporary property of its own, and is not fetched back', async () => {
  const { asked, fetcher } = recorder();
  const file = new File(['hi'], 'a');
  const reference = await upload(file, 'name', fetcher, {});
  await upload(file, 'name', fetcher, {});
  assert.equal(await contentOf(reference, fetcher), file);
  assert.equal(new Set(asked).size, 2);
  assert.match(
    asked[0],
    /^\$uri:property:global\/tmp\/[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/,
  );
});

test('outbound content is read from URLs, properties and the drive', async () => {
  const { asked, fetcher } = recorder();
  const contents = ['uri:property:global/a', '$uri:drive:/a.pdf', '$uri:https://example.org/a', 'a.pdf'];
  for (const content of contents)
    await contentOf(outbound(content), fetcher, { base: 'https://example.org/r/1' });
  assert.deepEqual(asked, [
    '$uri:property:global/a',
    '$uri:drive:/a.pdf',
    'https://example.org/a',
    'https://example.org/r/a.pdf',
  ]);
});

test('content that names a script, command or expression never reaches the fetcher', async () => {
  const { asked, fetcher } = recorder();
  const contents = [
    'javascript:f()',
    ' Java\tScript:f()',
    'file:///a',
    'data:text/html,a',
    '$uri:command:a.b',
    'property.delete?path=a',
    '$uri:pipeline:a',
    '$uri:property:a@b.c()',
    '$uri:property:a#b',
  ];
  for (const content of contents)
    await assert.rejects(contentOf(outbound(content), fetcher), { code: 'uri' }, content);
  assert.deepEqual(asked, []);
});

test('content that is no file is an error', async () => {
  const fetcher = async () => ({ value: 1 });
  await assert.rejects(contentOf(outbound('/a'), fetcher), /\/a did not answer with a file/);
  await assert.rejects(contentOf({ contentEncoding: 'base64', content: '%%' }, fetcher), /not valid base64/);
});

test('an unknown length is not shown, and an empty file has content', () => {
  assert.deepEqual(factsOf({ name: 'a', contentLength: -1 }, 'filename'), {
    name: 'a',
    size: undefined,
    hasContent: false,
  });
  assert.equal(
    factsOf({ name: 'a', contentLength: 0, contentEncoding: 'base64', content: '' }, 'name').hasContent,
    true,
  );
  assert.equal(
    factsOf({ name: 'a', contentLength: 9, contentEncoding: 'base64', content: '' }, 'name').hasContent,
    false,
  );
});

test('a PDF is known by its bytes', async () => {
  assert.equal(await isPdf(new Blob(['\n%PDF-1.7'])), true);
  assert.equal(await isPdf(new Blob(['<html>'], { type: 'application/pdf' })), false);
});
