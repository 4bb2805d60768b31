export { OmniError } from './errors.js';
export { ExactNumber, readJson, writeJson } from './exact-number.js';
export { indexedValues, validate, type FieldError, type ValidateOptions } from './form/validate.js';
export type { Json } from './json.js';
export type { Fetcher, FetchInit } from './uri/fetcher.js';
