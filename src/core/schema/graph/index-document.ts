import { isList, isObject, type JsonObject } from '../../json.js';
import { toPointer } from '../../pointer.js';
import { declaredDraft, identifierOf, isBareReference, type Draft } from './drafts.js';
import type { Resource, Site } from './site.js';
import { resolveAddress, splitFragment } from './uri-reference.js';

const HOLDS_SCHEMAS = new Set(
  `allOf anyOf oneOf not if then else items prefixItems additionalItems unevaluatedItems contains
  additionalProperties unevaluatedProperties propertyNames contentSchema`.split(/\s+/),
);
const HOLDS_NAMED_SCHEMAS = new Set(
  '$defs definitions properties patternProperties dependencies dependentSchemas'.split(' '),
);

/** Finds the resources and anchors of a document. The first resource is the document itself. */
export function indexDocument(document: unknown, uri: string, draft: Draft): [Resource, ...Resource[]] {
  const root = documentResource(document, uri, draft);
  const resources: [Resource, ...Resource[]] = [root];
  const keys: string[] = [];
  const place = (): string => root.place + toPointer(keys);

  function visit(source: JsonObject, outer: Resource): void {
    const id = isBareReference(source, outer.draft) ? undefined : identifierOf(source, outer.draft);
    const resource = id === undefined || source === document ? outer : enter(source, id, outer);
    const anchor = id && splitFragment(id)[1];
    if (anchor || source.$anchor || source.$dynamicAnchor || source.$recursiveAnchor) {
      addAnchors(source, anchor, { value: source, place: place(), resource });
    }
    for (const key in source) {
      if (typeof source[key] !== 'object') continue;
      if (HOLDS_SCHEMAS.has(key)) visitMember(source, key, resource, isList(source[key]));
      else if (HOLDS_NAMED_SCHEMAS.has(key)) visitMember(source, key, resource, true);
    }
  }

  function enter(source: JsonObject, id: string, outer: Resource): Resource {
    const [address] = splitFragment(id);
    if (resolveAddress(outer.id, address) === outer.id) return outer;
    const resource = embeddedResource(source, address, place(), outer);
    outer.embedded.set(source, resource);
    resources.push(resource);
    return resource;
  }

  function visitMember(container: object, key: string, resource: Resource, holdsMany: boolean): void {
    const value = (container as Record<string, unknown>)[key];
    if (typeof value !== 'object' || value === null) return;
    keys.push(key);
    if (holdsMany) for (const name in value) visitMember(value, name, resource, false);
    else if (isObject(value)) visit(value, resource);
    keys.pop();
  }

  if (isObject(document)) visit(document, root);
  return resources;
}

function documentResource(value: unknown, uri: string, inherited: Draft): Resource {
  const source = isObject(value) ? value : {};
  const draft = declaredDraft(source) ?? inherited;
  const [address] = splitFragment(identifierOf(source, draft) ?? '');
  const id = resolveAddress(uri, address);
  return {
    value,
    place: `${uri}#`,
    draft,
    id,
    location: uri || id,
    documentUri: uri || undefined,
    ...tables(),
  };
}

function embeddedResource(value: JsonObject, address: string, place: string, parent: Resource): Resource {
  return {
    value,
    place,
    draft: declaredDraft(value) ?? parent.draft,
    id: resolveAddress(parent.id, address),
    location: resolveAddress(parent.location, address),
    documentUri: parent.documentUri,
    parent,
    ...tables(),
  };
}

function tables(): Pick<Resource, 'anchors' | 'dynamicAnchors' | 'embedded'> {
  return { anchors: new Map(), dynamicAnchors: new Map(), embedded: new Map() };
}

function addAnchors(source: JsonObject, idAnchor: string | undefined, site: Site): void {
  const { anchors, dynamicAnchors, value: root } = site.resource;
  for (const name of [idAnchor, source.$anchor, source.$dynamicAnchor]) {
    if (typeof name === 'string' && !anchors.has(name)) anchors.set(name, site);
  }
  if (typeof source.$dynamicAnchor === 'string') dynamicAnchors.set(source.$dynamicAnchor, site);
  if (source.$recursiveAnchor === true && source === root) dynamicAnchors.set('', site);
}
