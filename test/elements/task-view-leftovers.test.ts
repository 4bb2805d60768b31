import { expect } from '@open-wc/testing';
import { eventually, object, text } from '../support/form.js';
import { HUB_COMMANDS, refusal, task, TaskBackend } from '../support/task-backend.js';
import { mountTasks } from '../support/task-view.js';

const formFields = ['remark', 'given'].map((id) => ({ id, type: 'string' }));
const mine = { assignee: 'sam', formFields, variables: { given: 'As it was' } };
const config = { form: { schema: object({ remark: text }) } };
const keys = () => Object.keys(localStorage).sort();

async function inbox(offered?: string[], ids = ['a', 'b']) {
  const backend = new TaskBackend(
    ids.map((id) => task(id, mine)),
    offered,
  );
  const view = await mountTasks({ fetcher: backend.fetcher, task: 'a', config });
  const reload = async (properties = {}) => {
    for (const shown of document.querySelectorAll('omni-task-view')) shown.remove();
    return mountTasks({ fetcher: backend.fetcher, ...properties });
  };
  return { backend, view, reload };
}

afterEach(async () => {
  for (const view of document.querySelectorAll('omni-task-view')) view.remove();
  await Promise.resolve();
  localStorage.clear();
});

describe('the draft of a task that has ended', () => {
  it('is shown after a reload, under no id, and goes only when the user agrees', async () => {
    const { backend, view, reload } = await inbox();
    await (await view.form()).type('/remark', 'Enjoy');
    await view.write('.composer textarea', 'Psst');
    backend.tasks.shift();
    const again = await reload({ task: 'a' });
    await again.sees('.pane :is(h2, dt, dd)', ['Task', 'remark', 'Enjoy', 'Comments', 'Psst']);
    await again.reads('[role=alert]', /no longer open.*still here/);
    await again.open('Task b');
    await again.click(/Keep editing/);
    expect(keys()).to.deep.equal(['omni-comment:task:sam:a:', 'omni-draft:task:sam:a:']);
    await again.click(/^Close/);
    (await again.find('', 'dialog .primary')).click();
    await again.sees('.pane, .notice', []);
    expect(keys()).to.deep.equal([]);
  });

  it('is pointed out once the host has left the task that the page began with', async () => {
    const { backend, view, reload } = await inbox();
    await view.write('.composer textarea', 'Psst');
    backend.tasks.shift();
    const again = await reload({ task: 'a' });
    again.element.task = undefined;
    await again.click(/^Show/);
    await again.sees('dd', ['Psst']);
  });

  for (const offered of [undefined, HUB_COMMANDS]) {
    it(`is pointed out to its user, though no card leads to it, on ${offered ? 'a hub' : 'a whole backend'}`, async () => {
      const { backend, view, reload } = await inbox(offered);
      await (await view.form()).type('/remark', 'Enjoy');
      backend.tasks.shift();
      backend.user = { username: 'sue' };
      const again = await reload();
      await again.element.reload();
      expect(again.all('.notice')).to.be.empty;
      backend.user = { username: 'sam' };
      await again.element.reload();
      await again.reads('.column .notice', /no longer open is still here/);
      await again.click(/^Show/);
      await again.sees('dd, .column .notice', ['Enjoy']);
      await again.open('Task b');
      (await again.find('', 'dialog .primary')).click();
      await again.sees('.pane h2, .column .notice', ['Task b']);
      expect(keys()).to.deep.equal([]);
    });
  }

  it('goes unasked if it holds nothing, but not a newer version’s, nor one whose task is unknown or open', async () => {
    const { backend, view } = await inbox();
    const draft = (version: number) =>
      JSON.stringify({ version, data: { a: 1 }, base: { a: 1 }, carried: [], typed: [] });
    for (const [id, version] of Object.entries({ b: 2, down: 2, empty: 2, newer: 99 }))
      localStorage.setItem(`omni-draft:task:sam:${id}:`, draft(version));
    backend.before = (_, { taskId }) => taskId === 'down' && Promise.reject(refusal('network', 'Down.'));
    view.element.config = { pageSize: 1 };
    await eventually(() =>
      expect(keys().map((key) => key.split(':')[3])).to.deep.equal(['b', 'down', 'newer']),
    );
    expect(view.all('.notice')).to.be.empty;
  });

  it('keeps the comment that another tab has stored', async () => {
    const { view } = await inbox();
    localStorage.setItem('omni-comment:task:sam:a:', JSON.stringify({ version: 1, text: 'Elsewhere' }));
    await view.click(/^Complete/);
    await view.click(/^Show/);
    await view.sees('dd', ['Elsewhere']);
  });
});

describe('a comment that got no reply', () => {
  for (const hasArrived of [true, false]) {
    it(`is in the thread once after completing, if it has ${hasArrived ? '' : 'not '}arrived`, async () => {
      const { backend, view } = await inbox();
      const comment = { author: 'sam', message: 'Again', attachments: [] };
      backend.comments.push(comment);
      await view.element.reload();
      await view.reads('.comment', /Again/);
      backend.before = (name) => {
        if (name !== 'comment.add') return;
        backend.before = () => undefined;
        if (hasArrived) backend.comments.push(comment);
        throw refusal('status', 'Timed out.', 504);
      };
      await view.write('.composer textarea', 'Again');
      await view.click(/^Comment/);
      if (hasArrived) await view.sees('.comment .prose, [role=alert]', ['Again', 'Again']);
      else await view.reads('[role=alert]', /not known/);
      await view.click(/^Complete/);
      await view.lists('Task b');
      expect(backend.comments).to.have.length(2);
    });
  }
});

describe('a notice', () => {
  const MANY = [...'abcdefghijklmn'];
  const isInSight = (view: any, selector: string) =>
    eventually(() => {
      const notice = view.root.querySelector(selector);
      const { left, top, bottom, width } = notice.getBoundingClientRect();
      for (const y of [top + 3, bottom - 3])
        expect(notice.contains(view.root.elementFromPoint(left + width / 2, y))).to.be.true;
    });

  async function tall(style: string) {
    const { backend, view } = await inbox(undefined, MANY);
    backend.comments = MANY.map((message) => ({ author: 'sue', message, attachments: [] }));
    view.element.style.cssText = style;
    await view.element.reload();
    await view.reads('.comment', /sue/);
    await view.write('.composer textarea', 'Hm');
    return { backend, view };
  }

  for (const [kind, style] of [
    ['page', 'width: 360px; height: auto'],
    ['pane', 'width: 780px; height: 400px'],
  ]) {
    it(`of a cancelled task is in sight where the ${kind} scrolls, and leaves the focus`, async () => {
      const { backend, view } = await tall(style);
      backend.tasks.shift();
      backend.announce();
      await isInSight(view, '[role=alert]');
      expect(view.root.activeElement?.localName).to.equal('textarea');
    });

    it(`of the completion is in sight where the ${kind} scrolls`, async () => {
      const { view } = await tall(style);
      await (await view.form()).element.submit();
      await view.lists(...MANY.slice(1).map((id) => `Task ${id}`));
      await isInSight(view, '.outcome p');
    });
  }

  it('does not take the reader from another part of the page', async () => {
    const { backend, view } = await inbox();
    view.element.style.marginTop = '300vh';
    scrollTo(0, 0);
    backend.tasks.shift();
    await view.element.reload();
    await view.reads('.pane .notice', /no longer open/);
    await new Promise(requestAnimationFrame);
    expect(scrollY).to.equal(0);
  });
});
