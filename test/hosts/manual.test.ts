import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { globSync } from 'tinyglobby';

const withoutIndent = (text: string) => text.replace(/^ +/gm, '');
const read = (file: string) => withoutIndent(readFileSync(file, 'utf8'));

test('each snippet in docs/frameworks.md is part of an app that is tested', () => {
  const sources = globSync('test/hosts/*/src/*').map(read);
  const snippets = [...read('docs/frameworks.md').matchAll(/^```(\w*)\n([^]*?)^```/gm)].filter(
    ([, language]) => language !== 'sh',
  );
  assert.notEqual(snippets.length, 0);
  for (const [, , snippet] of snippets) {
    assert.ok(
      sources.some((source) => source.includes(snippet!)),
      `No app holds this:\n${snippet}`,
    );
  }
});
