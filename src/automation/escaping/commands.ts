import { writeMarkup } from './markup.js';
import { writePath } from './path.js';
import { writePel } from './pel.js';
import { writeJmesPath } from './queries.js';
import { writeUrl } from './url.js';
import type { Writer } from './writer.js';

const PATTERN = ['pattern', 'path', 'key', 'filter', ''];

/** The parameters that have a structure other than a URI's, by command. `''` is the default one. The first row that fits counts. */
const WRITERS: readonly [commands: RegExp, parameters: readonly string[], write: Writer][] = [
  [/^property\.((schema\.)?delete|revert)$/, PATTERN, (pieces) => writePath(pieces, { removes: true })],
  [/^property\.value\.expression$/, ['where', 'select', 'aggregate'], writePel],
  [/^property\.(copy|move|value\.expression)$/, ['from', 'to'], writePath],
  [/^(property|drive)\./, PATTERN, writePath],
  [/^workflow\./, ['propertyPath', 'workflowModelPath'], writePath],
  [/^pipeline\.(run|start)$/, ['path', 'key', ''], (pieces) => writePath(pieces, { folder: 'pipeline' })],
  [/^script\.run$/, ['path', 'key'], (pieces) => writePath(pieces, { folder: 'script' })],
  [/^http\./, ['url', ''], writeUrl],
  [/^data\.filter\.jmespath$/, ['query', ''], writeJmesPath],
  [/^transform\.xml\.json$/, ['input'], writeMarkup],
];

export function writerOfParameter(command: string, parameter: string): Writer | undefined {
  return WRITERS.find(([commands, names]) => names.includes(parameter) && commands.test(command))?.[2];
}
