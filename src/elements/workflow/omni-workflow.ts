import { property } from 'lit/decorators.js';
import type { Pack } from '../../core/i18n/messages.js';
import { LoadingElement } from '../loading/loading-element.js';
import type { TypedEvents } from '../typed-events.js';
import type { OmniWorkflowEventMap } from './events.js';
import { WorkflowLoader } from './workflow-loader.js';

/**
 * A BPMN diagram, to look at or to edit, deploy and start.
 *
 * @tagname omni-workflow
 *
 * @fires {CustomEvent<null>} load - The diagram is drawn.
 * @fires {CustomEvent<{ xml: string }>} change - The user changed the diagram, or imported another. It bubbles.
 * @fires {CustomEvent<{ xml: string; result: unknown }>} saved - The diagram was written to `output`.
 * @fires {CustomEvent<{ error: OmniError }>} error - A load, a write or a command failed.
 *
 * @attr {string} lang - The language of words and dates. The nearest `lang` unless given.
 *
 * @csspart base - All of the element.
 * @csspart toolbar - The editor's buttons.
 * @csspart canvas - The box that holds the diagram.
 * @csspart panel - The settings of the selected element.
 * @csspart instances - The running instances.
 * @csspart box - The bordered box around an input.
 * @csspart input - A text box or select.
 * @csspart notice - A message about the diagram.
 * @csspart button - Any button with text.
 * @csspart icon-button - Any button that shows only an icon.
 */
export class OmniWorkflow extends LoadingElement {
  /** The URI of the BPMN. */
  @property() input?: string;

  /** The URI that Save writes to. `input` unless given. */
  @property() output?: string;

  /** The id of a deployed definition, shown in place of `input`. */
  @property() definition?: string;

  /** The id of a process instance. The steps at which it waits are marked. */
  @property() instance?: string;

  /** Shows the diagram, and loads no editor. */
  @property({ type: Boolean }) readonly = false;

  /** @internal A new object each time, so that setting the first text again takes the edits back. */
  given?: { readonly xml: string | undefined };

  protected override readonly pack = async (): Promise<Pack> =>
    (await import('../../core/i18n/packs/workflow/index.js')).pack;

  /** @internal */
  protected readonly loader = new WorkflowLoader(this);

  /** The BPMN as it stands. Set it to show a diagram in place of `definition` and `input`. */
  @property({ attribute: false })
  set xml(xml: string | undefined) {
    this.given = { xml };
    this.requestUpdate();
  }

  get xml(): string | undefined {
    return this.loader.screen?.text.peek() ?? this.given?.xml;
  }

  /** Settles when the diagram has loaded, well or not. It never rejects. */
  get ready(): Promise<void> {
    return this.updateComplete.then(() => this.loader.settled()).then(() => this.loader.screen?.settled());
  }
}

export interface OmniWorkflow {
  addEventListener: TypedEvents<OmniWorkflowEventMap>;
  removeEventListener: TypedEvents<OmniWorkflowEventMap>;
}

declare global {
  interface HTMLElementTagNameMap {
    'omni-workflow': OmniWorkflow;
  }
}
