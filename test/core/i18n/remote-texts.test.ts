import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { RemoteTexts } from '../../../src/core/i18n/remote-texts.js';

const PRICE = '$uri:i18n:shop/form/price';

test('a text is blank until its reply, and its key if that fails', async () => {
  for (const [fetch, shown] of [
    [async () => 'Preis', 'Preis'],
    [() => Promise.reject(new Error('Gone')), 'price'],
  ] as const) {
    const texts = new RemoteTexts(fetch);
    assert.equal(texts.resolve(PRICE, 'de').trim(), '');
    await texts.load(PRICE, 'de');
    assert.equal(texts.resolve(PRICE, 'de'), shown);
  }
});

test('the key stands in for a late reply, until that comes', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  let reply;
  const texts = new RemoteTexts(() => new Promise((resolve) => (reply = resolve)));
  const loaded = texts.load(PRICE, 'de');
  t.mock.timers.tick(2000);
  await loaded;
  assert.equal(texts.resolve(PRICE, 'de'), 'price');
  reply('Preis');
  await setImmediate();
  assert.equal(texts.resolve(PRICE, 'de'), 'Preis');
});
