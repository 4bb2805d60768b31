import assert from 'node:assert/strict';
import { test } from 'node:test';
import { APP, diagram, engineWith, oneTask, task } from './engine.js';

const between = (element) => diagram(element, ['start>x', 'x>end']);

test('a changed diagram is a new version, and running processes keep theirs', async () => {
  const engine = await engineWith(oneTask());
  await engine.start();
  const deploy = () => engine.run('deploy', { name: 'order', appId: 'shop' });
  assert.deepEqual(await deploy(), { id: 'shop_order:1', key: 'shop_order', version: 1 });
  await engine.put('workflow/order', diagram(task('check') + task('more'), ['start>check', 'check>more']));
  assert.equal((await deploy()).version, 2);
  await engine.on('check', 'complete');
  assert.deepEqual(await engine.open(), []);
  assert.deepEqual(await engine.run('definition.xml', { processDefinitionId: 'shop_order:1' }), {
    xml: oneTask(),
  });
});

const named = oneTask('camunda:assignee="di"').replace('name="check"', 'name="Prüfen"');
for (const [how, file] of Object.entries({
  'a BOM and CRLF': `\ufeff${named.replaceAll('\n', '\r\n')}`,
  'UTF-16': new Blob([Buffer.from(`\ufeff${named.replace('UTF-8', 'UTF-16')}`, 'utf16le')]),
  'Latin-1': new Blob([Buffer.from(named.replace('UTF-8', 'ISO-8859-1'), 'latin1')]),
  'another prefix': named.replaceAll('camunda:', 'c:').replace('xmlns:camunda', 'xmlns:c'),
  "Operaton's namespace": named.replaceAll('camunda', 'operaton'),
})) {
  test(`reads a file with ${how}`, async () => {
    const engine = await engineWith(file);
    await engine.start();
    assert.deepEqual(await engine.open({ assignee: 'di' }), ['Prüfen']);
  });
}

for (const [xml, message] of [
  ['plain words', /not valid BPMN in line 1/],
  [oneTask().replace('<endEvent', '<endEvnt'), /<endEvnt> in line 5/],
  [diagram(task('a') + task('a'), []), /duplicate ID <a>/],
  [diagram('', ['start>nowhere']), /sequenceFlow "start-nowhere" has the targetRef "nowhere"/],
  [
    oneTask().replace('isExecutable="true"', 'isExecutable="false"'),
    /process "shop_order" .* not executable/,
  ],
  [diagram('', []).replace('<startEvent id="start"/>', ''), /has no start event/],
  [diagram('<startEvent id="again"/>', []), /startEvent "again" is a second start event/],
  [between('<scriptTask id="x" name="Sum up"/>'), /scriptTask "x" \(Sum up\) is an element that/],
  [between('<subProcess id="x"/><inclusiveGateway id="y"/>'), /subProcess "x".*inclusiveGateway "y"/],
  [
    between('<endEvent id="y"><errorEventDefinition/></endEvent><task id="x"/>'),
    /"y" has the errorEventDefinition/,
  ],
  [between('<userTask id="x"><multiInstanceLoopCharacteristics/></userTask>'), /"x" has multiInstance/],
  [between('<serviceTask id="x" camunda:class="a.B"/>'), /serviceTask "x" has the class "a.B"/],
  [between('<serviceTask id="x"/>'), /serviceTask "x" names no pipeline/],
  [oneTask('', '<camunda:taskListener event="create" class="a.B"/>'), /"check".* camunda:taskListener/],
  [oneTask('camunda:assignee="${a +}"'), /userTask "check"/],
  [diagram('', ['start>end sum > 3']), /"start-end" has a condition that is not written as/],
]) {
  test(`refuses a diagram: ${message.source}`, async () => {
    const engine = await engineWith(undefined);
    await engine.put('workflow/order', xml);
    await assert.rejects(engine.run('definition.deploy', { propertyPath: `${APP}/workflow/order` }), message);
    await assert.rejects(engine.start(), { status: 404 });
  });
}

test('lanes, notes and data objects are only drawn', async () => {
  const drawn = '<laneSet><lane id="l"><flowNodeRef>x</flowNodeRef></lane></laneSet><dataObject id="o"/>';
  const note = '<textAnnotation id="n"/><association id="s" sourceRef="n" targetRef="x"/>';
  const engine = await engineWith(between(drawn + task('x') + task('stray') + note));
  await engine.start();
  assert.deepEqual(await engine.open(), ['x']);
});
