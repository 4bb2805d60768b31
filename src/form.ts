import { httpBackend } from './backends/http.js';
import { OmniForm } from './elements/form/omni-form.js';
import { OmniProvider } from './elements/provider/omni-provider.js';
import { defineElement } from './ui/omni-element.js';
import { shared } from './ui/settings.js';

shared.defaultFetcher ??= httpBackend();
// The provider comes first, so that the elements inside it find it when they start.
defineElement('omni-provider', OmniProvider);
defineElement('omni-form', OmniForm);

export { httpBackend };
export { OmniError } from './core/errors.js';
export { configure, type Settings } from './ui/settings.js';
export type { OmniForm, OmniProvider };
export type { FieldError, ValidateOptions } from './core/form/validate.js';
export type { Json } from './core/json.js';
export type { Fetcher, FetchInit } from './core/uri/fetcher.js';
export type { ChangeDetail, MappingDetail, OmniFormEventMap } from './elements/form/events.js';
