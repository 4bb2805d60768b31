import assert from 'node:assert/strict';
import { it } from 'node:test';
import { APP, appFiles, eventually, line, serviceTask, team, userTask, type Engine } from './stage.js';

const setting = (value: object) => JSON.stringify({ pipeline: [{ 'body.set': { value } }] });
const delegate = (id: string, pipeline?: string) =>
  `<serviceTask id="${id}" camunda:delegateExpression="\${pipelineDelegate}"><extensionElements><camunda:inputOutput>
    ${pipeline ? `<camunda:inputParameter name="pipeline"><![CDATA[${pipeline}]]></camunda:inputParameter>` : ''}
  </camunda:inputOutput></extensionElements></serviceTask>`;

export function serviceScenarios(engine: Engine): void {
  it('hands variables to a pipeline, and takes its body back', async (t) => {
    const measure = setting({
      twice: '${vars.sample.ml * 2}',
      leaked: "${vars['piwf_appName'] != null}",
      by: '${request.headers.piwf_startedByUsername}',
      piwf_appName: 'x',
    });
    const options = appFiles({ 'pipeline/measure.yaml': measure });
    const { ida } = await team(engine, t, line(serviceTask('measure'), userTask('sign')), options);
    const id = await ida.start({ sample: { ml: 21 } });
    await eventually(() => ida.task('sign'));
    const { twice, leaked, by, piwf_appName } = await ida.variables(id);
    assert.deepEqual([twice, leaked, by, piwf_appName], [42, false, 'ida', 'lab']);
  });

  it('runs the pipeline of a delegate: inline, by its path, or by convention', async (t) => {
    const inline = 'pipeline:\n  - body.set:\n      value:\n        trail: "${vars.trail + \'<i>\'}"\n';
    const xml = line(
      delegate('a', inline),
      delegate('b', `${APP}/pipeline/named`),
      delegate('c'),
      userTask('sign'),
    );
    const options = appFiles({
      'pipeline/named.yaml': setting({ trail: "${vars.trail + 'p'}" }),
      'pipeline/c.yaml': setting({ trail: "${vars.trail + 'c'}" }),
    });
    const { ida } = await team(engine, t, xml, options);
    const id = await ida.start({ trail: '' });
    await eventually(() => ida.task('sign'));
    assert.equal((await ida.variables(id)).trail, '<i>pc');
  });

  it('makes an incident of a failure, which can be retried', async (t) => {
    const probe = { isBroken: true, runs: 0 };
    const run = () => {
      probe.runs++;
      if (probe.isBroken) throw new Error('The probe is dry');
    };
    const options = {
      ...appFiles({ 'pipeline/measure.yaml': 'pipeline:\n  - probe.read' }),
      commands: { 'probe.read': { run } },
    };
    const { ida } = await team(engine, t, line(serviceTask('measure'), userTask('sign')), options);
    const { id: incidentId, activityId, message } = await ida.incident(await ida.start());
    assert.equal(activityId, 'measure');
    assert.match(message, /The probe is dry/);
    probe.isBroken = false;
    await ida.run('incident.retry', { incidentId });
    await eventually(() => ida.task('sign'));
    assert.equal(probe.runs, 2);
    await assert.rejects(ida.run('incident.retry', { incidentId }), { status: 404 });
  });

  it('makes an incident when the step after a pipeline fails', async (t) => {
    const xml = line(serviceTask('measure'), userTask('sign', 'camunda:assignee="${signer}"'));
    const { ida } = await team(engine, t, xml, appFiles({ 'pipeline/measure.yaml': setting({}) }));
    const { id: incidentId, message } = await ida.incident(await ida.start());
    assert.match(message, /signer/);
    await ida.run('incident.retry', { incidentId, variables: { signer: 'oli' } });
    assert.equal((await eventually(() => ida.task('sign'))).assignee, 'oli');
  });

  it('lets a pipeline read a file, and return one', async (t) => {
    const run = async ({ message, context }) => {
      const text = await context.fetch(message.vars.report.content, { as: 'text' });
      return { copy: new Blob([text.toUpperCase()], { type: 'text/plain' }) };
    };
    const options = {
      ...appFiles({ 'pipeline/shout.yaml': 'pipeline:\n  - shout' }),
      commands: { shout: { run } },
    };
    const { ida } = await team(engine, t, line(serviceTask('shout'), userTask('sign')), options);
    const id = await ida.start({ report: new Blob(['clear']) });
    await eventually(() => ida.task('sign'));
    assert.equal(await ida.text((await ida.variables(id)).copy), 'CLEAR');
  });

  it('starts from a pipeline', async (t) => {
    const options = appFiles({ 'pipeline/begin.yaml': 'pipeline:\n  - workflow.start: lab_sample' });
    const { ida, max } = await team(engine, t, line(userTask('test')), options);
    await max.context.fetch(`$uri:pipeline:${APP}/pipeline/begin`);
    const { variables } = await ida.on('test', 'get');
    assert.deepEqual(
      [variables.piwf_startedByPipeline, variables.piwf_startedByUsername],
      [`${APP}/pipeline/begin`, 'max'],
    );
  });
}
