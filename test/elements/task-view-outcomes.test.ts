import { expect } from '@open-wc/testing';
import { eventually, object, text } from '../support/form.js';
import { refusal, task, TaskBackend } from '../support/task-backend.js';
import { mountTasks } from '../support/task-view.js';

const formFields = [{ id: 'remark', type: 'string' }];

async function inbox(rest = {}, answer = (_uri: string, reply: unknown) => reply, config = {}) {
  const backend = new TaskBackend(['a', 'b'].map((id) => task(id, { assignee: 'sam', ...rest })));
  const fetcher = async (uri: string, init: unknown) => answer(uri, await backend.fetcher(uri, init));
  const view = await mountTasks({ fetcher, task: 'a', config });
  const writes = () => backend.calls.map(([name]) => name).filter((name) => /add|complete|cancel/.test(name));
  const attach = async () => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['abc'], 'a.txt'));
    const input = Object.assign(await view.find('', '[type=file]'), { files: transfer.files });
    input.dispatchEvent(new Event('change'));
  };
  return { backend, view, writes, attach };
}

const asksBeforeUnload = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

describe('ending a task', () => {
  afterEach(async () => {
    for (const view of document.querySelectorAll('omni-task-view')) view.remove();
    await Promise.resolve();
    localStorage.clear();
  });

  for (const [kind, rest] of [
    ['no form', {}],
    ['a form', { formFields }],
  ] as const) {
    it(`sends the unsent comment first, and stays open if that fails, with ${kind}`, async () => {
      const { backend, view, writes, attach } = await inbox(rest);
      await view.write('.composer textarea', 'See the rota');
      await attach();
      backend.before = (name) => name === 'comment.add' && Promise.reject(refusal('status', 'No.', 403));
      await view.click(/^Complete/);
      await view.reads('[role=alert]', /comment was not sent/);
      await view.element.ready;
      backend.before = () => undefined;
      await view.click(/^Complete/);
      await view.lists('Task b');
      expect(writes()).to.deep.equal(['comment.add', 'comment.add', 'task.complete']);
      const [{ message, attachments }] = backend.comments;
      expect([message, attachments[0].name, view.all('.pane')]).to.deep.equal(['See the rota', 'a.txt', []]);
    });

    it(`takes a variable named "status" in the reply for data, with ${kind}`, async () => {
      const variables = { status: 'failed', success: false };
      const { view } = await inbox(rest, (uri, reply) => (uri.endsWith('complete') ? variables : reply));
      await view.click(/^Complete/);
      await view.sees('.outcome', ['“Task a” is completed.']);
      expect(view.events('saved').map(({ result }) => result)).to.deep.equal([variables]);
      expect(view.events('error')).to.be.empty;
    });

    it(`waits for the host's own write, and shows its failure, with ${kind}`, async () => {
      const { view, writes } = await inbox(rest);
      const replies = [() => Promise.reject(new Error('Ask Sue first.')), async () => 'done'];
      view.element.addEventListener('submit', (event: any) => event.respondWith(replies.shift()!()));
      await view.click(/^Complete/);
      const shown = 'formFields' in rest ? await view.form() : view;
      await eventually(() => expect(shown.alerts).to.contain('Ask Sue first.'));
      await view.click(/^Complete/);
      await view.sees('.outcome', ['“Task a” is completed.']);
      expect([view.events('saved').map(({ result }) => result), writes()]).to.deep.equal([['done'], []]);
    });
  }

  it('is not done when the reply says so and the task is still open', async () => {
    const { backend, view } = await inbox();
    const { fetcher } = backend;
    view.element.fetcher = async (uri: string, init: unknown) =>
      uri.endsWith('complete') ? { success: false, message: 'The books are closed.' } : fetcher(uri, init);
    await view.element.ready;
    await view.click(/^Complete/);
    await view.reads('[role=alert]', /not changed.*The books are closed/);
    expect(view.events('saved')).to.be.empty;
  });

  it('calls a command with no reply unknown, and folds its address away', async () => {
    const { backend, view } = await inbox();
    backend.before = (name) => name === 'task.complete' && Promise.reject(refusal('status', '/x: 504', 504));
    await view.click(/^Complete/);
    await view.reads('.notice-title', /not known whether/);
    expect(view.root.querySelector<HTMLElement>('[role=alert]')!.innerText).not.to.contain('504');
  });

  it('by cancelling sends the file first, and keeps the reason through a failure', async () => {
    const { backend, view, writes, attach } = await inbox();
    await attach();
    backend.before = (name) => name === 'task.cancel' && Promise.reject(refusal('status', 'No.', 500));
    await view.click(/^Cancel$/);
    await view.write('dialog input', 'twice');
    await view.click(/Cancel process/);
    await view.reads('[role=alert]', /not changed/);
    await view.element.ready;
    backend.before = () => undefined;
    await view.click(/^Cancel$/);
    await view.click(/Cancel process/);
    await view.lists('Task b');
    expect(writes()).to.deep.equal(['comment.add', 'task.cancel', 'task.cancel']);
    expect(backend.sent('task.cancel')[1].reason).to.equal('twice');
  });

  it('keeps a comment that was typed meanwhile on screen, and asks before it is dropped', async () => {
    const { backend, view } = await inbox();
    const reply = Promise.withResolvers();
    backend.before = (name) => name === 'task.complete' && reply.promise;
    await view.click(/^Complete/);
    await view.write('.composer textarea', 'Late');
    reply.resolve(undefined);
    await view.reads('[role=alert]', /no longer open.*still here/);
    await view.open('Task b');
    await view.click(/Keep editing/);
    expect((await view.find('', 'textarea')).value).to.equal('Late');
    await view.open('Task b');
    await view.click(/^Discard/);
    await view.sees('.pane h2', ['Task b']);
    expect(asksBeforeUnload()).to.be.false;
  });

  it('is not needed to keep a file, but the page asks before it goes', async () => {
    const { view, attach } = await inbox();
    expect(asksBeforeUnload()).to.be.false;
    await attach();
    await view.open('Task b');
    expect(asksBeforeUnload()).to.be.true;
    await view.open('Task a');
    await view.reads('.composer .file', /a\.txt/);
    await view.click(/^Comment/);
    await eventually(() => expect(asksBeforeUnload()).to.be.false);
  });

  it('sends no variable that the form has only read', async () => {
    const condition = { path: '$.order.total', compare: 'gt', value: 1000 };
    const reason = { ...text, metadata: { conditional_rendering: [{ action: 'show', condition }] } };
    const branch = {
      if: { properties: { rush: { const: true } }, required: ['rush'] },
      then: object({ by: text }),
    };
    const form = { schema: object({ reason }, branch) };
    const { backend, view } = await inbox({ variables: { order: { total: 5000 }, rush: true } }, undefined, {
      form,
    });
    await (await view.form()).type('/reason', 'Large');
    await (await view.form()).type('/by', 'Friday');
    await view.click(/^Complete/);
    await view.lists('Task b');
    const entries = { reason: 'Large', by: 'Friday' };
    expect([backend.sent('task.complete')[0].variables, view.events('submit')[0].data]).to.deep.equal([
      entries,
      entries,
    ]);
  });
});
