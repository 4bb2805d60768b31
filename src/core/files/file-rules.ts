import type { Field } from '../form/field.js';
import { asNumber, isList, textOf, type Json } from '../json.js';
import { arrayMembers } from '../schema/members.js';
import { mergedMetadata } from '../schema/metadata.js';
import { partsOf, propertyParts } from '../schema/parts.js';

/** Which files a field takes. */
export interface FileRules {
  /** In bytes, for each file. */
  readonly maxSize: number;
  readonly maxCount: number;
  /** Extensions (`.pdf`) and media types (`image/*`), in lower case. With none, any file will do. */
  readonly accept: readonly string[];
}

export type RefusalReason = 'folder' | 'type' | 'size' | 'count';

const MOST_EMBEDDED_BYTES = 10_000_000;
const MOST_UPLOADED_BYTES = 100_000_000;

/** For a list of files, the options may stand on the array or on its items. */
export function fileRules(field: Field, isUploaded: boolean): FileRules {
  const { spec, expansion } = field.outline.value;
  const schemas = spec.multiple
    ? (arrayMembers(expansion).row?.schemas.flatMap(partsOf) ?? [])
    : [...expansion.conditional, ...expansion.always];
  const { maxFileSize, accept } = { ...mergedMetadata(schemas).options, ...spec.options };
  const maxima = propertyParts(schemas, 'contentLength').flatMap(
    ({ assertions }) => assertions.maximum ?? [],
  );
  const usual = isUploaded ? MOST_UPLOADED_BYTES : MOST_EMBEDDED_BYTES;
  return {
    maxSize: asNumber(maxFileSize) ?? (maxima.length ? Math.min(...maxima) : usual),
    maxCount: spec.multiple ? (spec.limits.maxItems ?? Infinity) : 1,
    accept: readAccept(accept),
  };
}

/** `taken` is the number of files that the field holds beside this one. */
export function refusalOf(file: File, rules: FileRules, taken: number): RefusalReason | undefined {
  if (rules.accept.length && !rules.accept.some((kind) => isOfKind(file, kind))) return 'type';
  if (file.size > rules.maxSize) return 'size';
  return taken >= rules.maxCount ? 'count' : undefined;
}

export function takesImages({ accept }: FileRules): boolean {
  return (
    !accept.length || accept.some((kind) => /^image\/|^\.(a?png|jpe?g|gif|webp|avif|bmp|hei[cf])$/.test(kind))
  );
}

/** As in HTML, what is neither an extension nor a media type is passed over. */
function readAccept(accept: Json | undefined): string[] {
  const kinds = (isList(accept) ? accept : [accept])
    .flatMap((part) => textOf(part).toLowerCase().split(','))
    .map((kind) => kind.trim())
    .filter((kind) => /^(\..+|[^\s/;]+\/[^\s/;]+)$/.test(kind));
  return kinds.includes('*/*') ? [] : kinds;
}

function isOfKind({ name, type }: File, kind: string): boolean {
  if (kind.startsWith('.')) return name.toLowerCase().endsWith(kind);
  return kind.endsWith('/*') ? type.startsWith(kind.slice(0, -1)) : type.split(';')[0] === kind;
}
