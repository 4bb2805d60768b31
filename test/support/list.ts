import { expect, fixture, html } from '@open-wc/testing';
import { click, eventually, FormUser, wordsOf } from './form.js';

/** Uses an `<omni-list>` as a person would. Its buttons, alerts and events are found as a form's are. */
export class ListUser extends FormUser {
  readonly clickedRows: unknown[] = [];

  constructor(element: any) {
    super(element);
    element.addEventListener('row-click', ({ detail }: CustomEvent) => this.clickedRows.push(detail.row));
  }

  get rows() {
    return [...this.root.querySelectorAll<HTMLTableRowElement>('tbody tr')];
  }

  get headings() {
    return [...this.root.querySelectorAll('th')].map(wordsOf);
  }

  shows(cells: string[], column = 0) {
    return eventually(() => expect(this.rows.map((row) => wordsOf(row.cells[column]))).to.deep.equal(cells));
  }

  async tick(label: string) {
    const labels = () => [...this.root.querySelectorAll(':popover-open label')];
    await click(
      await eventually(() => labels().find((found) => wordsOf(found) === label) ?? expect.fail(label)),
    );
  }

  /** The form in the dialog, once it has loaded. */
  async rowForm() {
    const form = new FormUser(await this.find('', 'dialog omni-form'));
    await form.element.ready;
    return form;
  }
}

export async function mountList(properties: object) {
  const user = new ListUser(Object.assign(document.createElement('omni-list'), properties));
  (await fixture(html`<div></div>`)).append(user.element);
  await user.element.ready;
  return user;
}
