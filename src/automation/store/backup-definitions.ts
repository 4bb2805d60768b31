import { asNumber, isObject, member, textOf } from '../../core/json.js';
import type { Entry, Write } from '../storage.js';

interface Numbering {
  readonly id: string;
  readonly version: number;
}

type Definition = Numbering & Record<'key' | 'xml' | 'path', string>;

const PREFIX = 'definition/';

/** By the kind of a workflow record, the places where it holds a definition, and where only the id of one. */
const MENTIONS = new Map<string, { whole?: string[]; id?: string[] }>([
  ['definition', { whole: [] }],
  ['latest', { whole: [] }],
  ['instance', { whole: ['definition'] }],
  ['ended', { whole: ['definition'] }],
  ['task', { whole: ['process', 'definition'], id: ['task'] }],
  ['closed', { id: [] }],
]);

/**
 * Each store counts versions for itself, so one id can stand for two diagrams. The file's then gets a version of its
 * own, in every record that names it.
 */
export function withOwnVersions(imported: readonly Write[], stored: readonly Entry[]): Write[] {
  const moves = newVersions(imported, stored);
  return imported.map((write) => {
    const { whole, id } = MENTIONS.get(write.key.split('/', 1)[0] ?? '') ?? {};
    let { value } = write;
    if (whole) value = patched(value, ['data', ...whole], (part) => moves.get(textOf(member(part, 'id'))));
    if (id) {
      value = patched(value, ['data', ...id], (part) => {
        const move = moves.get(textOf(member(part, 'processDefinitionId')));
        return move && { processDefinitionId: move.id };
      });
    }
    const move = write.key.startsWith(PREFIX) ? moves.get(write.key.slice(PREFIX.length)) : undefined;
    return { ...write, key: move ? PREFIX + move.id : write.key, value };
  });
}

/** By the id in the file. A diagram that the store has already is not added again. */
function newVersions(imported: readonly Write[], stored: readonly Entry[]): Map<string, Numbering> {
  const moves = new Map<string, Numbering>();
  const own = definitionsIn(stored);
  const known = [...own];
  for (const definition of definitionsIn(imported).sort((a, b) => a.version - b.version)) {
    const { id, key, xml, path } = definition;
    const twins = own.filter((other) => other.key === key && other.xml === xml && other.path === path);
    const twin = twins.find((other) => other.id === id) ?? twins[0];
    const isTaken = known.some((other) => other.id === id);
    const numbering = twin ?? (isTaken ? nextVersion(key, known) : definition);
    if (numbering.id !== id) moves.set(id, { id: numbering.id, version: numbering.version });
    if (!twin) known.push({ ...definition, ...numbering });
  }
  return moves;
}

function nextVersion(key: string, known: readonly Definition[]): Numbering {
  const version = Math.max(0, ...known.filter((one) => one.key === key).map((one) => one.version)) + 1;
  return { id: `${key}:${version}`, version };
}

function definitionsIn(entries: readonly (Entry | Write)[]): Definition[] {
  return entries
    .filter(({ key }) => key.startsWith(PREFIX))
    .map(({ key, value }) => {
      const data = member(value, 'data');
      return {
        id: key.slice(PREFIX.length),
        version: asNumber(member(data, 'version')) ?? 0,
        key: textOf(member(data, 'key')),
        xml: textOf(member(data, 'xml')),
        path: textOf(member(data, 'propertyPath')),
      };
    });
}

/** A copy, since the value may be the caller's own. */
function patched(
  value: unknown,
  [name, ...rest]: string[],
  patch: (part: object) => object | undefined,
): unknown {
  if (!isObject(value)) return value;
  if (name === undefined) return { ...value, ...patch(value) };
  return name in value ? { ...value, [name]: patched(value[name], rest, patch) } : value;
}
