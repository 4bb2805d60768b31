import { piecesOf, setTraced, tracedAt, type Piece } from '../pipeline/origin.js';
import { placed } from '../pipeline/step.js';
import { writeMarkup } from './markup.js';
import { writePath } from './path.js';
import { writePel } from './pel.js';
import { writeJmesPath } from './queries.js';
import { writeTemplate } from './template.js';
import { writeUri } from './uri.js';
import { hasOutsideHost, writeUrl } from './url.js';
import { joined, refuseValue, type Writer } from './writer.js';

const PATTERN = ['pattern', 'path', 'key', 'filter', ''];
const LISTING = /^property\.(value\.)?list$/;

/** The parameters that have a structure, by command. `''` is the default one. The first row that fits counts. */
const WRITERS: readonly [commands: RegExp, parameters: readonly string[], write: Writer][] = [
  [/^property\.((schema\.)?delete|revert)$/, PATTERN, (pieces) => writePath(pieces, { removes: true })],
  [/^property\.value\.expression$/, ['where', 'select', 'aggregate'], writePel],
  [/^property\.(copy|move|value\.expression)$/, ['from', 'to'], writePath],
  [/^(property|drive)\./, PATTERN, writePath],
  [/^workflow\./, ['propertyPath', 'workflowModelPath'], writePath],
  [/^pipeline\.(run|start)$/, ['path', 'key', ''], (pieces) => writePath(pieces, { folder: 'pipeline' })],
  [/^script\.run$/, ['path', 'key'], (pieces) => writePath(pieces, { folder: 'script' })],
  [/^http\./, ['url', ''], writeUrl],
  [/^(resolve|content\.get)$/, ['uri', ''], (pieces) => writeUri(pieces)],
  [/^(json\.validate|validate\.json)$/, ['schema'], writeSchema],
  [/^data\.filter\.jmespath$/, ['query', ''], writeJmesPath],
  [/^transform\.xml\.json$/, ['input'], writeMarkup],
];

export function writerFor(command: string, parameter: string): Writer | undefined {
  return WRITERS.find(([commands, names]) => names.includes(parameter) && commands.test(command))?.[2];
}

/** Rewrites those parameters of a command in which a value could become structure. */
export function escapeParameters(command: string, parameters: Record<string, unknown>): void {
  const isTemplate = command === 'transform.ftl' && parameters.template === undefined;
  for (const name of Object.keys(parameters)) {
    const write = isTemplate && name === 'input' ? writeTemplate : writerFor(command, name);
    const traced = write && tracedAt(parameters, name);
    if (!traced || traced.origin?.isOwn) continue;
    try {
      if (LISTING.test(command) && !traced.value) refuseValue('', 'would list every property');
      if (typeof traced.value !== 'string') continue;
      const pieces = piecesOf(traced);
      if (write === writeUrl && (parameters.secret ?? parameters.credentials) && hasOutsideHost(pieces))
        refuseValue(traced.value, 'would choose the host that gets the secret');
      setTraced(parameters, name, { value: write(pieces) });
    } catch (thrown) {
      throw placed(thrown, `"${name}"`);
    }
  }
}

function writeSchema(pieces: readonly Piece[]): string {
  const text = joined(pieces);
  return /^\s*(\{|true$|false$)/.test(text) ? text : writeUri(pieces);
}
