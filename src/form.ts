import { httpBackend } from './backends/http.js';
// The form is what most pages came for, and every other element shows one, so it costs no second round trip.
import './elements/form/form-screen.js';
import { OmniForm } from './elements/form/omni-form.js';
import { OmniProvider } from './elements/provider/omni-provider.js';
import { defineElement } from './ui/omni-element.js';
import { shared } from './ui/settings.js';

shared.defaultFetcher ??= httpBackend();
// A server that renders the host's page imports this file too.
if (typeof customElements !== 'undefined') {
  // The provider comes first, so that the elements inside it find it when they start.
  defineElement('omni-provider', OmniProvider);
  defineElement('omni-form', OmniForm);
}

export { httpBackend };
export type { HttpOptions } from './backends/http.js';
export { OmniError } from './core/errors.js';
export { ExactNumber, readJson, writeJson } from './core/exact-number.js';
export {
  registerWidget,
  type FieldDescription,
  type Widget,
  type WidgetControl,
} from './ui/custom-widgets.js';
export { configure, type Settings } from './ui/settings.js';
export type { OmniForm, OmniProvider };
export type { FieldError, ValidateOptions } from './core/form/validate.js';
export type { Json, JsonObject, JsonType } from './core/json.js';
export type { Fetcher, FetchInit } from './core/uri/fetcher.js';
export type { ChangeDetail, MappingDetail, OmniFormEventMap, SubmitDetail } from './elements/form/events.js';
