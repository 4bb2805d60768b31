import assert from 'node:assert/strict';
import { test } from 'node:test';
import { mayOpen, mayOpenApp } from '../../../src/core/app/access.js';
import { editableText, storableValue } from '../../../src/core/app/properties.js';
import { Tiles } from '../../../src/core/app/tiles.js';

function tileOf(kind, config) {
  const value = typeof config === 'string' ? config : JSON.stringify(config);
  const path = `/pipeforce/acme/global/app/shop/${kind === 'app' ? 'config/app' : `${kind}/order`}`;
  return new Tiles(async () => [{ path, value }]).at(path, kind).then((tile) => tile!);
}

const user = (roles: string[], groups: string[] = []) => ({ username: 'ada', roles, groups });
const GUESTS = { permissions: { read: ['ROLE_GUEST', '$uri:role:ROLE_AUDIT', '$uri:group:leads'] } };

for (const [rule, who, app, form, expected] of [
  ['A: a developer', user(['ROLE_DEVELOPER']), { show: 'X' }, GUESTS, [true, true]],
  ['B: a member', user(['CAN_APP_SHOP', 'ROLE_USER']), {}, {}, [true, true]],
  ['B: a member without ROLE_USER', user(['CAN_APP_shop']), {}, {}, [true, false]],
  ['B: no member', user(['ROLE_USER']), {}, {}, [false, false]],
  ['C replaces B', user(['CAN_APP_SHOP', 'ROLE_USER']), {}, GUESTS, [true, false]],
  ['C: by role', user(['CAN_APP_SHOP', 'ROLE_AUDIT']), {}, GUESTS, [true, true]],
  ['C: by group', user(['CAN_APP_SHOP'], ['leads']), {}, GUESTS, [true, true]],
  ['C: no member', user(['ROLE_GUEST']), {}, GUESTS, [false, false]],
  ['show names the role', user(['ROLE_HR', 'ROLE_USER']), { show: 'ROLE_HR' }, {}, [true, true]],
  ["an app's permissions", user(['CAN_APP_SHOP', 'ROLE_USER']), GUESTS, {}, [false, false]],
  ['nobody, with no rule', undefined, {}, {}, [true, true]],
  ['nobody, with a rule', undefined, { show: 'X' }, {}, [false, false]],
  ['a broken config', user(['CAN_APP_SHOP', 'ROLE_USER']), {}, '{"title": ', [true, false]],
] as const) {
  test(`access, ${rule}`, async () => {
    const [appTile, formTile] = await Promise.all([tileOf('app', app), tileOf('form', form)]);
    assert.deepEqual([mayOpenApp(who as any, appTile), mayOpen(who as any, appTile, formTile)], expected);
  });
}

test('a tile is read from a config as people write it', async () => {
  const { path, title, color, isHidden } = await tileOf(
    'list',
    '{ /* note */ "color": "red", "hidden": "true", }',
  );
  assert.deepEqual([path, title, color, isHidden], ['global/app/shop/list/order', 'order', '#f44336', true]);
  assert.equal((await tileOf('workflow', '<bpmn:process id="a" name="R&amp;D">')).title, 'R&D');
});

test('an edit keeps large numbers, and refuses broken JSON', async () => {
  const json = { path: 'global/a', type: 'application/json' };
  assert.equal(editableText({ ...json, value: '{"a":1}' }), '{\n  "a": 1\n}');
  assert.equal(
    editableText({ ...json, value: '{"a":12345678901234567890}' }),
    '{\n  "a": 12345678901234567890\n}',
  );
  assert.equal(editableText({ ...json, value: '{"a":1.50}' }), '{"a":1.50}');
  await assert.rejects(storableValue('{"a": ', 'global/app/a/form/f'), /not valid JSON/);
  assert.equal(await storableValue('[#list] ${x}', 'global/app/a/template/t'), '[#list] ${x}');
});
