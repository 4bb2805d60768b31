import { OmniError } from '../errors.js';
import { readJson } from '../exact-number.js';
import type { Json } from '../json.js';

/** JSON as people write it, comments and trailing commas included. `place` names it in errors. */
export async function parseJson(text: string, place: string): Promise<Json> {
  const source = text.replace(/^\uFEFF/, '');
  try {
    return readJson(source) as Json;
  } catch (cause) {
    const refuse = (reason: string): never => {
      throw new OmniError('parse', `${place} ${reason}`, { uri: place, cause });
    };
    if (source.trim() === '') return refuse('is empty, where JSON was expected.');
    if (isHtml(source)) return refuse('is an HTML page, not JSON. It may be a sign-in or error page.');

    // If the lenient parser cannot be loaded, the engine's own complaint still names the cause.
    const lenient = await import('./lenient-json.js').catch(() => undefined);
    const result = lenient?.parseLenientJson(source) ?? { fault: (cause as Error).message };
    return 'value' in result ? result.value : refuse(`is not valid JSON: ${result.fault}.`);
  }
}

export function isHtml(text: string): boolean {
  const start = text.trimStart().slice(0, 2000);
  return (
    start.startsWith('<') &&
    /<(!doctype html|html|head|body|title|meta|script|form|div|h1|p|br)[\s>]/i.test(start)
  );
}

export function isJsonText(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
