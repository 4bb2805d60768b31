import { expect, fixture, html } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import '/dist/omni.js';

export const object = (properties: object, rest = {}) => ({ type: 'object', properties, ...rest });
export const text = { type: 'string' };

export const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** Runs `check` until it stops throwing. */
export async function eventually<T>(check: () => T | Promise<T>, patience = 4000): Promise<T> {
  for (const end = Date.now() + patience; ; await pause(20)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

/** A click with the real mouse. */
export async function click(element: Element) {
  // Where script places a popup, it is see-through until it stands in its place.
  const popup = element.closest<HTMLElement>('.popup');
  if (popup) await eventually(() => expect(popup.style.opacity).to.equal(''));
  element.scrollIntoView({ block: 'center' });
  const { x, y, width, height } = element.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
}

export async function press(...keys: string[]) {
  for (const key of keys) await sendKeys({ press: key });
}

export const wordsOf = (element?: Element | null) => element?.textContent?.replace(/\s+/g, ' ').trim() ?? '';

/** Uses an `<omni-form>` as a person would: with real keys and clicks, by what is on screen. */
export class FormUser {
  private readonly seen: { type: string; detail: any }[] = [];

  constructor(readonly element: any) {
    for (const type of ['load', 'change', 'mapping', 'submit', 'saved', 'error']) {
      element.addEventListener(type, ({ detail }: CustomEvent) => this.seen.push({ type, detail }));
    }
  }

  get root(): ShadowRoot {
    return this.element.shadowRoot;
  }

  /** The path of the field that has the focus. */
  get focusedPath() {
    return this.root.activeElement?.closest<HTMLElement>('[data-path]')?.dataset.path;
  }

  get alerts() {
    return [...this.root.querySelectorAll('[role=alert]')].map(wordsOf).join('\n');
  }

  events(type: string) {
    return this.seen.filter((event) => event.type === type).map(({ detail }) => detail);
  }

  field(path: string) {
    return this.root.querySelector<HTMLElement>(`[data-path="${CSS.escape(path)}"]`);
  }

  /** Waits for the first match in a field, or in the whole form for the path ''. */
  find<T extends HTMLElement = HTMLInputElement>(path: string, selector = 'input, textarea, select') {
    return eventually(() => {
      const found = (path ? this.field(path) : this.root)?.querySelector<T>(selector);
      expect(Boolean(found), `${selector} in "${path}"`).to.be.true;
      return found!;
    });
  }

  /** The message that a field itself shows. */
  errorAt(path: string) {
    return wordsOf(this.field(path)?.querySelector(':scope > [part=error]'));
  }

  buttons(name: RegExp) {
    const nameOf = (button: Element) => button.getAttribute('aria-label') ?? wordsOf(button);
    return [...this.root.querySelectorAll('button')].filter((button) => name.test(nameOf(button)));
  }

  async click(name: RegExp, nth = 0) {
    await eventually(() => expect(Boolean(this.buttons(name).at(nth)), `a button named ${name}`).to.be.true);
    await click(this.buttons(name).at(nth)!);
  }

  /** Replaces the text of a field, and leaves it. */
  async type(path: string, typed: string, { leave = true } = {}) {
    const input = await this.find(path, 'input, textarea');
    input.focus();
    input.select();
    await press('Delete');
    if (typed) await sendKeys({ type: typed });
    if (leave) input.blur();
    await pause();
  }

  async toggle(path: string) {
    await click(await this.find(path, 'input'));
  }

  /** Picks from a native select, whose list no test can click in. */
  async choose(path: string, label: string) {
    const select = await this.find<HTMLSelectElement>(path, 'select');
    const index = [...select.options].findIndex((option) => wordsOf(option) === label);
    expect(index, `an option "${label}"`).to.be.at.least(0);
    select.selectedIndex = index;
    select.dispatchEvent(new Event('change', { bubbles: true }));
  }

  holds(data: unknown) {
    return eventually(() => expect(this.element.data).to.deep.equal(data));
  }

  async faults(): Promise<string[]> {
    return (await this.element.validate()).map(({ path }: { path: string }) => path).sort();
  }
}

/** Puts a form into the page for the length of one test, and waits for its first screen. */
export async function mountForm(properties: object, attributes: Record<string, string> = {}) {
  const element = Object.assign(document.createElement('omni-form'), properties);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  const user = new FormUser(element);
  (await fixture(html`<div></div>`)).append(element);
  await user.element.ready;
  return user;
}
