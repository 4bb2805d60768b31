import { signal } from '@preact/signals-core';
import { sameJson, type Json, type JsonObject } from '../../core/json.js';
import { loadTaskForm, withDocument, type TaskForm } from '../../core/tasks/task-form.js';
import type { TaskDetails } from '../../core/workflow/commands.js';
import type { OmniForm } from '../form/omni-form.js';
import type { Completed } from './completion.js';
import type { Workplace } from './workplace.js';

export async function embedForm(
  place: Workplace,
  task: TaskDetails,
  signal: AbortSignal,
): Promise<EmbeddedForm | undefined> {
  const { config, client } = place.screen;
  const form = await loadTaskForm(task, config, { fetcher: client.fetcher(), signal });
  return form && new EmbeddedForm(place, form, task);
}

/** The `<omni-form>` of one task. Its submit completes the task, so a draft lasts until that has succeeded. */
export class EmbeddedForm {
  readonly element: OmniForm = document.createElement('omni-form');
  readonly isEdited = signal(false);
  /** It shows variables that another step has changed since. */
  readonly isOutdated = signal(false);
  private given: JsonObject;
  private isFinished = false;

  constructor(
    private readonly place: Workplace,
    readonly form: TaskForm,
    task: TaskDetails,
  ) {
    const { element } = this;
    this.given = form.dataFrom(task.variables);
    Object.assign(element, {
      config: form.config.uri ?? form.config.value,
      fetcher: withDocument(form.config, place.screen.client.fetcher),
      data: this.given,
      draft: place.draftName,
      readonly: !place.task.may('complete'),
    });
    // A task that has changed hands is no record that could be loaded or overwritten.
    element.failureTitle = ({ outcome }) =>
      outcome === 'conflict' ? place.screen.say('saveFailed') : undefined;
    element.context.value = form.contextFrom(task.variables);
    element.part.add('form');
    // Complete stands with the task's other buttons, in place of Submit.
    element.append(Object.assign(document.createElement('span'), { slot: 'actions', hidden: true }));
    this.passOnEvents();
  }

  /** Newer variables never replace what the user has typed. */
  follow({ variables }: TaskDetails): void {
    const given = this.form.dataFrom(variables);
    this.element.readonly = !this.place.task.may('complete');
    // A condition that turns false would clear what was typed under it.
    if (!this.hasEntries) this.element.context.value = this.form.contextFrom(variables);
    if (!this.hasEntries && !sameJson(given, this.given)) this.element.data = this.given = given;
    this.isOutdated.value = !sameJson(given, this.given);
  }

  discard(): void {
    if (this.hasEntries) this.element.reset();
    this.isEdited.value = false;
  }

  /** Text that cannot be read yet, such as half a date, fires no `change`. */
  private get hasEntries(): boolean {
    return this.isEdited.peek() || this.element.hasUnsentEdits;
  }

  private variablesFrom(data: Json): JsonObject {
    const { form, place, given } = this;
    const blanks = form.blanksAmong(place.task.details.peek()?.variables ?? {});
    return { ...blanks, ...form.variablesFrom(data, given) };
  }

  /** The form's time limit covers both the comment and the completion, so it may give up before these have ended. */
  private async outlast(completing: Promise<Completed>, data: Json): Promise<void> {
    this.isFinished = false;
    const completed = await completing.catch(() => undefined);
    // A form that still waits has fired `saved` by then.
    if (completed) setTimeout(() => this.finish(data, completed));
  }

  private finish(data: Json, completed: Completed): void {
    if (this.isFinished) return;
    this.isFinished = true;
    this.isEdited.value = false;
    this.place.completion.finish(data, completed);
  }

  private passOnEvents(): void {
    const { element, place, form } = this;
    element.addEventListener('change', ({ detail }) => {
      this.isEdited.value = true;
      place.tell('change', {
        get data(): Json {
          return form.fieldsOf(detail.data);
        },
        path: detail.path,
        value: detail.path ? detail.value : form.fieldsOf(detail.data),
      });
    });
    element.addEventListener('submit', (event) => {
      const data = form.fieldsOf(event.detail.data);
      const completing = place.completion.start(data, () => this.variablesFrom(data));
      if (completing) {
        event.respondWith(completing);
        void this.outlast(completing, data);
      } else event.preventDefault();
    });
    element.addEventListener('saved', ({ detail }) =>
      this.finish(form.fieldsOf(detail.data), detail.result as Completed),
    );
    for (const type of ['mapping', 'navigate', 'error'] as const) {
      element.addEventListener(type, ({ detail }) => place.tell(type, detail));
    }
  }
}
