import type { OmniError } from '../../core/errors.js';
import type { Json } from '../../core/json.js';

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Every element's map takes the type of its data.
export interface OmniWorkflowEventMap<_Data = Json> {
  load: CustomEvent<null>;
  change: CustomEvent<{ readonly xml: string }>;
  saved: CustomEvent<{ readonly xml: string; readonly result: unknown }>;
  error: CustomEvent<{ readonly error: OmniError }>;
}
