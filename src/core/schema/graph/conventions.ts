import { asText } from '../../json.js';
import { GuardedRegExp } from '../../regexp/guarded-regexp.js';
import { annotation, partsOf, propertyParts, reachable, subschemasOf } from '../parts.js';
import type { Schema } from '../schema.js';
import { unionOf } from '../unions.js';
import type { OpenSchema } from './applicators.js';
import type { Builder } from './builder.js';
import { compilePattern } from './pattern.js';

export { listHeirs } from './heirs.js';

const ZONED_TIMES = ['Z', '+00:00', '+01:00'].flatMap((zone) => [`09:15:00${zone}`, `09:15:00.000${zone}`]);

/** Reads as they are meant those habits of OpenAPI, Pydantic and Zod that, to the letter, spoil a form. */
export function applyConventions(builder: Builder, root: Schema): void {
  const marked = builder.conventional.map(builder.build);
  const serverFilled = new Set(
    marked.filter(({ source, place }) => source.readOnly === true && place.includes('#/components/')),
  );
  for (const schema of marked) allowLocalTime(schema);
  for (const schema of reachable([root], subschemasOf)) {
    if (serverFilled.size > 0) excuse(partsOf(schema), serverFilled);
    tellTitlesApart(schema);
  }
}

/** In OpenAPI, a property that is required and `readOnly` is required of the server's reply alone. */
function excuse(parts: readonly OpenSchema[], serverFilled: ReadonlySet<Schema>): void {
  const isAsked = (key: string): boolean => !propertyParts(parts, key).some((one) => serverFilled.has(one));
  for (const part of parts) part.required &&= part.required.filter(isAsked);
}

/** Zod gives a time a pattern that refuses the offset which the format demands. No value could fit both. */
function allowLocalTime({ assertions }: Schema): void {
  if (assertions.format !== 'time' || assertions.pattern === undefined) return;
  const pattern = new GuardedRegExp(compilePattern(assertions.pattern));
  if (!ZONED_TIMES.some((time) => pattern.test(time))) delete assertions.format;
}

/** Pydantic titles a model and not the properties that use it, so two addresses would both be called "Address". */
function tellTitlesApart({ properties = new Map<string, Schema>() }: Schema): void {
  const users = new Map<string, [string, OpenSchema][]>();
  for (const [key, property] of properties) {
    const title = borrowedTitle(property);
    if (!title || title.startsWith('$uri:')) continue;
    if (!users.has(title)) users.set(title, []);
    users.get(title)?.push([key, property]);
  }
  for (const [title, sharing] of users) {
    if (sharing.length < 2) continue;
    for (const [key, property] of sharing)
      property.source = { ...property.source, title: `${title} (${key})` };
  }
}

/** OmniSchema's metadata may show one of two namesakes at a time, so a property that has any keeps its name. */
function borrowedTitle(property: Schema): string | undefined {
  if (property.source.title !== undefined || property.source.metadata) return undefined;
  const list = property.anyOf ?? property.oneOf;
  const [sole, other] = list ? unionOf(list, property).branches : [];
  return asText(annotation([property, ...(sole && !other ? [sole] : [])].flatMap(partsOf), 'title'));
}
