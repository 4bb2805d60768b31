import { asText, isList, isObject, member, type JsonObject } from '../../core/json.js';
import { parseJson } from '../../core/documents/parse-json.js';

/** A label and the name of a variable, in either order. */
export type LabelPair = readonly [string, string];

/** The tag of a diagram's property that says which variables its task cards show. */
export const LABEL_TAG = 'showTaskTags';

/** Reads `{ "Label": "variable" }`, a list of such objects or of names, or the JSON text of either. */
export async function labelPairs(tag: unknown, place: string): Promise<LabelPair[]> {
  const value = typeof tag === 'string' && tag.trim() ? await parseJson(tag, place) : tag;
  return (isList(value) ? value : [value]).flatMap((entry): LabelPair[] => {
    if (typeof entry === 'string') return entry.trim() ? [[entry, entry]] : [];
    if (!isObject(entry)) return [];
    return Object.keys(entry).map((key) => [key, asText(entry[key]) ?? key]);
  });
}

/** The values by label. The half of a pair that names a variable is the variable; a pair with none is left out. */
export function labelsOf(pairs: readonly LabelPair[], variables: JsonObject): JsonObject {
  return Object.fromEntries(
    pairs.flatMap(([first, second]) => {
      const [label, name] = member(variables, second) === undefined ? [second, first] : [first, second];
      const value = member(variables, name);
      return value === undefined ? [] : [[label, value] as const];
    }),
  );
}
