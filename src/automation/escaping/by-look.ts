import { textOf, type Json } from '../../core/json.js';
import { escapePath } from '../../core/uri/property-path.js';
import {
  composed,
  isComposition,
  isOutside,
  isRaw,
  piecesOf,
  piecesOfPart,
  textOfPart,
  textOfPiece,
  type Composition,
  type Origin,
  type Part,
  type Piece,
  type Placed,
  type Traced,
} from '../pipeline/origin.js';
import { JSON_TEXT, writeJsonText } from './json.js';
import { writeUri } from './uri.js';
import { encodeComponent, outlineOf } from './writer.js';

const URI = /^\s*\$?uri:/;
const ADDRESS = /^\s*\$?uri:(group|email|sms|slack|teams|author|wf-[\w-]+|user:.*[,;])(:|\b|\s|\$)/s;
const URL_WITH_QUERY = /^(https?:\/\/|\.{0,2}\/|[$#]\{[^{}]*\}\/?)\S*\?[\w.[\]-]+=/;
const IN_QUERY_VALUE = /\?\S*=[^&\s]*$/;

/** Whether a `$uri:` names those who get a message, and nothing that could be loaded. */
export function isAddress(text: string): boolean {
  return ADDRESS.test(text);
}

/** A text that shows by itself that it is JSON, a `$uri:` or a URL with a query is escaped wherever it goes. */
export function escapeByLook(written: string, traced: Traced): Traced {
  const { origin } = traced;
  if (!origin) return traced;
  if (JSON_TEXT.test(written)) return composed(writeJsonText(origin.parts.map(asOnePiece)));
  if (URI.test(written) && !isAddress(written)) {
    const pieces = withOwnEscaped(origin);
    if (!pieces.some(isOutside)) return composed(pieces);
    return composed([{ value: writeUri(pieces), escapedFor: 'uri' }]);
  }
  if (URL_WITH_QUERY.test(written)) return composed(withQueryEncoded(origin));
  if (origin.isOwn || !JSON_TEXT.test(origin.text)) return traced;
  // An expression has joined the text.
  const pieces = piecesOf(traced);
  return JSON_TEXT.test(outlineOf(pieces))
    ? composed(writeJsonText(pieces.map((piece) => (isOutside(piece) ? piece : textOfPiece(piece)))))
    : traced;
}

function withQueryEncoded(origin: Origin): Part[] {
  return mapExpressions<Part>(origin, (part, before) => {
    if (!IN_QUERY_VALUE.test(before)) return [part];
    const piece = asOnePiece(part);
    return typeof piece === 'string'
      ? [piece]
      : [{ value: encodeComponent(wordsOf(piece)), isOwn: piece.isOwn, escapedFor: 'uri' }];
  });
}

/** A variable of the author's is not checked, but it is still one name of a path, or one value of a query. */
function withOwnEscaped(origin: Origin): Piece[] {
  return mapExpressions(origin, (part, before) => {
    const pieces = piecesOfPart(part);
    const isProperty = /^\s*\$?uri:property/.test(before);
    const [isCode, isQuery] = [isProperty && /[#@]/.test(before), !isProperty && IN_QUERY_VALUE.test(before)];
    if (isCode || isRaw(part) || !(isProperty || isQuery)) return pieces;
    return pieces.map((piece) =>
      isOutside(piece)
        ? { value: wordsOf(piece), source: piece.source }
        : (isQuery ? encodeComponent : escapePath)(textOfPiece(piece)),
    );
  });
}

/** Changes what each expression of a text gave, given the author's words before it. */
function mapExpressions<Result>(
  { parts }: Origin,
  change: (part: Placed | Composition, before: string) => Result[],
): (string | Result)[] {
  let before = '';
  return parts.flatMap((part): (string | Result)[] => {
    if (typeof part !== 'string') return change(part, before);
    before += part;
    return [part];
  });
}

function asOnePiece(part: Part): Piece {
  if (!isComposition(part)) return part;
  return isRaw(part) ? textOfPart(part) : { value: textOfPart(part), isOwn: part.isOwn };
}

/** A list or map is JSON here, and not written as Java does. */
function wordsOf({ value, data = value }: Placed): string {
  return textOf(data as Json);
}
