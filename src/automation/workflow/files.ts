import { OmniError } from '../../core/errors.js';
import { readJson, writeJson } from '../../core/exact-number.js';
import { contentOf, UNKNOWN_TYPE } from '../../core/files/content-reference.js';
import { asText, copyJson, isObject, member, setMember, type JsonObject } from '../../core/json.js';
import { newUuid } from '../../core/new-uuid.js';
import type { Fetcher } from '../../core/uri/fetcher.js';

const FOLDER = '$uri:property:global/workflow/files/';
const TEMPORARY = '$uri:property:global/tmp/';

/**
 * Runs `work` on a JSON copy of `values` in which each file has become a reference to a property of its own.
 * If `work` fails, those properties are deleted again.
 */
export async function withFilesApart<Result>(
  values: Readonly<Record<string, unknown>>,
  fetcher: Fetcher,
  work: (values: JsonObject) => Promise<Result>,
): Promise<Result> {
  const { copy, files } = takeFilesOut(values);
  const stored: string[] = [];
  try {
    for (const { uri, name, file } of files) {
      await fetcher(uri, { method: 'put', body: await bytesOf(file, name, fetcher) });
      stored.push(uri);
    }
    return await work(copy);
  } catch (thrown) {
    await Promise.allSettled(stored.map((uri) => fetcher(uri, { method: 'delete' })));
    throw thrown;
  }
}

interface FoundFile {
  uri: string;
  name: string;
  file: Blob | JsonObject;
}

function takeFilesOut(values: object): { copy: JsonObject; files: FoundFile[] } {
  const files: FoundFile[] = [];
  const replace = (key: string, value: unknown): unknown => {
    if (!(value instanceof Blob) && !holdsContent(value)) return value;
    const uri = FOLDER + newUuid();
    const facts = factsOf(value, key);
    files.push({ uri, name: asText(facts.name) ?? key, file: value });
    return { ...facts, contentEncoding: 'outbound-url', content: uri };
  };
  const copy = {};
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) continue;
    try {
      const text = writeJson({ [name]: value as unknown }, replace);
      setMember(copy, name, member(readJson(text), name) ?? null);
    } catch (cause) {
      throw new OmniError('workflow', `The variable "${name}" is not JSON.`, { status: 400, cause });
    }
  }
  return { copy, files };
}

/** An embedded file, or an upload that will be cleared away. */
function holdsContent(value: unknown): value is JsonObject {
  if (!isObject(value) || typeof value.content !== 'string') return false;
  const encoding = asText(value.contentEncoding)?.toLowerCase();
  return encoding === 'base64' || (encoding === 'outbound-url' && value.content.startsWith(TEMPORARY));
}

function factsOf(file: Blob | JsonObject, key: string): JsonObject {
  if (!(file instanceof Blob)) return copyJson({ ...file, content: undefined }) as JsonObject;
  const name = asText(Reflect.get(file, 'name')) ?? key;
  return { name, contentLength: file.size, contentType: file.type || UNKNOWN_TYPE };
}

async function bytesOf(file: Blob | JsonObject, name: string, fetcher: Fetcher): Promise<Blob> {
  if (file instanceof Blob) return file;
  try {
    return new Blob([await contentOf(file, fetcher)], { type: asText(file.contentType) ?? UNKNOWN_TYPE });
  } catch (cause) {
    throw new OmniError('workflow', `The file "${name}": ${(cause as Error).message}`, {
      status: 400,
      cause,
    });
  }
}
