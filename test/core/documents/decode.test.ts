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

test('a stray Windows-1252 byte does not garble the UTF-8 around it', () => {
  const bytes = Buffer.concat([Buffer.from('Größe, Zo'), Buffer.of(0xeb), Buffer.from(' 日本')]);
  assert.equal(decodeText(bytes), 'Größe, Zoë 日本');
  // The last two bytes happen to be valid UTF-8.
  assert.equal(decodeText(Buffer.from('\x84groß\x93', 'latin1')), '„groß“');
});

test('XML is read in the encoding that it declares, unless its bytes say otherwise', () => {
  const xml = (encoding) => Buffer.from(`<?xml version="1.0" encoding="${encoding}"?><a>\xb3</a>`, 'latin1');
  assert.match(decodeText(xml('ISO-8859-2'), 'utf-8'), /<a>ł</);
  assert.match(decodeText(xml('UTF-16')), /<a>³</);
});
