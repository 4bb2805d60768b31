import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import type { Page } from 'playwright-core';
import { pageOf } from '../e2e/embedding-subjects.js';
import { startSite } from '../support/site.js';
import { APP, FOR_CHEMISTS, line, serviceTask, USERS, userTask } from '../workflow-scenarios/stage.js';
import { realEngine } from './stage.js';

const scan = {
  title: 'Scan',
  $ref: 'https://resource.pipeforce.io/latest/schema/json/content-reference.json',
};
const properties = {
  ml: { type: 'integer', title: 'Millilitres' },
  scan,
  verdict: { type: 'string', title: 'Verdict' },
};
const form = `camunda:formKey="${APP}/form/test"`;

const FILES = {
  'workflow/sample.bpmn': line(
    userTask('Analyse', `${FOR_CHEMISTS} ${form}`),
    serviceTask('judge'),
    userTask('Confirm', `camunda:assignee="\${piwf_startedByUsername}" ${form}`),
  ),
  'form/test.json': JSON.stringify({ schema: { type: 'object', properties } }),
  'pipeline/begin.yaml': `pipeline:
  - workflow.definition.deploy: workflow/sample
  - workflow.start: lab_sample`,
  'pipeline/judge.yaml': `pipeline:
  - lab.log: { entry: "Measured \${vars.ml} ml" }
  - body.set: { value: { verdict: "Clean at \${vars.ml} ml" } }`,
};

const routes = {
  '/app/index.json': { json: Object.keys(FILES).map((name) => `${APP}/${name}`) },
  ...Object.fromEntries(Object.entries(FILES).map(([name, body]) => [`/app/${APP}/${name}`, { body }])),
};

const file = (name: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(`Inside ${name}`) });
const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

async function download(page: Page, name: RegExp) {
  const [saved] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await saved.path(), 'utf8');
}

describe('a team', () => {
  const engine = realEngine();

  it('works through a process in two browser profiles, with a worker between them', async (t) => {
    const inbox = (user: string) =>
      pageOf(`<omni-provider files="/app/" camunda="${engine.url()}" user="${user}" users='${JSON.stringify(USERS)}'>
        <omni-task-view></omni-task-view></omni-provider>`);
    const site = await startSite(t, { routes, pages: { '/ida': inbox('ida'), '/max': inbox('max') } });
    const entries: string[] = [];
    const commands = { 'lab.log': { run: ({ parameters }) => void entries.push(parameters.entry) } };
    const { errors } = await engine.worker(t, { files: site.url('/app/'), commands });
    const [ida, max] = [await site.open('/ida'), await site.open('/max')];
    // What another user does is seen at the next look.
    for (const page of [ida, max]) page.setDefaultTimeout(60_000);

    await max.getByText('No open tasks').waitFor();
    await ida.getByText('No open tasks').waitFor();
    await ida.evaluate(
      `document.querySelector('omni-provider').providedFetcher('$uri:pipeline:${APP}/pipeline/begin')`,
    );
    await ida.getByText('Analyse').click();
    await ida.getByLabel('Write a comment').fill('From the north well');
    await ida.locator('.composer [type=file]').setInputFiles(file('map.txt'));
    await button(ida, 'Comment').click();
    await button(ida, /map\.txt/).waitFor();
    assert.equal(await button(ida, 'Claim').count(), 0);

    await max.getByText('Analyse').click();
    await max.getByText('From the north well').waitFor();
    assert.equal(await download(max, /map\.txt/), 'Inside map.txt');
    await button(max, 'Claim').click();
    await max.getByLabel('Millilitres').fill('250');
    await max.locator('omni-form [type=file]').setInputFiles(file('scan.txt'));
    await button(max, 'Download scan.txt').waitFor();
    await button(max, 'Complete').click();

    await ida.getByText('Confirm', { exact: true }).click();
    assert.equal(await download(ida, /Download scan\.txt/), 'Inside scan.txt');
    assert.equal(await ida.getByLabel('Verdict').inputValue(), 'Clean at 250 ml');
    await button(ida, 'Complete').click();
    await ida.getByText('No open tasks').waitFor();
    assert.deepEqual([entries, errors], [['Measured 250 ml'], []]);
    assert.equal((await engine.rest('GET', 'history/process-instance'))[0].state, 'COMPLETED');
  });
});
