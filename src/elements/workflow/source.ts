import { decodeText } from '../../core/documents/decode.js';
import { OmniError, toOmniError } from '../../core/errors.js';
import { member } from '../../core/json.js';
import type { WorkflowClient } from '../../core/tasks/client.js';
import { isBackendUri, resolveReference } from '../../core/uri/reference.js';
import type { OmniWorkflow } from './omni-workflow.js';

export interface Source {
  readonly xml: string;
  /** Its name in messages. */
  readonly place: string;
  /** Where it is stored, and what was fetched from there. */
  readonly stored?: { readonly uri: string; readonly base: unknown };
}

const DECLARED_ENCODING = /^(\s*<\?xml[^>]*?encoding\s*=\s*["'])([\w.:-]+)/;

export async function readSource(
  { given, definition, input }: OmniWorkflow,
  client: WorkflowClient,
  signal: AbortSignal,
): Promise<Source> {
  if (given?.xml) return { xml: await xmlIn(given.xml, 'xml'), place: 'xml' };
  if (definition) {
    const reply = await client.run('workflow.definition.xml', { processDefinitionId: definition }, signal);
    return { xml: await xmlIn(member(reply, 'xml'), definition), place: definition };
  }
  if (!input) return { xml: '', place: 'xml' };
  return readStored(resolveReference(input, { role: 'document' }), client, signal);
}

/** Over HTTP it is read as a Blob, since only an object can be told by its version when it is put back. */
export async function readStored(uri: string, client: WorkflowClient, signal: AbortSignal): Promise<Source> {
  try {
    const base = await client.fetcher()(uri, { as: isBackendUri(uri) ? 'text' : 'blob', signal });
    return { xml: await xmlIn(base, uri), place: uri, stored: { uri, base } };
  } catch (thrown) {
    throw toOmniError(thrown, uri);
  }
}

/** The text of a file or a reply. It will be written as UTF-8, and says so from here on. */
export async function xmlIn(content: unknown, place: string): Promise<string> {
  const text = content instanceof Blob ? await decode(content) : content;
  if (typeof text !== 'string') throw new OmniError('parse', `${place}: this is not BPMN, as it is no text.`);
  return text.trimStart().replace(DECLARED_ENCODING, '$1UTF-8');
}

async function decode(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return decodeText(bytes, DECLARED_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[2]);
}
