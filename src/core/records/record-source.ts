import { OmniError, toOmniError } from '../errors.js';
import type { Field } from '../form/field.js';
import { ownCopy } from '../form/sources.js';
import { isList, isObject, member, textOf, type Json } from '../json.js';
import type { DataPath } from '../schema/data-path.js';
import type { Fetcher } from '../uri/fetcher.js';
import { readShared } from '../uri/shared-reads.js';
import type { RecordOptions } from './record-options.js';
import { identificationOf } from './record-value.js';
import { namesIn, Templates } from './templates.js';

/** It is posted if it has a body. */
export interface RecordRequest {
  readonly uri: string;
  readonly body?: Json;
}

/** The `schema` and `output` of the form that makes a new record. */
export interface Creation {
  readonly schema: Json;
  readonly output: string;
}

const INSTANCE_URL = '/instances/{{identification}}';
const CREATE_SCHEMA = '/definitions/{{definition}}/schema';
const CREATE_URL = '/definitions/{{definition}}/instances';

/** The records behind one field: which requests list, read and create them, and how the replies are read. */
export class RecordSource {
  /** The server narrows the list to the typed text. Otherwise all of it is loaded, and searched here. */
  readonly isSearchedRemotely: boolean;

  constructor(
    private readonly field: Field,
    readonly options: RecordOptions,
    private readonly fetcher: () => Fetcher,
  ) {
    this.isSearchedRemotely = options.type === 'search' || namesIn(options.url).includes('search');
  }

  /** A place in the form that must be filled in before the list can be asked for. */
  lacking(): DataPath | undefined {
    const { type, url, query, definition = null } = this.options;
    return this.templates({ search: '' }).lacking(type === 'get' ? url : [url, query, definition]);
  }

  listRequest(search: string): RecordRequest {
    const { type, url, query, includes, searchOptions, definition } = this.options;
    const templates = this.templates({ search });
    const uri = templates.uri(url);
    if (type === 'get') return { uri };
    const body = {
      query: templates.json(query),
      search,
      includes,
      ...(searchOptions.length > 0 && { options: searchOptions }),
    };
    return { uri, body: definition ? { ...body, definition: templates.text(definition) } : body };
  }

  async list(request: RecordRequest, signal: AbortSignal): Promise<readonly Json[]> {
    const [reply] = await Promise.all([this.send(request, signal), this.prepare()]);
    return this.recordsIn(reply, request.uri).filter((record) => record !== null);
  }

  /** Where one record is read. A list that comes whole needs no second endpoint. */
  recordUri(identification: string): string {
    const { instanceUrl = INSTANCE_URL, place } = this.options;
    const templates = this.templates({ identification });
    assertFilled(this.isReadFromList() ? this.lacking() : templates.lacking(instanceUrl), place);
    return this.isReadFromList() ? this.listRequest('').uri : templates.uri(instanceUrl);
  }

  async record(identification: string, signal: AbortSignal): Promise<Json> {
    const uri = this.recordUri(identification);
    // The rows of a table often refer to the same record, or look into the same list.
    const [shared] = await Promise.all([readShared(this.fetcher(), uri, { signal }), this.prepare()]);
    const reply = ownCopy(shared, uri) ?? null;
    const record = this.isReadFromList()
      ? this.recordsIn(reply, uri).find((one) => textOf(identificationOf(one)) === identification)
      : reply;
    if (isObject(record)) return record;
    throw new OmniError('parse', `${uri} did not answer with the record "${identification}".`, { uri });
  }

  async creation(signal: AbortSignal): Promise<Creation> {
    const { createSchema = CREATE_SCHEMA, createUrl = CREATE_URL, place } = this.options;
    const used = [typeof createSchema === 'string' ? createSchema : '', createUrl];
    const definition = namesIn(used).includes('definition') ? await this.definition(signal) : '';
    const templates = this.templates({ definition });
    assertFilled(templates.lacking(used), place);
    await this.prepare();
    return {
      schema: typeof createSchema === 'string' ? templates.uri(createSchema, 'document') : createSchema,
      output: templates.uri(createUrl, 'output'),
    };
  }

  /** The one that the schema names, or else that of the records in the list. */
  private async definition(signal: AbortSignal): Promise<string> {
    const { definition, offersList, place } = this.options;
    assertFilled(definition ? this.templates().lacking(definition) : this.lacking(), place);
    if (definition) return this.templates().text(definition);
    const [first] = offersList ? await this.list(this.listRequest(''), signal) : [];
    const own = member(first, 'definition');
    const found = textOf(isObject(own) ? identificationOf(own) : own);
    if (found) return found;
    const remedy =
      'Set context_definition_identification, or omniselect_create_schema and omniselect_create_url.';
    throw new OmniError('schema', `${place}: nothing says what kind of record to create. ${remedy}`);
  }

  private isReadFromList(): boolean {
    return !this.options.instanceUrl && !this.isSearchedRemotely;
  }

  private recordsIn(reply: Json, uri: string): readonly Json[] {
    const { filter } = this.options;
    if (filter && !filter.isPlain) return filter.matches(reply).flat();
    const found = filter ? filter.read(reply) : soleList(reply);
    if (isList(found) || found === null) return found ?? [];
    const fault = filter
      ? `has no list at ${filter.text}.`
      : 'is no list. Point to one with omniselect_filter.';
    throw new OmniError('parse', `The reply of ${uri} ${fault}`, { uri });
  }

  private async send({ uri, body }: RecordRequest, signal: AbortSignal): Promise<Json> {
    try {
      const init =
        body === undefined ? { signal } : { signal, method: 'post' as const, body: ownCopy(body, uri) };
      return ownCopy(await this.fetcher()(uri, init), uri) ?? null;
    } catch (thrown) {
      throw toOmniError(thrown, uri);
    }
  }

  private async prepare(): Promise<void> {
    const { filter, image, display, storage, copies } = this.options;
    const paths = [filter, image, ...display, ...storage, ...copies.map(({ property }) => property)];
    for (const path of paths) await path?.prepare();
  }

  private templates(builtIn?: Record<string, string>): Templates {
    return new Templates(this.field, this.options, builtIn);
  }
}

/** Many APIs wrap their list, as in `{ total, items }`. */
function soleList(reply: Json): Json | undefined {
  const lists = isObject(reply) ? Object.values(reply).filter(isList) : [];
  return lists.length === 1 ? lists[0] : reply;
}

function assertFilled(lacking: DataPath | undefined, place: string): void {
  if (lacking) throw new OmniError('uri', `${place} needs a value at ${lacking.keys.join('.')} first.`);
}
