import { hasScheme, resolveRelative } from './relative.js';

export interface ReferenceOptions {
  /** The URI of the document that holds the reference. */
  base?: string;
  /** `document` is a schema, a config or a form's input. */
  role?: 'document' | 'output';
}

const PROPERTY = '$uri:property:';
const COMMAND = '$uri:command:';
const PIPELINE = '$uri:pipeline:';

const PROPERTY_PATH = /^(global|\/pipeforce)\//;
const COMMAND_CALL = /^[a-z][\w.-]*(?=[?|]|$)/i;
const FILE_NAME = /\.(json[c5]?|ya?ml|xml|csv|txt|html?|m?js|php|aspx?|ashx|jsp|cgi|ftl|bpmn|pdf|schema)$/i;
/** A lone bar before a command's name. `a || b` in a parameter is none. */
const CHAIN_LINK = /(?<!\|)\|(?=[a-z][\w.-]*(?:\?|\|(?!\|)|$))/i;
const NEW_UUID = /(?:[#$]|%2[34])(?:\{|%7B)(?: |%20)*(?:vars?\.)?property\.uuid(?: |%20)*(?:\}|%7D)$/i;

/** Any spelling of a reference, as the URI that a fetcher is handed. */
export function resolveReference(reference: string, { base, role }: ReferenceOptions = {}): string {
  const text = role === 'output' ? withoutNewUuid(reference.trim()) : reference.trim();
  const uri = asBackendUri(text) ?? (isBareCommand(text, base) ? commandUri(text) : undefined);
  if (uri === undefined) return resolveRelative(text, base);
  return role === 'document' ? (listedProperty(uri) ?? uri) : uri;
}

/** For places where a bare name is always a command, such as `values` and `pi.pipeline()`. */
export function resolveCommand(reference: string): string {
  const text = reference.trim();
  return asBackendUri(text) ?? (COMMAND_CALL.test(text) ? commandUri(text) : text);
}

/** Where a mapping or connector is posted to. An id that is no URI names a stored pipeline. */
export function resolveMapping(id: string, base?: string): string {
  const text = id.trim();
  const isUri = /^(\$?uri:|pipeline:|https?:|\.{0,2}\/)/i.test(text) && !PROPERTY_PATH.test(text);
  return isUri ? resolveReference(text, { base }) : PIPELINE + text;
}

/** An app's usual paths for one of its forms, newest generation first. Equal indexes belong together. */
export function appDefaults(configUri: string): { schema: string[]; output: string[] } | undefined {
  const form = /^(\$uri:property:(?:\/pipeforce\/[^/]+\/)?global\/app\/[^/]+)\/form\/([^?#@]*[^?#@/])$/;
  const [, app, name] = form.exec(configUri) ?? [];
  if (!app || !name) return undefined;
  return {
    schema: [`${app}/schema/${name}`, `${app}/object/${name}/v1/schema`],
    output: [`${app}/data/${name}/`, `${app}/object/${name}/v1/instance/`],
  };
}

export function isBackendUri(uri: string): boolean {
  return uri.startsWith('$uri:');
}

/** One stored property, as opposed to a folder that new ones are posted to. */
export function isPropertyRecord(uri: string): boolean {
  return /^\$uri:property:[^?#]*[^?#/]([?#]|$)/.test(uri);
}

/** The spellings that mean a backend wherever they stand. */
function asBackendUri(text: string): string | undefined {
  if (text.startsWith('pipeline:')) {
    const target = text.slice('pipeline:'.length);
    return COMMAND_CALL.test(target) ? commandUri(target) : PIPELINE + target;
  }
  const uri = (PROPERTY_PATH.test(text) ? PROPERTY + text : text)
    .replace(/^uri:/, '$$uri:')
    .replace(/^\$uri:property-value:/, () => PROPERTY)
    .replace(/^(\$uri:property:[^#]*)@value(?=#|$)/, '$1');
  return isBackendUri(uri) ? uri : undefined;
}

function isBareCommand(text: string, base = ''): boolean {
  const name = COMMAND_CALL.exec(text)?.[0] ?? '';
  if (!name.includes('.') || FILE_NAME.test(name)) return false;
  return isBackendUri(base) || name.startsWith('property.');
}

/** A chain `a?x=1&y=2|b` becomes PIPEFORCE's ad hoc pipeline, `$uri:pipeline:?a="x:1;y:2"&b=""`. */
function commandUri(call: string): string {
  const calls = call.split(CHAIN_LINK);
  return calls.length === 1 ? COMMAND + call : `${PIPELINE}?${calls.map(chainStep).join('&')}`;
}

function chainStep(call: string): string {
  const nameEnd = call.search(/\?|$/);
  const parameters = call
    .slice(nameEnd + 1)
    .split('&')
    .map((pair) => pair.replace(/[;"]/g, encodeURIComponent).replace('=', ':'));
  return `${call.slice(0, nameEnd)}="${parameters.join(';')}"`;
}

function listedProperty(uri: string): string | undefined {
  const path = /^\$uri:command:property\.list\?(?:[^&]*&)*?(?:filter|pattern)=([^&]+)/.exec(uri)?.[1];
  if (path === undefined) return undefined;
  try {
    return PROPERTY + decodeURIComponent(path);
  } catch {
    return PROPERTY + path; // A lone `%` is part of the name.
  }
}

/** Posting to a folder has the backend make up the uuid that older outputs ask for by expression. */
function withoutNewUuid(output: string): string {
  if (!NEW_UUID.test(output)) return output;
  const folder = output.slice(0, output.lastIndexOf('/') + 1);
  return hasScheme(folder) ? folder : PROPERTY + folder;
}
