import { fileText } from '../../core/documents/file-text.js';
import { isJsonText, parseJson } from '../../core/documents/parse-json.js';
import { OmniError, toOmniError } from '../../core/errors.js';
import { writeJson } from '../../core/exact-number.js';
import { UNKNOWN_TYPE } from '../../core/files/content-reference.js';
import type { FetchInit } from '../../core/uri/fetcher.js';
import { lastName, PROPERTY } from './paths.js';

export interface Attachment {
  uuid: string;
  name: string;
  contentType: string;
  content: Blob;
}

export interface Content {
  type: string;
  /** JSON is kept as its text. */
  content: string | Blob;
  /** The name that an uploaded file had. */
  fileName?: string;
}

/** An entry of the `properties` table. This is a stored format. */
export interface Property extends Content {
  path: string;
  uuid: string;
  /** In milliseconds since 1970; 0 for a static file. */
  created: number;
  updated: number;
  tags?: Record<string, string>;
  attachments?: Attachment[];
}

const JSON_TYPE = 'application/json';

/** What is stored for a JSON value, a text or a Blob. */
export function toContent(value: unknown, path: string, type?: string): Content {
  if (value instanceof Uint8Array) return toContent(new Blob([value.slice()]), path, type);
  if (value instanceof Blob) {
    const fileName = value instanceof File ? value.name : undefined;
    return { type: type ?? (value.type || UNKNOWN_TYPE), content: value, fileName };
  }
  if (typeof value === 'string') {
    const asksForJson = type !== undefined && isJsonType(type);
    if (asksForJson) return { type, content: isJsonText(value) ? value : JSON.stringify(value) };
    const isDocument = /^\s*[{[]/.test(value) && isJsonText(value);
    return { type: type ?? usualType(path, isDocument), content: value };
  }
  try {
    const content = writeJson(value ?? null);
    return { type: type && isJsonType(type) ? type : usualType(path, true), content };
  } catch (cause) {
    const uri = PROPERTY + path;
    throw new OmniError('parse', `${uri}: the value is not JSON: ${toOmniError(cause).message}`, {
      uri,
      cause,
    });
  }
}

const TEXT_TYPES = new Map([
  ['pipeline', 'application/yaml; type=pipeline'],
  ['workflow', 'application/xml; type=workflow'],
  ['template', 'text/plain; type=template; format=freemarker'],
  ['function', 'application/python; type=script'],
]);

/** PIPEFORCE's type for what lies in this folder of an app. */
export function usualType(path: string, isJson: boolean): string {
  const folder = /^global\/app\/[^/]+\/([^/]+)\//.exec(path)?.[1] ?? '';
  if (!isJson || folder === 'template') return TEXT_TYPES.get(folder) ?? 'text/plain';
  const kind = folder === 'object' && lastName(path) === 'schema' ? 'schema' : folder;
  return ['form', 'list', 'schema'].includes(kind) ? `${JSON_TYPE}; type=${kind}` : JSON_TYPE;
}

/** JSON is parsed; text and files come as they are. */
export async function valueOf(property: Property): Promise<unknown> {
  const { content, type, path } = property;
  if (content instanceof Blob) return fileOf(property);
  return isJsonType(type) ? parseJson(content, PROPERTY + path) : content;
}

/** The reply to a fetcher's `get`. */
export async function replyOf(property: Property, as: FetchInit['as']): Promise<unknown> {
  const { content, type, path } = property;
  if (as === 'blob') return fileOf(property);
  const isReadable = as === 'text' || /^text\/|[/+](json|xml|yaml)\b/.test(type);
  if (content instanceof Blob && !isReadable) return fileOf(property);
  const text = content instanceof Blob ? await fileText(content, PROPERTY + path) : content;
  return as !== 'text' && isJsonType(type) ? parseJson(text, PROPERTY + path) : text;
}

function fileOf({ content, type, fileName }: Content): Blob {
  return fileName ? new File([content], fileName, { type }) : new Blob([content], { type });
}

/** As a hub describes a property: its value is text, and null for a file. */
export function envelopeOf(property: Property): Record<string, unknown> {
  const { path, uuid, type, content, created, updated, tags = {}, attachments = [] } = property;
  const value = content instanceof Blob ? null : content;
  return {
    path,
    key: path,
    uuid,
    type,
    value,
    created,
    updated,
    tags,
    attachments: attachments.map(factsOf),
  };
}

export function factsOf({ uuid, name, contentType, content }: Attachment): Record<string, unknown> {
  return { uuid, name, contentType, size: content.size };
}

export function attachedFile(property: Property, name?: string): File {
  const found = property.attachments?.find((attachment) => name === undefined || attachment.name === name);
  if (found) return new File([found.content], found.name, { type: found.contentType });
  const uri = PROPERTY + property.path;
  throw new OmniError('status', `${uri} has no attachment${name ? ` "${name}"` : ''}.`, { uri, status: 404 });
}

export function otherAttachments(name: string, { attachments = [] }: Property): Attachment[] {
  return attachments.filter((attachment) => attachment.name !== name);
}

function isJsonType(type: string): boolean {
  return /^[^;]*[/+]json\s*(;|$)/i.test(type);
}
