import assert from 'node:assert/strict';
import { it } from 'node:test';
import { APP, FOR_CHEMISTS, line, team, type Engine } from './stage.js';

const titled = line(`<userTask id="test" name="\${title}" ${FOR_CHEMISTS} camunda:dueDate="\${due}"/>`);
const due = '2031-01-01T00:00:00Z';

export function inboxScenarios(engine: Engine): void {
  it('has the six default filters', async (t) => {
    const { ida, max, noa, oli } = await team(engine, t, titled);
    await ida.start({ title: 'Lake', due });
    await oli.start({ title: 'Well', due });
    await max.on('Well', 'claim');
    const seenBy = async (user) =>
      Promise.all(
        (await user.run('filter.list')).map(async ({ name }) => (await user.names({ filter: name })).join()),
      );
    assert.deepEqual(await seenBy(ida), ['Lake,Well', '', '', 'Lake', 'Lake', 'Lake']);
    assert.deepEqual(await seenBy(max), ['Lake,Well', 'Well', 'Lake,Well', 'Well', '', 'Lake']);
    assert.deepEqual(await seenBy(noa), ['Lake,Well', '', 'Lake,Well', '', '', 'Lake']);
    await assert.rejects(ida.names({ filter: 'Other' }), { status: 404 });
  });

  it('shares filters with those whom they permit', async (t) => {
    const { ida, max, noa } = await team(engine, t, titled);
    await ida.start({ title: 'Lake', due });
    await max.start({ title: 'Well', due });
    const filter = { name: 'Wells', query: { nameLike: 'wel' }, permissions: ['$uri:group:chemists'] };
    await max.run('filter.put', { ...filter, query: {} });
    await max.run('filter.put', filter);
    assert.deepEqual((await noa.run('filter.list')).slice(6), [filter]);
    assert.deepEqual(await noa.names({ filter: 'Wells' }), ['Well']);
    assert.deepEqual(await noa.names({ filter: 'Wells', nameLike: 'lake' }), []);
    await assert.rejects(ida.names({ filter: 'Wells' }), { status: 403 });

    for (const name of ['Wells', 'All Tasks', 'TODO']) await max.run('filter.delete', { name });
    assert.equal((await noa.run('filter.list')).length, 4);
    assert.deepEqual(await ida.names(), ['Lake']);
  });

  it('pages, the newest first', async (t) => {
    const { ida } = await team(engine, t, titled);
    for (const title of 'abcde') await ida.start({ title, due });
    const page = async (offset) =>
      (await ida.run('tasks', { offset, limit: 2 })).map(({ name }) => name).join('');
    assert.deepEqual(await Promise.all([0, '2', 4, 6].map(page)), ['ed', 'cb', 'a', '']);
    assert.equal(await ida.run('tasks.count'), 5);
  });

  it('finds tasks by criteria', async (t) => {
    const { ida, max } = await team(engine, t, titled);
    const processInstanceId = await ida.start({ title: 'Lake', due }, { businessKey: 'S-1' });
    await max.start({ title: 'Well', due: '2031-06-01T00:00:00Z' });
    for (const [query, names] of [
      [{ dueBefore: '2031-01-01T02:00:00+01:00' }, 'Lake'],
      [{ dueAfter: '2031-01-01T02:00:00+01:00', createdAfter: '2020-01-01' }, 'Well'],
      [{ processInstanceId, assignee: '' }, 'Lake'],
      [{ processInstanceBusinessKey: 'S-1', processDefinitionKey: 'lab_sample' }, 'Lake'],
      [{ startedBy: 'max', candidateUser: 'noa', candidateGroups: 'chemists,x' }, 'Well'],
      [{ candidateUser: 'oli' }, ''],
      [{ filter: 'Started by Me', startedBy: 'max' }, ''],
    ] as const) {
      assert.equal((await ida.names(query)).join(), names, JSON.stringify(query));
    }
    await assert.rejects(ida.names({ dueBefore: 'soon' }), /dueBefore/);
  });

  it('labels cards, and searches their words', async (t) => {
    const { ida, max } = await team(engine, t, titled);
    const tag = { path: `${APP}/workflow/sample`, name: 'showTaskTags', value: '{ "Place": "place" }' };
    await ida.context.run('property.tag.put', tag);
    await ida.run('definition.deploy', { propertyPath: tag.path });
    await ida.start({ title: 'Lake 100%', due, place: 'North Bay', ph: 7, secret: 'zinc' });
    await ida.start({ title: 'Well', due, place: 'South' });
    const cards = await max.run('tasks', { labels: { pH: 'ph' } });
    assert.deepEqual(
      cards.map(({ labels }) => labels),
      [{ Place: 'South' }, { Place: 'North Bay', pH: 7 }],
    );
    for (const [search, count] of Object.entries({
      LAKE: 1,
      'bay lake': 1,
      'bay well': 0,
      water: 2,
      '%': 1,
      _: 0,
      zinc: 0,
      [cards[0].id]: 1,
    })) {
      assert.equal(await max.run('tasks.count', { search }), count, search);
    }
  });
}
