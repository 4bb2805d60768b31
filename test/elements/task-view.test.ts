import { expect } from '@open-wc/testing';
import { eventually, pause, press } from '../support/form.js';
import { HUB_COMMANDS, refusal, task, TaskBackend } from '../support/task-backend.js';
import { mountTasks } from '../support/task-view.js';

const many = (count: number) => Array.from({ length: count }, (_, index) => task(String(index)));
const three = () => [task('a'), task('b', { assignee: 'sam' }), task('c', { assignee: 'sue' })];

describe('the cards of a task view', () => {
  it('show labels as text, and mark what is overdue', async () => {
    const labels = { Approved: false, Who: '<b>Eve</b>', Absent: null };
    const { fetcher } = new TaskBackend([
      task('a', { labels, due: '2001-01-01T10:00:00.000+0100' }),
      task('b', { due: '2999-01-01' }),
    ]);
    const view = await mountTasks({ fetcher });
    await view.sees('.badge', ['Approved No', 'Who <b>Eve</b>']);
    await view.sees('.overdue', ['Overdue: Jan 1, 2001']);
    await view.reads('.card', /Due Jan 1, 2999/);
    expect(view.events('load')).to.have.length(1);
  });

  it('are paged, filtered and searched by a backend that can', async () => {
    const backend = new TaskBackend(many(5000));
    const view = await mountTasks({
      fetcher: backend.fetcher,
      config: { pageSize: 2, labels: { Days: 'days' } },
    });
    await view.click(/Last page/);
    await view.lists('Task 4998', 'Task 4999');
    await view.write('.search input', 'k 4321');
    await view.lists('Task 4321');
    expect(backend.sent('tasks').at(-1)).to.deep.equal({
      filter: 'All Tasks',
      search: 'k 4321',
      offset: 0,
      limit: 2,
      labels: { Days: 'days' },
    });
    expect(backend.sent('tasks').map(({ limit }) => limit)).not.to.include(undefined);
    await view.choose('', 'Assigned to Me');
    await view.reads('.emptiness', /Nothing matches/);
    expect(view.element.filter).to.equal('Assigned to Me');
  });

  it('are paged, filtered and searched in the page for a backend that cannot', async () => {
    const tasks = [task('z', { name: 'Zoë', assignee: 'sam', variables: { days: 4 } }), ...many(5000)];
    const backend = new TaskBackend(tasks, HUB_COMMANDS);
    const view = await mountTasks({
      fetcher: backend.fetcher,
      config: { pageSize: 2, labels: { Days: 'days' } },
    });
    await view.sees('option', ['All Tasks', 'Assigned to Me', 'TODO']);
    await view.sees('.badge', ['Days 4']);
    await view.choose('', 'TODO');
    await view.lists('Task 0', 'Task 1');
    view.element.filter = 'All Tasks';
    await view.write('.search input', 'zoe');
    await view.lists('Zoë');
    expect(backend.sent('tasks')).to.deep.equal([{}]);
  });

  it('work with a server that answers 404 to the commands that it lacks', async () => {
    const backend = new TaskBackend(three(), HUB_COMMANDS);
    backend.before = (name) => HUB_COMMANDS.includes(name) || Promise.reject(refusal('status', 'No.', 404));
    const view = await mountTasks({ fetcher: backend.fetcher });
    await view.open('Task a');
    await view.click(/^Claim/);
    await view.offers('Complete');
    expect(view.alerts).to.equal('');
  });

  it('show the answer to the latest question, however late an earlier one comes', async () => {
    const backend = new TaskBackend(three());
    const view = await mountTasks({ fetcher: backend.fetcher });
    let release!: () => void;
    const held = new Promise<void>((resolve) => (release = resolve));
    backend.before = (name, { filter }) => name === 'tasks' && filter === 'TODO' && held;
    await view.choose('', 'TODO');
    await eventually(() => expect(backend.sent('tasks').at(-1).filter).to.equal('TODO'));
    await view.choose('', 'Assigned to Me');
    await view.lists('Task b');
    release();
    await pause(20);
    await view.lists('Task b');
  });

  it('offer the filters of the config, and name one that does not exist', async () => {
    const filters = [
      { name: 'Sue’s', query: { assignee: 'sue' } },
      { name: 'Secret', query: {}, permissions: ['admin'] },
      'TODO',
    ];
    const view = await mountTasks({ fetcher: new TaskBackend(three()).fetcher, config: { filters } });
    await view.sees('option', ['Sue’s', 'TODO']);
    await view.lists('Task c');
    view.element.filter = 'Nope';
    await view.reads('[role=alert]', /no filter "Nope".*"TODO"/);
  });

  it('are walked by arrow keys and opened by Enter', async () => {
    const view = await mountTasks({ fetcher: new TaskBackend(three()).fetcher });
    (await view.find('', '.card')).focus();
    await press('End', 'ArrowUp', 'Enter');
    await view.sees('[aria-selected=true] .name', ['Task b']);
    expect([view.selected, view.element.task]).to.deep.equal([['b'], 'b']);
  });

  it('give way to the task in a narrow view, with a way back', async () => {
    const view = await mountTasks({ fetcher: new TaskBackend(three()).fetcher, style: 'width: 340px' });
    await view.open('Task b');
    expect((await view.find('', '.card')).checkVisibility()).to.be.false;
    expect(view.root.activeElement?.localName).to.equal('h2');
    await view.click(/Back/);
    expect(view.root.activeElement?.textContent).to.contain('Task b');
    expect(view.selected).to.deep.equal(['b', null]);
  });

  it('offer a retry when the engine is down', async () => {
    const backend = new TaskBackend(three());
    backend.before = () => Promise.reject(refusal('network', 'The engine does not answer.'));
    const view = await mountTasks({ fetcher: backend.fetcher });
    expect(view.alerts).to.match(/workflow\..*does not answer/);
    expect([view.events('error').length, view.events('load').length]).to.deep.equal([1, 0]);
    backend.before = () => undefined;
    await view.click(/Try again/);
    await view.lists('Task a', 'Task b', 'Task c');
    expect(view.alerts).to.equal('');
  });

  it('name the fault in a config or in a list of tasks', async () => {
    const backend = new TaskBackend([]);
    backend.documents['/tasks'] = [task('a'), { name: 'No id' }];
    const { fetcher } = backend;
    expect((await mountTasks({ fetcher, config: { filters: [7] } })).alerts).to.contain('config#/filters/0');
    expect((await mountTasks({ fetcher, input: '/tasks' })).alerts).to.contain(
      '/tasks#/1: a task needs an "id"',
    );
  });

  it('follow the backend, and stop when removed', async () => {
    const backend = new TaskBackend([]);
    const view = await mountTasks({ fetcher: backend.fetcher });
    await view.sees('slot[name=empty]', ['No open tasks']);
    backend.tasks.push(task('new'));
    for (let count = 0; count < 100; count++) backend.announce();
    await view.lists('Task new');
    await view.element.ready;
    expect(backend.sent('tasks')).to.have.length(3);
    view.element.remove();
    await pause();
    expect(backend.listeners.size).to.equal(0);
  });

  it('are read again on returning to the tab, where the backend tells of no change', async () => {
    const backend = new TaskBackend([], HUB_COMMANDS);
    const view = await mountTasks({ fetcher: backend.fetcher });
    backend.tasks.push(task('a'));
    document.dispatchEvent(new Event('visibilitychange'));
    await view.lists('Task a');
    backend.tasks.push(task('b'));
    await view.click(/Refresh/);
    await view.lists('Task a', 'Task b');
  });

  it('have an advanced search for those with its role, who may keep it as a filter', async () => {
    const backend = new TaskBackend(three());
    const view = await mountTasks({ fetcher: backend.fetcher });
    expect(view.buttons(/Advanced/).length).to.equal(0);
    backend.user.roles = ['CAN_FTR_workflow_tasksearch'];
    await view.element.reload();
    await view.click(/Advanced search/);
    await (await view.form('dialog omni-form')).type('/assignee', 'sue');
    await view.click(/^Search$/);
    await view.lists('Task c');

    await view.click(/Advanced search/);
    await (await view.form('dialog omni-form')).type('/saveAs', 'Hers');
    await view.click(/^Search$/);
    await view.sees('option:checked', ['Hers']);
    expect(backend.sent('filter.put')).to.deep.equal([{ name: 'Hers', query: { assignee: 'sue' } }]);
    await view.click(/Delete Hers/);
    await view.click(/^Delete$/);
    await view.sees('option:checked', ['All Tasks']);
    expect([view.events('change'), view.events('error')]).to.deep.equal([[], []]);
  });

  it('speak the language of the page', async () => {
    const view = await mountTasks({ fetcher: new TaskBackend([]).fetcher, lang: 'de' });
    await view.sees('h2, option:checked', ['Aufgaben', 'Alle Aufgaben']);
  });
});
