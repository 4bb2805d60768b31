import assert from 'node:assert/strict';
import type { TestContext } from 'node:test';
import type { AutomationOptions, Context } from '../../src/automation/context.js';

export const APP = 'global/app/lab';
export const USERS = [
  { username: 'ida' },
  { username: 'max', groups: ['chemists'], firstName: 'Max', lastName: 'Roth' },
  { username: 'noa', groups: ['chemists'] },
  { username: 'oli' },
];

/** Sets an empty engine up for one test, and gives each user's backend. */
export type Engine = (
  t: TestContext,
  options: AutomationOptions,
) => Promise<(user: AutomationOptions['user']) => Context>;

/** A process with the key `lab_sample`. Each flow is `from>to`, or `from>to condition`. */
export function diagram(elements: string, flows: string[]): string {
  const drawn = flows.map((flow) => {
    const [, from, to, condition] = /^(\w+)>(\w+) ?(.*)$/s.exec(flow)!;
    const inner =
      condition &&
      `<conditionExpression xsi:type="tFormalExpression"><![CDATA[${condition}]]></conditionExpression>`;
    return `<sequenceFlow id="${from}-${to}" sourceRef="${from}" targetRef="${to}">${inner}</sequenceFlow>`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:camunda="http://camunda.org/schema/1.0/bpmn"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" targetNamespace="urn:example:lab">
  <process id="lab_sample" name="Water sample" isExecutable="true">
    <startEvent id="start"/><endEvent id="end"/>${elements}${drawn.join('\n')}
  </process>
</definitions>`;
}

/** The elements one after the other. */
export function line(...elements: string[]): string {
  const ids = ['start', ...elements.map((element) => /id="(\w+)"/.exec(element)![1]), 'end'];
  return diagram(
    elements.join(''),
    ids.slice(1).map((id, index) => `${ids[index]}>${id}`),
  );
}

export const userTask = (id: string, attributes = '', extensions = '') =>
  `<userTask id="${id}" name="${id}" ${attributes}><extensionElements>${extensions}</extensionElements></userTask>`;
export const serviceTask = (id: string) =>
  `<serviceTask id="${id}" camunda:type="external" camunda:topic="${APP}/pipeline/${id}"/>`;
export const FOR_CHEMISTS = 'camunda:candidateGroups="chemists"';

/** Options under which the app has these files, named from its folder. */
export function appFiles(files: Record<string, string>): AutomationOptions {
  const fallback = async (uri: string) => {
    if (uri === 'app/index.json') return Object.keys(files).map((name) => `${APP}/${name}`);
    return new Blob([files[uri.slice(`app/${APP}/`.length)] ?? assert.fail(`Nothing answers ${uri}`)]);
  };
  return { files: 'app/', fallback };
}

export function actor(context: Context) {
  const run = (name: string, parameters = {}): Promise<any> => context.run(`workflow.${name}`, parameters);
  const task = async (name: string) => {
    const open = (await run('tasks')).find((each) => each.name === name);
    assert.ok(open, `No task "${name}" is open`);
    return open;
  };
  return {
    context,
    run,
    task,
    async deploy(body: string) {
      await context.fetch(`$uri:property:${APP}/workflow/sample`, { method: 'put', body });
      return run('definition.deploy', { propertyPath: `${APP}/workflow/sample` });
    },
    start: async (variables = {}, more = {}): Promise<string> =>
      (await run('start', { key: 'lab_sample', variables, ...more })).processInstanceId,
    names: async (search = {}): Promise<string[]> =>
      (await run('tasks', search)).map(({ name }) => name).sort(),
    on: async (name: string, action: string, more = {}) =>
      run(`task.${action}`, { taskId: (await task(name)).id, ...more }),
    variables: (processInstanceId: string) => run('variables.get', { processInstanceId }),
    incident: (processInstanceId: string) =>
      eventually(async () => {
        const [{ incidents }] = await run('instances', { processInstanceId });
        assert.equal(incidents.length, 1);
        return incidents[0];
      }),
    text: async (reference) => ((await context.fetch(reference.content, { as: 'blob' })) as Blob).text(),
  };
}

/** The four users of an engine on which ida has deployed `xml`. */
export async function team(engine: Engine, t: TestContext, xml?: string, options: AutomationOptions = {}) {
  const backendOf = await engine(t, { users: USERS, ...options });
  const [ida, max, noa, oli] = USERS.map((user) => actor(backendOf(user)));
  if (xml) await ida.deploy(xml);
  return { ida, max, noa, oli };
}

/** For what a worker does in its own time. */
export async function eventually<Result>(check: () => Promise<Result> | Result): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await check();
    } catch (thrown) {
      if (tries === 600) throw thrown;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}
