import { asText, isList, isObject, member, textOf, type Json } from '../../json.js';
import { pointerStep } from '../../pointer.js';
import { propertyParts, sharedConstants } from '../parts.js';
import type { Schema } from '../schema.js';
import type { OpenSchema } from './applicators.js';
import type { Builder } from './builder.js';
import type { Site } from './site.js';

const FOLDERS = ['components/schemas', 'definitions', '$defs'];

interface Definition {
  readonly name: string;
  readonly ref: string;
  readonly source: Json | undefined;
}

/**
 * In OpenAPI a parent with a `discriminator` need not list its children: they are the definitions that extend
 * it. This gives each such parent the `anyOf` that it implies, and says whether there is anything new to link.
 */
export function listHeirs(builder: Builder, root: Schema): boolean {
  const parents = builder.conventional.filter(({ value }) => member(value, 'discriminator'));
  return parents.filter((site) => listHeirsOf(site, builder, root)).length > 0;
}

function listHeirsOf(site: Site, builder: Builder, root: Schema): boolean {
  const parent: OpenSchema = builder.build(site);
  const { discriminator } = parent.source;
  const key = asText(discriminator) ?? asText(member(discriminator, 'propertyName'));
  if (key === undefined || parent.anyOf || parent.oneOf) return false;

  const definitions = definitionsIn(site.resource.value);
  const whole = { ref: '#', source: site.resource.value };
  const own = [whole, ...definitions].find(({ source }) => source === parent.source);
  if (!own) return false;
  const heirs = descendants(own.ref, definitions);
  // A parent that serves only as a base needs no list, and its other children stay unread.
  const bases = new Set(heirs.flatMap(({ source }) => piecesOf(source)));
  const isUsed = builder.referrers.some(({ ref, source }) => ref === parent && !bases.has(source));
  if (!heirs.length || (parent !== root && !isUsed)) return false;

  const branches: Json[] = heirs.map(({ ref }) => ({ $ref: ref }));
  // The parent itself is the last branch, for each value of the tag that no child stands for.
  const taken = new Set(heirs.flatMap((heir) => tagsOf(heir, member(discriminator, 'mapping'))));
  const others = sharedConstants(propertyParts([parent], key))?.filter(
    (value) => !taken.has(textOf(value).toLowerCase()),
  );
  if (!others) branches.push({ $ref: own.ref });
  else if (others.length)
    branches.push({ allOf: [{ $ref: own.ref }], properties: { [key]: { enum: others } } });
  parent.anyOf = branches.map((value) => builder.build({ ...site, value }));
  return true;
}

function definitionsIn(document: unknown): Definition[] {
  return FOLDERS.flatMap((folder) => {
    const found = folder
      .split('/')
      .reduce((holder, key) => member(holder, key), document as Json | undefined);
    return Object.entries(isObject(found) ? found : {}).map(([name, source]) => ({
      name,
      ref: `#/${folder}${pointerStep(name)}`,
      source,
    }));
  });
}

/** Children first, then theirs. */
function descendants(ref: string, definitions: readonly Definition[]): Definition[] {
  const childrenOf = (base: string): Definition[] =>
    definitions.filter(({ source }) => piecesOf(source).some((piece) => member(piece, '$ref') === base));
  const found = new Set(childrenOf(ref));
  for (const heir of found) for (const child of childrenOf(heir.ref)) found.add(child);
  return [...found];
}

function piecesOf(source: Json | undefined): readonly Json[] {
  const pieces = member(source, 'allOf');
  return isList(pieces) ? pieces : [];
}

function tagsOf({ name, ref }: Definition, mapping: Json | undefined): string[] {
  const mapped = Object.entries(isObject(mapping) ? mapping : {}).filter(
    ([, to]) => to === ref || to === name,
  );
  return (mapped.length ? mapped.map(([tag]) => tag) : [name]).map((tag) => tag.toLowerCase());
}
