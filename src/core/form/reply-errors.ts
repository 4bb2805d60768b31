import { asText, isList, member } from '../json.js';
import { toPointer } from '../pointer.js';
import { parseDataPath } from '../schema/data-path.js';

interface Told {
  readonly path: string;
  readonly message: string;
}

/** The field errors in a refusal: `errors: [{ path, message }]`, or RFC 9457's `pointer` and `detail`. */
export function problemsInReply(body: unknown): Told[] {
  const errors = member(body, 'errors');
  if (isList(errors)) return readProblems(errors);
  return member(body, 'pointer') === undefined ? [] : readProblems([body]);
}

export function readProblems(errors: readonly unknown[]): Told[] {
  return errors.flatMap((error) => {
    const message = asText(error) ?? asText(member(error, 'message') ?? member(error, 'detail'));
    const place = asText(member(error, 'path') ?? member(error, 'pointer')) ?? '';
    return message ? { path: asPointer(place), message } : [];
  });
}

/** Servers write `/a/b`, `#/a/b` or `a.b`. A place that cannot be read is the form as a whole. */
function asPointer(place: string): string {
  try {
    const text = place.startsWith('#') ? decodeURIComponent(place.slice(1)) : place;
    return text === '' || text.startsWith('/') ? text : toPointer(parseDataPath(text, 'errors').keys);
  } catch {
    return '';
  }
}
