import { parseJson } from '../documents/parse-json.js';
import { OmniError, toOmniError } from '../errors.js';
import { copyJson, type Json } from '../json.js';
import type { FormConfig } from '../schema/config/form-config.js';
import type { Fetcher } from '../uri/fetcher.js';
import { appDefaults, resolveReference } from '../uri/reference.js';
import { readShared } from '../uri/shared-reads.js';

export interface Reading {
  readonly fetcher?: Fetcher;
  readonly signal?: AbortSignal;
  /** The URI of the document that holds the reference. */
  readonly base?: string;
}

export interface Document {
  readonly value: Json;
  readonly uri?: string;
}

/** A record as the fetcher gave it. `base` is that very object, by which a backend detects a conflict. */
export interface StoredRecord {
  readonly uri: string;
  readonly value: Json | undefined;
  readonly base: unknown;
}

/** What an element was given. Each wins over the same key in the config. */
export interface FormRequest {
  readonly schema?: unknown;
  readonly config?: unknown;
  readonly input?: string;
}

export interface FormSources {
  readonly config?: FormConfig;
  readonly schema: Document;
  readonly record?: StoredRecord;
  /** Where a config in a PIPEFORCE app writes when it names no output. */
  readonly usualOutput?: string;
}

/** A bracket or a comment. `//host/path` is a URL unless another line follows. */
const JSON_START = /^\s*([{[]|\/\*|\/\/.*[\r\n]\s*\S)/;

/** A schema or config, given as a URI, as JSON text or as a value. The result is our own copy. */
export async function readDocument(
  source: unknown,
  name: string,
  { fetcher, signal, base }: Reading,
): Promise<Document> {
  if (typeof source !== 'string') return { value: ownCopy(source, name) ?? null, uri: base };
  if (JSON_START.test(source)) return { value: await parseJson(source, name), uri: base };
  const uri = resolveReference(source.trim(), { base, role: 'document' });
  if (!fetcher) throw new OmniError('no-backend', `${uri}: pass a fetcher to load this ${name}.`, { uri });
  // One schema of many, such as `openapi.json#/components/schemas/Pet`. After `$uri:`, a `#` is the backend's.
  if (name === 'schema' && /^[^$].*#./.test(uri)) return { value: { $ref: uri } };
  const reply = await readShared(fetcher, uri, { signal });
  return {
    value: typeof reply === 'string' ? await parseJson(reply, uri) : (ownCopy(reply, uri) ?? null),
    uri,
  };
}

export function ownCopy(value: unknown, name: string): Json | undefined {
  try {
    return copyJson(value);
  } catch (cause) {
    const fault = cause instanceof RangeError ? 'it is nested too deeply' : toOmniError(cause).message;
    throw new OmniError('parse', `${name} cannot be read as JSON: ${fault}.`, { cause });
  }
}

/** A record that cannot be loaded is no fault of the author's, as a missing schema or config is. */
export const recordFailures = new WeakSet<OmniError>();

export async function readRecord(uri: string, fetcher: Fetcher, signal?: AbortSignal): Promise<StoredRecord> {
  try {
    const base = await fetcher(uri, { signal });
    return { uri, base, value: ownCopy(base, uri) };
  } catch (thrown) {
    const error = toOmniError(thrown, uri);
    recordFailures.add(error);
    throw error;
  }
}

/** Loads config, schema and input side by side; only what the config itself names waits for it. */
export async function loadSources(
  request: FormRequest,
  reading: Reading & { fetcher: Fetcher },
  known?: StoredRecord,
): Promise<FormSources> {
  const configured = request.config ? loadConfig(request.config, reading) : Promise.resolve(undefined);
  const record = async (reference?: string, base?: string): Promise<StoredRecord | undefined> => {
    const uri = reference && resolveReference(reference, { base, role: 'document' });
    if (!uri) return undefined;
    return uri === known?.uri ? known : readRecord(uri, reading.fetcher, reading.signal);
  };
  const [config, described, stored] = await Promise.all([
    configured,
    isGiven(request.schema)
      ? readDocument(request.schema, 'schema', reading).then((schema) => ({ schema }))
      : configured.then((found) => schemaOfConfig(found, reading)),
    request.input ? record(request.input) : configured.then((found) => record(found?.input, found?.uri)),
  ]);
  return { config, record: stored, usualOutput: usualPaths(config)?.output[0], ...described };
}

export function isGiven(source: unknown): boolean {
  return source !== undefined && source !== null && source !== '';
}

async function loadConfig(source: unknown, reading: Reading): Promise<FormConfig> {
  const [{ value, uri }, { readFormConfig }] = await Promise.all([
    readDocument(source, 'config', reading),
    import('../schema/config/form-config.js'),
  ]);
  return readFormConfig(value, uri);
}

function usualPaths(config?: FormConfig): ReturnType<typeof appDefaults> {
  return config?.uri === undefined ? undefined : appDefaults(config.uri);
}

async function schemaOfConfig(
  config: FormConfig | undefined,
  reading: Reading,
): Promise<Pick<FormSources, 'schema' | 'usualOutput'>> {
  const usual = usualPaths(config);
  if (config && isGiven(config.schema)) {
    const schema = await readDocument(config.schema, 'schema', { ...reading, base: config.uri });
    return { schema, usualOutput: usual?.output[Math.max(0, usual.schema.indexOf(schema.uri ?? ''))] };
  }
  const uri = config?.uri;
  let failure: unknown;
  for (const [generation, candidate] of usual?.schema.entries() ?? []) {
    try {
      return {
        schema: await readDocument(candidate, 'schema', reading),
        usualOutput: usual?.output[generation],
      };
    } catch (thrown) {
      const { status, code } = toOmniError(thrown);
      if (status !== 404 && code !== 'unknown') throw thrown;
      failure ??= thrown;
    }
  }
  if (failure) throw toOmniError(failure);
  throw new OmniError('config', `${uri ?? 'config'}: there is no "schema" here, and the element has none.`, {
    uri,
  });
}
