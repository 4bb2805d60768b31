import type { OmniError } from '../../core/errors.js';
import type { Json } from '../../core/json.js';
import type { Task } from '../../core/workflow/commands.js';
import type { AnswerableEvent, OmniFormEventMap } from '../form/events.js';

type FromForm<Data, Type extends keyof OmniFormEventMap> = CustomEvent<
  OmniFormEventMap<Data>[Type]['detail'] & { readonly task: Task }
>;

/** The view's own, and those of the open task's form, which also carry the task. */
export interface OmniTaskViewEventMap<Data = Json> {
  load: CustomEvent<null>;
  'task-select': CustomEvent<{ readonly task: Task | null }>;
  error: CustomEvent<{ readonly error: OmniError; readonly task?: Task }>;
  change: FromForm<Data, 'change'>;
  mapping: AnswerableEvent<FromForm<Data, 'mapping'>['detail']>;
  submit: AnswerableEvent<FromForm<Data, 'submit'>['detail']>;
  saved: FromForm<Data, 'saved'>;
  navigate: FromForm<Data, 'navigate'>;
}
