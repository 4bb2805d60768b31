import type { Json } from '../../core/json.js';
import type { OmniFormEventMap } from '../form/events.js';

/** Those of the form that edits a row, and the list's own. */
export interface OmniListEventMap<Data = Json> extends OmniFormEventMap<Data> {
  'row-click': CustomEvent<{ readonly row: Data }>;
}
