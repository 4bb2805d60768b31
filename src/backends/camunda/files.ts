import { unescaped } from '../../automation/pipeline/call-uri.js';
import { withFilesApart } from '../../automation/workflow/files.js';
import { WORKFLOW_FILES } from '../../automation/workflow/relay.js';
import { OmniError } from '../../core/errors.js';
import { toBase64 } from '../../core/files/base64.js';
import { UNKNOWN_TYPE } from '../../core/files/content-reference.js';
import type { JsonObject } from '../../core/json.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import { path, type Rest } from './rest.js';
import { AS_STORED, HIDDEN, toTypedValues, type TypedValues } from './variables.js';

type Values = Readonly<Record<string, unknown>>;

/** `values` with a reference in place of each file, and those files by URI. `fetcher` reads the form's uploads. */
export async function takeFiles(
  values: Values,
  fetcher: Fetcher,
): Promise<{ copy: JsonObject; files: Map<string, Blob> }> {
  const files = new Map<string, Blob>();
  const collecting: Fetcher = async (uri, init = {}) => {
    if (!uri.startsWith(WORKFLOW_FILES)) return fetcher(uri, init);
    if (init.body instanceof Blob) files.set(uri, init.body);
    return null;
  };
  return withFilesApart(values, collecting, (copy) => Promise.resolve({ copy, files }));
}

/**
 * Variables as the engine takes them. A file goes into a hidden variable of type File, so it is stored in the same
 * transaction as its reference, and every user and worker can read it.
 */
export async function variablesToSend(
  values: Values,
  fetcher: Fetcher,
  current?: TypedValues,
): Promise<TypedValues> {
  const { copy, files } = await takeFiles(values, fetcher);
  const variables = toTypedValues(copy, current);
  for (const [uri, file] of files) {
    const id = uri.slice(WORKFLOW_FILES.length);
    const value = toBase64(new Uint8Array(await file.arrayBuffer()));
    variables[variableName(id)] = {
      type: 'File',
      value,
      valueInfo: { filename: id, mimeType: file.type || UNKNOWN_TYPE },
    };
  }
  return variables;
}

export function attachmentUri(taskId: string, attachmentId: string): string {
  return `${WORKFLOW_FILES}${taskId}/${attachmentId}`;
}

/** The content of `PROCESS/variables/NAME`, a File of another client's; of `TASK/ATTACHMENT`; or of our own `ID`. */
export async function storedFile(uri: string, rest: Rest): Promise<Blob> {
  const download = (resource: string): Promise<Blob> => rest.send(`${resource}/data`, {}, { as: 'blob' });
  const [id = '', attachmentId, name] = uri.slice(WORKFLOW_FILES.length).split('/');
  if (name) return download(path`process-instance/${id}/variables/${unescaped(name)}`);
  if (attachmentId) return download(path`task/${id}/attachment/${attachmentId}`);
  // The history outlasts the process, but an engine may keep none.
  for (const table of ['history/variable-instance', 'variable-instance']) {
    const query = { ...AS_STORED, variableName: variableName(id), maxResults: 1 };
    const [found] = await rest.get<{ id: string }[]>(table, query);
    if (found) return download(table + path`/${found.id}`);
  }
  throw new OmniError('status', `${uri}: the engine holds no such file.`, { uri, status: 404 });
}

function variableName(id: string): string {
  return `${HIDDEN}file:${id}`;
}
