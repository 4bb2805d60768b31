import { css, html } from 'lit';
import { property } from 'lit/decorators.js';
import type { Pack } from '../../core/i18n/messages.js';
import { LoadingElement } from '../loading/loading-element.js';
import type { TypedEvents } from '../typed-events.js';
import type { OmniTaskViewEventMap } from './events.js';
import { TaskLoader } from './task-loader.js';

/**
 * An inbox of workflow tasks, with the open task's form beside it.
 *
 * @tagname omni-task-view
 *
 * @fires {CustomEvent<null>} load - The first page of tasks is drawn.
 * @fires {CustomEvent<{ task: Task | null }>} task-select - The user opened a task, or left it.
 * @fires {CustomEvent<{ error: OmniError; task?: Task }>} error - A load or a command failed.
 * @fires {CustomEvent<ChangeDetail & { task: Task }>} change - From the task's form.
 * @fires {CustomEvent<MappingDetail & { task: Task }>} mapping - From the task's form.
 * @fires {CustomEvent<SubmitDetail & { task: Task }>} submit - The task is about to be completed. Give `respondWith` a promise to do that yourself.
 * @fires {CustomEvent<{ data: Json; result: unknown; task: Task }>} saved - The task was completed.
 * @fires {CustomEvent<{ id: string; path: string; task: Task }>} navigate - From the task's form.
 *
 * @attr {string} lang - The language of words and dates. The nearest `lang` unless given.
 *
 * @slot config - A `<script type="application/json">` that holds the config.
 * @slot actions - Your own buttons, beside those of the open task.
 * @slot empty - Takes the place of "No open tasks".
 *
 * @csspart base - All of the view.
 * @csspart toolbar - The title, the filter and the search box.
 * @csspart list - The column of cards.
 * @csspart card - The card of one task.
 * @csspart badge - A label on a card.
 * @csspart pager - The count of tasks and the buttons to other pages.
 * @csspart task - The open task.
 * @csspart actions - The buttons of the open task.
 * @csspart form - The `<omni-form>` of the open task.
 * @csspart comments - The comments on its process.
 * @csspart box - The bordered box around an input.
 * @csspart input - A text box or select.
 * @csspart notice - A message about the list or the open task.
 * @csspart button - Any button with text.
 * @csspart icon-button - Any button that shows only an icon.
 */
export class OmniTaskView extends LoadingElement {
  // Cards and task scroll side by side. On a phone, the page scrolls.
  static override styles = [
    LoadingElement.styles,
    css`
      @media screen and (min-width: 46em) {
        :host {
          height: clamp(30em, 85vh, 64em);
        }
      }

      .root {
        height: 100%;
      }
    `,
  ];

  /** The title, filters, card labels and default form: a URI, JSON text or an object. */
  @property() config?: string | object;

  /** The URI of an array of tasks, in place of `workflow.tasks`. */
  @property() input?: string;

  /** The name of the filter in force. It follows the user's choice. */
  @property() filter?: string;

  /** The id of the open task. It follows the user's choice. */
  @property() task?: string;

  protected override readonly pack = async (): Promise<Pack> =>
    (await import('../../core/i18n/packs/tasks/index.js')).pack;

  /** @internal */
  protected readonly loader = new TaskLoader(this);

  /** Settles when the tasks, and the open one with its form, have loaded, well or not. It never rejects. */
  get ready(): Promise<void> {
    return this.updateComplete.then(() => this.loader.settled());
  }

  /** Fetches the tasks again. Filter, search, page and what was typed stay. */
  reload(): Promise<void> {
    this.loader.reload();
    return this.ready;
  }

  protected override content(): unknown {
    return html`${this.sourceSlot('config')}${super.content()}`;
  }
}

export interface OmniTaskView {
  addEventListener: TypedEvents<OmniTaskViewEventMap>;
  removeEventListener: TypedEvents<OmniTaskViewEventMap>;
}

declare global {
  interface HTMLElementTagNameMap {
    'omni-task-view': OmniTaskView;
  }
}
