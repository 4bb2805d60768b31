import { OmniError } from '../errors.js';
import { isGiven } from '../form/sources.js';
import { asNumber, asText, isList, isObject, member, typeOf, type Json } from '../json.js';
import { usablePageSize } from '../table/paging.js';
import type { TaskFilter } from '../workflow/commands.js';

/** The config of a task view. Its references are as written, and relative to `uri`. */
export interface ViewConfig {
  readonly uri?: string;
  readonly title?: string;
  readonly input?: string;
  /** The name of the filter to start with. */
  readonly filter?: string;
  /** The filters on offer: the backend's by name, and the config's own. */
  readonly filters?: readonly (string | TaskFilter)[];
  /** Variables to show on the cards, by label. */
  readonly labels?: Record<string, string>;
  /** The form config for a task that has no form. */
  readonly form?: Json;
  readonly pageSize: number;
  /** Who is at work, where the backend does not tell. */
  readonly user?: string;
}

export function readViewConfig(source: Json, uri?: string): ViewConfig {
  const fault = (pointer: string, wanted: string): OmniError =>
    new OmniError('config', `${uri ?? 'config'}#${pointer}: expected ${wanted}.`, { uri });
  if (!isObject(source)) throw fault('', `a JSON object, not a JSON ${typeOf(source)}`);
  const { filters, labels, form } = source;
  if (isGiven(filters) && !isList(filters)) throw fault('/filters', 'an array');
  if (isGiven(labels) && !isLabels(labels)) throw fault('/labels', 'an object of variable names by label');

  const filterAt = (entry: Json, index: number): string | TaskFilter => {
    const filter = asText(entry) ?? readFilter(entry);
    if (!filter) throw fault(`/filters/${index}`, 'the name of a filter, or { name, query }');
    return filter;
  };
  return {
    uri,
    title: asText(source.title),
    input: asText(source.input),
    filter: asText(source.filter),
    filters: isList(filters) ? filters.map(filterAt) : undefined,
    labels: isLabels(labels) ? labels : undefined,
    form: isGiven(form) ? form : undefined,
    pageSize: usablePageSize(asNumber(source.pageSize)),
    user: asText(source.user),
  };
}

export function readFilter(source: unknown): TaskFilter | undefined {
  const name = asText(member(source, 'name'));
  const query = member(source, 'query') ?? {};
  const permissions = member(source, 'permissions');
  if (!name || !isObject(query)) return undefined;
  return { name, query, permissions: isList(permissions) ? permissions.map(String) : undefined };
}

function isLabels(value: unknown): value is Record<string, string> {
  return isObject(value) && Object.values(value).every((name) => typeof name === 'string');
}
