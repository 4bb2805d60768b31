import assert from 'node:assert/strict';
import { test } from 'node:test';
import { automationBackend } from '../../src/automation.js';

const APP = 'global/app/shop';
const SIGN_IN = '\n<!DOCTYPE html>\n<html><title>Sign in</title><p>Name: <input></p></html>';

/** A backend whose static folder holds these files, all served under the same content type. */
function withFiles(files, type = 'application/octet-stream') {
  const fallback = async (uri) =>
    uri === 'files/index.json'
      ? Object.keys(files).map((name) => `${APP}/${name}`)
      : new Blob([files[uri.slice(`files/${APP}/`.length)]], { type });
  const fetcher = automationBackend({ files: 'files/', fallback });
  const command = (name, body) => fetcher(`$uri:command:${name}`, { method: 'post', body });
  return { fetcher, command };
}

const PIPELINE = `pipeline:\n  - transform.ftl:\n      template: $uri:template:${APP}/template/hi\n  - body.set: \${body} Jörg\n`;

for (const [name, save] of Object.entries({
  'with a BOM and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'in UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'in Windows-1252': (text) => Buffer.from(text, 'latin1'),
})) {
  test(`a pipeline, a template and CSV read the same ${name}`, async () => {
    const { fetcher, command } = withFiles({
      'pipeline/hi.pi.yaml': save(PIPELINE),
      'template/hi.ftl': save('<#ftl>\nGrüße'),
    });
    assert.equal(await fetcher(`$uri:pipeline:${APP}/pipeline/hi`), 'Grüße Jörg');
    const { rows } = await command('transform.csv.json', { input: new Blob([save('a;b\nö;1\n  \n')]) });
    assert.deepEqual(rows, [['ö', '1']]);
    assert.deepEqual(
      await fetcher('$uri:pipeline:', {
        method: 'post',
        body: { body: new Blob([save('{"a": "ö",}')]), pipeline: [{ 'body.set': '${@json.load(body)}' }] },
      }),
      { a: 'ö' },
    );
  });
}

test('a static file is read in the charset that its server names', async () => {
  const { fetcher } = withFiles(
    { 'data/a.json': Buffer.of(0x22, 0xc4, 0xe0, 0x22) },
    'text/plain; charset=windows-1251',
  );
  assert.equal(await fetcher(`$uri:property:${APP}/data/a`), 'Да');
});

test('a sign-in page is named in place of a pipeline, a diagram or CSV', async () => {
  const { fetcher, command } = withFiles({ 'pipeline/a.yaml': SIGN_IN, 'workflow/a.bpmn': SIGN_IN });
  await assert.rejects(fetcher(`$uri:pipeline:${APP}/pipeline/a`), /HTML page, not a pipeline.*sign-in/);
  await assert.rejects(
    command('workflow.definition.deploy', { propertyPath: `${APP}/workflow/a` }),
    /HTML page, not BPMN/,
  );
  await assert.rejects(command('transform.csv.json', { input: SIGN_IN }), /HTML page, not CSV/);
});

test('a title above the headings, and a no-break space in YAML, are named', async () => {
  const { fetcher, command } = withFiles({ 'pipeline/a.yaml': 'vars:\n  a:\u00a01\n  b: 2\npipeline: []' });
  await assert.rejects(command('transform.csv.json', { input: 'Sales,,\na,b,c\n1,2,3' }), /only "Sales"/);
  await assert.rejects(fetcher(`$uri:pipeline:${APP}/pipeline/a`), /line 2.*no-break space/);
});
