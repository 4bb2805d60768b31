import { expect, fixture, html } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { click, eventually, FormUser, wordsOf } from './form.js';

/** Uses an `<omni-task-view>` as a person would. */
export class TaskUser extends FormUser {
  readonly selected: (string | null)[] = [];

  constructor(element: any) {
    super(element);
    element.addEventListener('task-select', ({ detail }: CustomEvent) =>
      this.selected.push(detail.task?.id ?? null),
    );
  }

  all(selector: string) {
    return [...this.root.querySelectorAll(selector)].map(wordsOf);
  }

  sees(selector: string, texts: string[]) {
    return eventually(() => expect(this.all(selector)).to.deep.equal(texts));
  }

  reads(selector: string, pattern: RegExp) {
    return eventually(() => expect(this.all(selector).join('\n')).to.match(pattern));
  }

  lists(...names: string[]) {
    return this.sees('.card .name', names);
  }

  offers(...labels: string[]) {
    return this.sees('.pane-head .actions button', labels);
  }

  async open(name: string) {
    const names = () => [...this.root.querySelectorAll('.card .name')];
    await click(await eventually(() => names().find((one) => wordsOf(one) === name) ?? expect.fail(name)));
    await this.element.ready;
  }

  async form(selector = '.pane omni-form') {
    const form = new FormUser(await this.find('', selector));
    await form.element.ready;
    return form;
  }

  async write(selector: string, text: string) {
    (await this.find('', selector)).focus();
    await sendKeys({ type: text });
  }
}

export async function mountTasks(properties: object) {
  const user = new TaskUser(Object.assign(document.createElement('omni-task-view'), properties));
  (await fixture(html`<div></div>`)).append(user.element);
  await user.element.ready;
  return user;
}
