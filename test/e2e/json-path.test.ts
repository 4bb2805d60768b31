// The guard is put into the library by the build, so only the bundle has it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { automationBackend } from '../../dist/automation.js';

const select = (body: unknown, path: string) =>
  automationBackend()('$uri:pipeline:', {
    method: 'post',
    body: { body: { rows: body, path }, pipeline: [{ 'body.set': '${@json.path(body.rows, body.path)}' }] },
  });

for (const name of ['match', 'search']) {
  test(`JSONPath's ${name}() ends on a pattern that would backtrack for years`, async () => {
    assert.deepEqual(await select([`${'a'.repeat(80)}!`, 'aab'], `$[?${name}(@, '(a+)+b')]`), ['aab']);
  });
}
