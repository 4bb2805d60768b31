import type { Piece } from '../pipeline/origin.js';
import { writePath } from './path.js';
import { writePattern, writePel } from './pel.js';
import { writeJmesPath, writeJsonPath } from './queries.js';
import { checkWhole, writeProperty, writeUri } from './uri.js';
import { refuseValue, wholeValue, type Writer } from './writer.js';

/** The arguments that have a structure: by util or method, and by position. */
const WRITERS = new Map<string, readonly (Writer | undefined)[]>([
  ['@property.value', [writeRecord]],
  ['@property.values', [writePath]],
  ['@property.get', [writePath]],
  ['@property.updateValue', [writePath]],
  ['@property.lazy', [writeRecord]],
  ['@resolve.uri', [writeUri]],
  ['@resolve.resolve', [writeUri]],
  ['@uri.resolve', [writeUri]],
  ['@uri.uri', [writeUri]],
  ['@convert.lazy', [writeUri]],
  ['@data.jmespath', [undefined, writeJmesPath]],
  ['@json.path', [undefined, writeJsonPath]],
  ['@text.concatAndFormat', [undefined, undefined, writePel]],
  ['@text.matches', [undefined, writePattern]],
  ['matches', [writePattern]],
  ['split', [writePattern]],
  ['replaceAll', [writePattern]],
  ['replaceFirst', [writePattern]],
]);

export function writerOfArgument(callee: string, index: number): Writer | undefined {
  return callee === '@data.select' && index > 0 ? writePel : WRITERS.get(callee)?.[index];
}

/** `PATH` or `PATH#expression`. The util escapes the path, but would cut it at a value's `#`. */
function writeRecord(pieces: readonly Piece[]): string {
  const whole = wholeValue(pieces);
  if (!whole)
    return writeProperty(pieces, (name) =>
      name.includes('#') ? refuseValue(name, 'would end the path') : name,
    );
  checkWhole({ ...whole, value: `$uri:property:${whole.value.replaceAll('%', '%25')}` });
  return whole.value;
}
