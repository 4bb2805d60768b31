import { isList, isObject, type JsonObject } from '../../json.js';
import type { Schema } from '../schema.js';
import { readApplicator, type OpenSchema } from './applicators.js';
import { isNullable, readAssertion } from './assertions.js';
import { kindOf } from './document-kind.js';
import { isBareReference, knowsKeyword } from './drafts.js';
import { Keyword } from './keyword.js';
import type { Library, Reference } from './library.js';
import { needsGuard } from './pattern.js';
import { schemaError, type Resource, type Site } from './site.js';
import { splitFragment } from './uri-reference.js';

const REFERENCE_KEYWORDS = new Set(['$ref', '$dynamicRef', '$recursiveRef']);
const PLAIN_KEYWORD =
  /^(\$schema|type|title|description|default|enum|properties|required|pattern|m(in|ax)(imum|Length))$/;

interface Link extends Reference {
  readonly keyword: string;
  readonly holder: OpenSchema;
}

interface Built {
  readonly bySource: Map<JsonObject, Schema>;
  readonly dynamicAnchors: Map<string, Schema>;
}

/** Builds only what the root can reach, so a broken definition that nothing uses does no harm. */
export class Builder {
  /** Every schema that holds a reference. */
  readonly referrers: Schema[] = [];
  readonly withMetadata: Schema[] = [];
  readonly withKeyPatterns: OpenSchema[] = [];
  hasRiskyPattern = false;
  /** A pattern may decide what is drawn: the branch, or whether a default is filled in. */
  drawsByPattern = false;
  /** The schemas that may mean more than JSON Schema says: see `conventions.ts`. */
  readonly conventional: Site[] = [];
  hasMask = false;
  needsWidgetChecks = false;
  isPlain = true;
  private readonly built = new Map<Resource, Built>();
  private links: Link[] = [];

  constructor(private readonly library: Library) {}

  readonly build = (site: Site): Schema => {
    const { value, place, resource } = site;
    const { documentUri } = resource;
    this.isPlain &&= value !== false;
    if (typeof value === 'boolean') return { source: {}, place, documentUri, assertions: {}, never: !value };
    if (!isObject(value)) throw schemaError(site, `a schema must be an object, but this is ${kindOf(value)}`);

    const { bySource, dynamicAnchors } = this.builtOf(resource);
    const known = bySource.get(value);
    if (known) return known;
    const schema: OpenSchema = { source: value, place, documentUri, assertions: {} };
    bySource.set(value, schema);
    if (resource.dynamicAnchors.size > 0) schema.dynamicAnchors = dynamicAnchors;
    if (value.metadata) this.withMetadata.push(schema);
    if (
      (value.discriminator && !value.oneOf) ||
      (value.readOnly && place.includes('#/components/')) ||
      (value.format === 'time' && value.pattern)
    ) {
      this.conventional.push(site);
    }
    this.needsWidgetChecks ||= Boolean(
      value.metadata ?? value.sub_type ?? value.subtype ?? (value.type !== 'string' && value.pattern),
    );
    this.readKeywords(schema, site);
    return schema;
  };

  /** Follows the references met so far, and theirs. Returns those whose documents are still missing. */
  link(): readonly Reference[] {
    const waiting: Link[] = [];
    for (const link of this.links) {
      const target = this.library.find(link);
      if (target) this.attach(link, this.build(target));
      else waiting.push(link);
    }
    return (this.links = waiting);
  }

  private builtOf(resource: Resource): Built {
    let built = this.built.get(resource);
    if (!built) {
      built = { bySource: new Map(), dynamicAnchors: new Map() };
      this.built.set(resource, built);
      for (const [name, site] of resource.dynamicAnchors) built.dynamicAnchors.set(name, this.build(site));
    }
    return built;
  }

  private readKeywords(schema: OpenSchema, site: Site): void {
    const { source } = schema;
    const { draft } = site.resource;
    if (isNullable(source)) schema.nullable = true;
    for (const name in isBareReference(source, draft) ? { $ref: source.$ref } : source) {
      const value = source[name];
      // Serialisers write `null` for a keyword that was not set.
      if (value === undefined || (value === null && name !== 'const') || !knowsKeyword(draft, name)) continue;
      this.isPlain &&= PLAIN_KEYWORD.test(name);
      const keyword = new Keyword(name, value, site);
      if (REFERENCE_KEYWORDS.has(name)) {
        this.links.push({ uri: keyword.text(), from: site, keyword: name, holder: schema });
      } else if (!readApplicator(keyword, schema, this.build)) {
        readAssertion(keyword, source, schema.assertions);
      }
    }
    const { pattern } = schema.assertions;
    if (pattern && needsGuard(pattern)) this.hasRiskyPattern = true;
    // The pattern that a default must fit may stand anywhere around or below it.
    const mayHoldText =
      typeof source.default === 'string' ? !source.enum : isObject(source.default) || isList(source.default);
    if (source.if ?? source.oneOf ?? source.anyOf ?? mayHoldText) this.drawsByPattern = true;
    if (schema.patternProperties) this.withKeyPatterns.push(schema);
    if (schema.assertions.mask !== undefined) this.hasMask = true;
  }

  private attach({ holder, keyword, uri }: Link, target: Schema): void {
    let referrer = holder;
    if (holder.ref) {
      referrer = { source: {}, place: holder.place, assertions: {} };
      holder.allOf = [...(holder.allOf ?? []), referrer];
    }
    referrer.ref = target;
    this.referrers.push(referrer);
    const [, anchor] = splitFragment(uri);
    if (keyword === '$dynamicRef' && target.source.$dynamicAnchor === anchor) {
      referrer.dynamicRef = anchor;
    }
    if (keyword === '$recursiveRef' && target.source.$recursiveAnchor === true) referrer.dynamicRef = '';
  }
}
