import { escapePath } from '../../core/uri/property-path.js';
import { resolveReference } from '../../core/uri/reference.js';
import { unescaped } from '../pipeline/call-uri.js';
import { textOfPiece, type Piece, type Placed } from '../pipeline/origin.js';
import { writeAddresses } from './address.js';
import { writerOfParameter } from './commands.js';
import { writePath } from './path.js';
import { writePel } from './pel.js';
import { writeUrl } from './url.js';
import {
  cutBefore,
  cutPieces,
  encodeComponent,
  HOLE,
  isUnescaped,
  joined,
  outlineOf,
  refuseValue,
  writeValues,
  type Writer,
} from './writer.js';

const SCHEME = /^\s*\$?uri:([\w-]+):/;
const PART = /#|@(?=(?:value|path|key|uuid|type|created|updated|tags|attachments)(?![\w-]))/;
const FOLDERS = new Map([
  ['pipeline', 'pipeline'],
  ['template', 'template'],
]);

/** Writes whatever can be loaded: a `$uri:`, a property's path or a URL. */
export function writeUri(given: readonly Piece[]): string {
  const start = given.find(isUnescaped);
  if (!start) return joined(given);
  const startsOutside = outlineOf(given, isUnescaped).trimStart().startsWith(HOLE);
  const uri = resolveReference(joined(given));
  if (!/^\$uri:(?!https?:)/.test(uri)) return writeUrl(given);
  if (startsOutside) checkWhole(start);
  const pieces = startsOutside ? given.with(given.indexOf(start), start.value) : given;
  const outline = outlineOf(pieces, isUnescaped);
  const [prefix = '', scheme = /^\$uri:([\w-]+)/.exec(uri)?.[1] ?? ''] = SCHEME.exec(outline) ?? [];
  const chooser = pieces.find(isUnescaped) ?? '';
  if (/^\s*\$?uri:([\w-]*|command:[^?]*)\0/.test(outline)) refuseValue(chooser, 'would choose what is run');
  const [, rest = []] = cutPieces(pieces, (text) => [prefix, text.slice(prefix.length)], isUnescaped);
  return prefix + (scheme.startsWith('property') ? writeProperty(rest) : writeCall(scheme, rest));
}

/** `PATH#expression`. */
export function writeProperty(pieces: readonly Piece[], escape = escapePath): string {
  const [address = [], part = []] = cutPieces(pieces, cutBefore(PART), isUnescaped);
  const path = writePath(address, { escape });
  if (outlineOf(address, isUnescaped).endsWith(HOLE) && /(^|\/)\s*$/.test(path))
    refuseValue(address.findLast(isUnescaped) ?? path, 'would name a whole folder');
  const [mark = [], code = []] = cutPieces(part, (text) => [text.slice(0, 1), text.slice(1)], isUnescaped);
  return path + joined(mark) + writePel(code);
}

/** A URI from outside may name one thing to be read, or a field of it. */
export function checkWhole(piece: Placed): void {
  const uri = resolveReference(piece.value);
  if (/^\$uri:(command|pipeline|secret)\b/.test(uri))
    refuseValue(piece, 'would run something, or read a secret');
  const [address = '', part = ''] = cutBefore(PART)(uri);
  const path = unescaped(address.split('?', 1)[0] ?? '');
  writePath([{ value: path, source: piece.source }]);
  if (path.trim().endsWith('/')) refuseValue(piece, 'would name a whole folder');
  writePel([{ value: part.replace(/^(@value)?#|^@/, '') }]);
}

/** A URI may call a command, and a command's parameter may be a URI. */
export function writerFor(command: string, parameter: string): Writer | undefined {
  if (/^(resolve|content\.get)$/.test(command) && ['uri', ''].includes(parameter)) return writeUri;
  if (/^(json\.validate|validate\.json)$/.test(command) && parameter === 'schema') return writeSchema;
  return writerOfParameter(command, parameter);
}

function writeSchema(pieces: readonly Piece[]): string {
  const text = joined(pieces);
  return /^\s*(\{|true$|false$)/.test(text) ? text : writeUri(pieces);
}

function writeCall(scheme: string, pieces: readonly Piece[]): string {
  const [target = [], query = []] = cutPieces(pieces, cutBefore(/\?/), isUnescaped);
  const escape = (text: string): string => escapePath(text).replace(/[:,;"]/g, encodeComponent);
  const name = writePath(target, { folder: FOLDERS.get(scheme), escape });
  if (!name.trim() && target.some(isUnescaped))
    refuseValue(target.find(isUnescaped) ?? name, 'names nothing');
  const isChain = scheme === 'pipeline' && !name;
  const separators = isChain ? /([?&][^=&]*="?|(?<=[";])\s*[\w.-]+:(?!\/\/)|[;"])/ : /([?&][^=&]*=?)/;
  let command = scheme === 'command' ? name : '';
  let parameter = '';
  const parts = cutPieces(query, (text) => text.split(separators), isUnescaped).map((part, index) => {
    if (index % 2 === 0) return writeArgument(command, parameter, part);
    const text = writeValues(part, (piece) => refuseValue(piece, 'would name a parameter'), isUnescaped);
    const word = /[\w.-]+/.exec(text)?.[0] ?? '';
    if (isChain && /^[?&]/.test(text)) [command, parameter] = [word, ''];
    else parameter = word;
    return text;
  });
  return name + parts.join('');
}

/** The command reads its parameter decoded, so the value must be fit for that place too. */
function writeArgument(command: string, parameter: string, pieces: readonly Piece[]): string {
  const isRecipient =
    /^(mail|notification|property\.send)\b/.test(command) && /^(to|b?cc|recipients)$/.test(parameter);
  const write = pieces.some(isUnescaped) && (isRecipient ? writeAddresses : writerFor(command, parameter));
  if (!write) return writeValues(pieces, ({ value }) => encodeComponent(value), isUnescaped);
  const decoded = pieces.map((piece) =>
    isUnescaped(piece) ? piece : unescaped(textOfPiece(piece).replaceAll('+', ' ')),
  );
  return encodeComponent(write(decoded));
}
