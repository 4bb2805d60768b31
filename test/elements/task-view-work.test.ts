import { expect } from '@open-wc/testing';
import { mockApi } from '../support/api.js';
import { eventually, object, text } from '../support/form.js';
import { HUB_COMMANDS, refusal, task, TaskBackend } from '../support/task-backend.js';
import { mountTasks } from '../support/task-view.js';

const APP = '$uri:property:global/app/hr';
const formKey = 'global/app/hr/form/review';
const variables = { days: 4, secret: 'x', piwf_appName: 'hr' };

async function inbox(assignee: string | null, offered?: string[], properties = {}) {
  const tasks = ['a', 'b'].map((id) => task(id, { formKey, variables, assignee }));
  const backend = new TaskBackend(tasks, offered);
  backend.documents = {
    [`${APP}/form/review`]: { input: '/ignored', output: '/ignored' },
    [`${APP}/schema/review`]: object(
      { days: { type: 'integer', readOnly: true }, approved: { type: 'boolean' }, remark: text },
      { required: ['remark'], additionalProperties: false },
    ),
  };
  const view = await mountTasks({ fetcher: backend.fetcher, task: 'a', ...properties });
  return { backend, view, form: await view.form() };
}

describe('the open task', () => {
  afterEach(async () => {
    for (const view of document.querySelectorAll('omni-task-view')) view.remove();
    await Promise.resolve();
    localStorage.clear();
  });

  for (const [kind, offered] of [['a whole backend'], ['a hub', HUB_COMMANDS]] as [string, string[]?][]) {
    it(`is read-only until claimed, and completes with its own fields, on ${kind}`, async () => {
      const { backend, view, form } = await inbox(null, offered);
      await view.offers('Claim', ...(offered ? [] : ['Assign']));
      expect(form.element.readonly).to.be.true;
      await view.click(/^Claim/);
      await view.click(/^Complete/);
      await eventually(() => expect(form.errorAt('/remark')).to.contain('required'));
      await form.type('/remark', 'ok');
      await view.click(/^Complete/);
      await view.lists('Task b');
      const sent = { approved: false, remark: 'ok' };
      expect(backend.sent('task.complete')).to.deep.equal([{ taskId: 'a', variables: sent }]);
      await view.sees('.outcome', ['“Task a” is completed.']);
      const tasksOf = (type: string) => [...new Set(view.events(type).map((detail) => detail.task.id))];
      expect(['change', 'submit', 'saved', 'error'].map(tasksOf)).to.deep.equal([['a'], ['a'], ['a'], []]);
      expect([view.all('.pane'), Object.keys(localStorage)]).to.deep.equal([[], []]);
    });

    it(`says who took it or that it is finished, and keeps what was typed, on ${kind}`, async () => {
      const { backend, view, form } = await inbox('sam', offered);
      await form.type('/remark', 'mine');
      backend.tasks[0].assignee = 'sue';
      await view.click(/^Complete/);
      await view.reads('[role=alert]', /assigned to sue.*still here/);
      expect(view.events('error').map(({ error }) => error.code)).to.deep.equal(['conflict']);
      await eventually(() => expect(form.buttons(/Try again|anyway/).length).to.equal(0));
      backend.tasks.shift();
      await view.element.reload();
      await view.reads('[role=alert]', /no longer open/);
      await view.offers();
      expect((await view.form()).element.data.remark).to.equal('mine');
    });
  }

  it('keeps what was typed through a refresh, another task and a reload, for that task and user only', async () => {
    const { backend, view, form } = await inbox('sam');
    await view.write('.composer textarea', 'hm');
    await form.type('/remark', 'mine', { leave: false });
    await view.element.reload();
    expect(form.focusedPath).to.equal('/remark');
    await view.open('Task b');
    await (await view.form()).holds({ days: 4 });
    expect((await view.find('', 'textarea')).value).to.equal('');
    await view.open('Task a');
    await (await view.form()).holds({ days: 4, remark: 'mine' });

    view.element.remove();
    const again = await mountTasks({ fetcher: backend.fetcher, task: 'a' });
    await (await again.form()).holds({ days: 4, remark: 'mine' });
    expect((await again.find('', 'textarea')).value).to.equal('hm');
    backend.user = { username: 'sue' };
    await again.element.reload();
    await (await again.form()).holds({ days: 4 });
    expect((await again.find('', 'textarea')).value).to.equal('');
  });

  it('tells of variables that change while the user types, and shows them under the entries', async () => {
    const { backend, view, form } = await inbox('sam');
    await form.type('/remark', 'mine');
    backend.tasks[0].variables = { ...variables, days: 9 };
    await view.element.reload();
    await view.reads('.pane [role=status]', /has changed since you began/);
    await form.holds({ days: 4, remark: 'mine' });
    view.root.querySelector<HTMLElement>('.pane [role=status] button')!.click();
    await view.element.ready;
    await (await view.form()).holds({ days: 9, remark: 'mine' });
    expect(view.all('.pane [role=status]').join()).not.to.contain('has changed');
    await view.click(/^Complete/);
    await view.lists('Task b');
    expect(backend.sent('task.complete')[0].variables).to.deep.equal({ approved: false, remark: 'mine' });
  });

  it('stays open when completing fails, and can be tried again', async () => {
    const { backend, view, form } = await inbox('sam');
    await form.type('/remark', 'ok');
    backend.before = (name) => name === 'task.complete' && Promise.reject(refusal('workflow', 'No "boss".'));
    await view.click(/^Complete/);
    await eventually(() => expect(form.alerts).to.contain('No "boss".'));
    backend.before = () => undefined;
    await form.click(/Try again/);
    await view.lists('Task b');
  });

  it('says so when another was quicker to claim it', async () => {
    const { backend, view } = await inbox(null);
    backend.tasks[0].assignee = 'sue';
    await view.click(/^Claim/);
    await view.reads('[role=alert]', /sue has claimed it/);
    await view.offers('Assign');
  });

  it('is given back, assigned and cancelled', async () => {
    const { backend, view } = await inbox('sam');
    await view.click(/^Unclaim/);
    await view.offers('Claim', 'Assign');
    await view.element.ready;
    await view.click(/^Assign/);
    await view.click(/Sue Okafor/);
    await view.reads('.hint', /assigned to sue/);
    await view.open('Task b');
    await view.click(/^Cancel$/);
    await view.write('dialog input', 'twice');
    await view.click(/Cancel process/);
    await view.lists('Task a');
    expect(backend.sent('task.cancel')).to.deep.equal([{ taskId: 'b', reason: 'twice' }]);
  });

  it('takes comments with files from anyone, and keeps one that was not sent', async () => {
    const { backend, view } = await inbox('sue');
    await view.write('.composer textarea', '<i>Hi');
    const transfer = new DataTransfer();
    transfer.items.add(new File(['abc'], 'a.txt', { type: 'text/plain' }));
    transfer.items.add(new File([new Uint8Array(10_000_001)], 'huge.bin'));
    Object.assign(await view.find('', '[type=file]'), { files: transfer.files }).dispatchEvent(
      new Event('change'),
    );
    await view.reads('[role=alert]', /huge.bin was not added/);
    backend.before = (name) => name === 'comment.add' && Promise.reject(refusal('network', 'Down.'));
    await view.click(/^Comment/);
    await view.reads('[role=alert]', /not sent/);
    backend.before = () => undefined;
    await view.click(/^Comment/);
    await view.reads('.comment', /sam.*<i>Hi.*a\.txt/);
    expect(backend.comments[0].attachments).to.deep.equal([
      {
        name: 'a.txt',
        contentLength: 3,
        contentType: 'text/plain',
        contentEncoding: 'base64',
        content: 'YWJj',
      },
    ]);
    expect((await view.find('', 'textarea')).value).to.equal('');
  });

  it('draws a simple form, and the variables of a task that has none', async () => {
    const formFields = [{ id: 'days', label: 'Days', type: 'long' }];
    const backend = new TaskBackend([
      task('a', { assignee: 'sam', formFields }),
      task('b', { assignee: 'sam', variables }),
    ]);
    const view = await mountTasks({ fetcher: backend.fetcher, task: 'a' });
    await (await view.form()).type('/days', '7');
    await view.click(/^Complete/);
    await view.lists('Task b');
    await view.open('Task b');
    await view.sees('dt, dd', ['days', '4', 'secret', 'x']);
    await view.click(/^Complete/);
    await view.lists();
    expect(backend.sent('task.complete').map((body) => body.variables)).to.deep.equal([{ days: 7 }, {}]);
  });

  it('cannot be completed while its form is missing', async () => {
    const { fetcher } = new TaskBackend([task('a', { assignee: 'sam', formKey })]);
    const view = await mountTasks({ fetcher, task: 'a' });
    expect(view.alerts).to.contain(formKey);
    await view.offers('Unclaim', 'Assign', 'Cancel');
  });

  it('may be the host’s own, with no backend at all', async () => {
    const api = await mockApi({
      '/view.json': { json: { input: 'tasks', form: { schema: 'note.json' }, labels: { Note: 'note' } } },
      '/note.json': { json: object({ note: text }) },
      '/tasks': [{ json: [{ id: 1, name: 'Call', variables: { note: 'soon' } }] }, { json: [] }],
    });
    const view = await mountTasks({ config: api.url('/view.json') });
    view.element.addEventListener('submit', (event: Event) => event.preventDefault());
    await view.sees('.badge', ['Note soon']);
    await view.open('Call');
    await (await view.form()).type('/note', 'done');
    await view.click(/^Complete/);
    await eventually(() =>
      expect(view.events('submit').map(({ data }) => data)).to.deep.equal([{ note: 'done' }]),
    );
    await view.element.reload();
    await view.sees('.pane, .card', []);
    expect(view.events('error')).to.be.empty;
  });

  it('makes its diagram only when asked to, and where the backend has one', async () => {
    const hub = await inbox('sam', HUB_COMMANDS);
    await eventually(() => expect(hub.backend.sent('definition.xml')).to.have.length(1));
    await hub.view.offers('Complete');
    hub.view.element.remove();
    const { backend, view } = await inbox('sam');
    backend.diagram = { xml: '<definitions/>' };
    await view.element.reload();
    await view.sees('omni-workflow', []);
    await view.click(/Diagram/);
    await view.find('', 'omni-workflow[definition="hr_leave:1:x"][instance=p-a][readonly]');
  });
});
