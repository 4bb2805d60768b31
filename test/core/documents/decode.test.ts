import assert from 'node:assert/strict';
import { test } from 'node:test';
import { decodeText } from '../../../src/core/documents/decode.js';

const TEXT = '{"title": "Größe € 日本 😀"}\r\n';

test('Unicode reads the same with or without a BOM, whatever is declared', () => {
  for (const text of [TEXT, `\uFEFF${TEXT}`]) {
    for (const bytes of [
      Buffer.from(text),
      Buffer.from(text, 'utf16le'),
      Buffer.from(text, 'utf16le').swap16(),
    ]) {
      for (const charset of [undefined, 'utf-8', 'iso-8859-1', 'utf-16'])
        assert.equal(decodeText(bytes, charset), TEXT);
    }
  }
  assert.equal(decodeText(new Uint8Array()), '');
});

test('other bytes are Windows-1252, unless another charset is declared', () => {
  const bytes = Uint8Array.of(0x80, 0x93, 0xf6, 0x94, 0x9f);
  for (const charset of [undefined, 'UTF-8', 'iso-8859-1', 'nonsense'])
    assert.equal(decodeText(bytes, charset), '€“ö”Ÿ');
  assert.equal(decodeText(Uint8Array.of(0xc4, 0xe0), 'windows-1251'), 'Да');
});
