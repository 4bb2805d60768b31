import { signal } from '@preact/signals-core';
import { OmniError, toOmniError } from '../../core/errors.js';
import { sameJson, type JsonObject } from '../../core/json.js';
import { commandUri } from '../../core/tasks/client.js';
import { loadTaskForm, withDocument, type TaskForm } from '../../core/tasks/task-form.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import type { TaskDetails } from '../../core/workflow/commands.js';
import type { OmniForm } from '../form/omni-form.js';
import type { Workplace } from './workplace.js';

const OUTPUT = commandUri('workflow.task.complete');

export async function embedForm(
  place: Workplace,
  task: TaskDetails,
  signal: AbortSignal,
): Promise<EmbeddedForm | undefined> {
  const { config, client } = place.screen;
  const form = await loadTaskForm(task, config, { fetcher: client.fetcher(), signal });
  return form && new EmbeddedForm(place, form, task);
}

/** The `<omni-form>` of one task. Its write completes the task, so a draft lasts until that has succeeded. */
export class EmbeddedForm {
  readonly element: OmniForm = document.createElement('omni-form');
  readonly isEdited = signal(false);
  /** It shows variables that another step has changed since. */
  readonly isOutdated = signal(false);
  private given: JsonObject;

  constructor(
    private readonly place: Workplace,
    readonly form: TaskForm,
    task: TaskDetails,
  ) {
    const { element } = this;
    this.given = form.dataFrom(task.variables);
    Object.assign(element, {
      config: form.config.uri ?? form.config.value,
      data: this.given,
      output: OUTPUT,
      method: 'post',
      draft: place.draftName,
      readonly: !place.task.may('complete'),
      fetcher: this.fetcher(),
    });
    element.part.add('form');
    // Complete stands with the task's other buttons, in place of Submit.
    element.append(Object.assign(document.createElement('span'), { slot: 'actions', hidden: true }));
    this.passOnEvents();
  }

  /** Newer variables never replace what the user has typed. */
  follow({ variables }: TaskDetails): void {
    const given = this.form.dataFrom(variables);
    this.element.readonly = !this.place.task.may('complete');
    if (!this.isEdited.peek() && !sameJson(given, this.given)) this.element.data = this.given = given;
    this.isOutdated.value = !sameJson(given, this.given);
  }

  discard(): void {
    if (this.isEdited.peek()) this.element.reset();
    this.isEdited.value = false;
  }

  private fetcher(): Fetcher {
    const { place, form } = this;
    const outer = withDocument(form.config, place.screen.client.fetcher);
    return (uri, init) => {
      if (uri !== OUTPUT) return outer(uri, init);
      const blanks = form.blanksAmong(place.task.details.peek()?.variables ?? {});
      return place
        .send({ ...blanks, ...form.variablesFrom(init?.body, this.given) })
        .catch((thrown: unknown) => {
          const cause = toOmniError(thrown);
          // For a conflict the form would offer to overwrite, which cannot be done with a task.
          throw cause.code === 'conflict' ? new OmniError('workflow', cause.message, { cause }) : cause;
        });
    };
  }

  private passOnEvents(): void {
    const { element, place } = this;
    element.addEventListener('change', ({ detail }) => {
      this.isEdited.value = true;
      place.tell('change', detail);
    });
    element.addEventListener('submit', (event) => {
      if (place.tell('submit', event.detail)) return;
      event.preventDefault();
      place.leftToHost();
    });
    element.addEventListener('saved', ({ detail }) => {
      this.isEdited.value = false;
      place.completed(detail.data, detail.result);
    });
    element.addEventListener('error', ({ detail: { error } }) => {
      const { cause } = error;
      place.tell('error', { error: cause instanceof OmniError && cause.code === 'conflict' ? cause : error });
    });
    for (const type of ['mapping', 'navigate'] as const) {
      element.addEventListener(type, ({ detail }) => place.tell(type, detail));
    }
  }
}
