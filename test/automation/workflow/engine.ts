import { MemoryStorage } from '../../../src/automation/memory-storage.js';
import { createContext } from '../../../src/automation/runtime.js';

export const APP = 'global/app/shop';
export const USERS = [
  { username: 'ada' },
  { username: 'bo', groups: ['buyers'], firstName: 'Bo', lastName: 'Berg' },
  { username: 'cy', groups: ['buyers'] },
  { username: 'di' },
  { username: 'root', roles: ['ROLE_ADMIN'] },
];

/** A process with the key `shop_order`. Each flow is `from>to`, or `from>to condition`, and has the id `from-to`. */
export function diagram(elements, flows, beside = '') {
  const drawn = flows.map((flow) => {
    const [, from, to, condition] = /^(\w+)>(\w+) ?(.*)$/s.exec(flow);
    const inner = condition && `<conditionExpression><![CDATA[${condition}]]></conditionExpression>`;
    return `<sequenceFlow id="${from}-${to}" sourceRef="${from}" targetRef="${to}">${inner}</sequenceFlow>`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:camunda="http://camunda.org/schema/1.0/bpmn" id="d">
  ${beside}
  <process id="shop_order" name="Order" isExecutable="true">
    <startEvent id="start"/><endEvent id="end"/>
    ${elements}
    ${drawn.join('\n')}
  </process>
</definitions>`;
}

export const task = (id, attributes = '', extensions = '') =>
  `<userTask id="${id}" name="${id}" ${attributes}><extensionElements>${extensions}</extensionElements></userTask>`;
export const service = (id) =>
  `<serviceTask id="${id}" camunda:type="external" camunda:topic="${APP}/pipeline/${id}"/>`;
export const oneTask = (attributes = '', extensions = '') =>
  diagram(task('check', attributes, extensions), ['start>check', 'check>end']);

/** An engine with `xml` deployed. `as(username)` is that user's tab; the other members act as ada. */
export async function engineWith(xml, { pipelines = {}, commands = {}, storage = new MemoryStorage() } = {}) {
  const events = [];
  const tab = (username) => {
    const context = createContext(
      { users: USERS, user: USERS.find((user) => user.username === username), commands },
      storage,
    );
    const { commit } = context;
    context.commit = async (change) => {
      await commit(change);
      events.push(...(change.events ?? []).filter(({ key }) => key.startsWith('workflow.')));
    };
    const run = (name, parameters?) => context.run(`workflow.${name}`, parameters);
    const idOf = async (name) => (await run('tasks')).find((open) => open.name === name).id;
    return {
      context,
      run,
      put: (path, body) => context.fetch(`$uri:property:${APP}/${path}`, { method: 'put', body }),
      start: async (variables = {}, more = {}) =>
        (await run('start', { key: 'shop_order', variables, ...more })).processInstanceId,
      open: async (search = {}) => (await run('tasks', search)).map(({ name }) => name).sort(),
      on: async (name, action, more = {}) => run(`task.${action}`, { taskId: await idOf(name), ...more }),
      variables: (processInstanceId) => run('variables.get', { processInstanceId }),
    };
  };
  const ada = tab('ada');
  for (const [name, source] of Object.entries(pipelines)) await ada.put(`pipeline/${name}`, source);
  if (xml !== undefined) {
    await ada.put('workflow/order', xml);
    await ada.run('definition.deploy', { propertyPath: `${APP}/workflow/order` });
  }
  return { ...ada, as: tab, storage, events };
}

export async function until(holds) {
  for (let tries = 0; !(await holds()); tries++) {
    if (tries > 3000) throw new Error(`Never came true: ${holds}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
