import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { diagram, engineWith, task } from './engine.js';

const { block } = fc.letrec((tie) => ({
  block: fc.oneof(
    { maxDepth: 3, depthSize: 'xlarge' },
    fc.record({ kind: fc.constantFrom('user', 'user', 'pass') }),
    { weight: 3, arbitrary: tie('nested') },
  ),
  nested: fc.record({
    kind: fc.constantFrom('sequence', 'parallel', 'choice', 'twice'),
    parts: fc.array(tie('block'), { minLength: 2, maxLength: 3 }),
    pick: fc.nat(),
  }),
}));

/** Draws a block after the element `from`. Gives its last element, and the user tasks that must come up in it. */
function draw({ kind, parts, pick }, from, drawing, condition = '') {
  const add = (element, ...sources) => {
    const id = `n${drawing.elements.length}`;
    drawing.elements.push(element(id));
    drawing.flows.push(...sources.map((source) => `${source}>${id} ${source === from ? condition : ''}`));
    return id;
  };
  const tag = (name) => (id) => `<${name} id="${id}"/>`;
  if (!parts) {
    const last = add(kind === 'user' ? task : tag('task'), from);
    return { last, tasks: kind === 'user' ? [last] : [] };
  }
  const gateway = tag(kind === 'parallel' ? 'parallelGateway' : 'exclusiveGateway');
  const first = add(gateway, from);
  if (kind === 'parallel' || kind === 'choice') {
    const isTaken = (index) => kind === 'parallel' || index === pick % parts.length;
    const branches = parts.map((part, index) => draw(part, first, drawing, `\${${isTaken(index)}}`));
    const last = add(gateway, ...branches.map((branch) => branch.last));
    return { last, tasks: branches.filter((_, index) => isTaken(index)).flatMap(({ tasks }) => tasks) };
  }
  const a = draw(parts[0], first, drawing);
  const b = draw(parts[1], a.last, drawing);
  const tasks = [...a.tasks, ...b.tasks];
  if (kind === 'sequence') return { last: b.last, tasks };
  const toggle = (id) =>
    `<serviceTask id="${id}" camunda:expression="\${!execution.getVariable('${first}')}" camunda:resultVariable="${first}"/>`;
  const decide = add(gateway, add(toggle, b.last));
  drawing.flows.push(`${decide}>${first} \${${first}}`);
  return { last: add(tag('task'), decide), tasks: [...tasks, ...tasks] };
}

test('in any nesting of gateways and loops, and in any order, each task comes up as often as it should', async () => {
  const property = fc.asyncProperty(block, fc.infiniteStream(fc.nat()), async (shape, choices) => {
    const drawing = { elements: [], flows: [] };
    const { last, tasks } = draw(shape, 'start', drawing);
    const engine = await engineWith(diagram(drawing.elements.join(''), [...drawing.flows, `${last}>end`]));
    await engine.start();
    const done = [];
    for (let open = await engine.open(); open.length > 0; open = await engine.open()) {
      done.push(open[choices.next().value % open.length]);
      await engine.on(done.at(-1), 'complete');
    }
    assert.deepEqual(done.sort(), tasks.sort());
    assert.deepEqual(await engine.run('instances'), []);
  });
  await fc.assert(property, { seed: 8, numRuns: 15 });
});

const KINDS = ['userTask', 'userTask', 'task', 'parallelGateway', 'parallelGateway', 'serviceTask'];

/** Nodes in a row, each reached by some flows from earlier ones: splits and joins need not pair up. */
const tangle = fc.array(
  fc.record({ kind: fc.constantFrom(...KINDS), from: fc.array(fc.nat(), { minLength: 1, maxLength: 3 }) }),
  { minLength: 3, maxLength: 6 },
);

test('each token gets its own task, and a join counts tokens, whichever flows bring them', async () => {
  const property = fc.asyncProperty(tangle, fc.infiniteStream(fc.nat()), async (nodes, choices) => {
    const flows = nodes.flatMap(({ from }, to) => from.map((pick) => [(pick % (to + 1)) - 1, to]));
    const idOf = (index) => (index < 0 ? 'start' : `n${index}`);
    const elements = [
      ...nodes.map(({ kind }, at) => `<${kind} id="n${at}" name="n${at}" camunda:expression="\${1}"/>`),
      ...flows.map(([a, b], at) => `<sequenceFlow id="f${at}" sourceRef="${idOf(a)}" targetRef="n${b}"/>`),
    ];
    const held = nodes.map(() => 0);
    const leave = (source) => {
      for (const [, to] of flows.filter(([from]) => from === source)) {
        const { kind, from } = nodes[to];
        if (++held[to] < (kind === 'parallelGateway' ? from.length : kind === 'userTask' ? Infinity : 1))
          continue;
        held[to] = 0;
        leave(to);
      }
    };
    const due = () => nodes.flatMap(({ kind }, at) => (kind === 'userTask' ? Array(held[at]).fill(at) : []));

    const engine = await engineWith(diagram(elements.join(''), []));
    await engine.start();
    leave(-1);
    for (let steps = 0; steps < 20; steps++) {
      assert.deepEqual(await engine.open(), due().map(idOf));
      assert.equal((await engine.run('instances')).length, held.some(Boolean) ? 1 : 0);
      const next = due()[choices.next().value % due().length];
      if (next === undefined) break;
      await engine.on(idOf(next), 'complete');
      held[next]--;
      leave(next);
    }
  });
  await fc.assert(property, { seed: 8, numRuns: 25 });
});
