import { OmniError } from '../../errors.js';
import type { Draft } from './drafts.js';

/** A whole document, or a part of one with an `$id` of its own. References and anchors count from it. */
export interface Resource {
  readonly value: unknown;
  readonly place: string;
  readonly draft: Draft;
  /** The address that it claims. */
  readonly id: string;
  /** The address that it really has, next to which its neighbours are looked for first. */
  readonly location: string;
  readonly documentUri?: string;
  readonly parent?: Resource;
  readonly anchors: Map<string, Site>;
  readonly dynamicAnchors: Map<string, Site>;
  /** The resources directly inside it, by their source. */
  readonly embedded: Map<unknown, Resource>;
}

/** A value that stands where a schema is expected. */
export interface Site {
  readonly value: unknown;
  readonly place: string;
  readonly resource: Resource;
}

export function rootSite(resource: Resource): Site {
  return { value: resource.value, place: resource.place, resource };
}

/** `steps` is a JSON Pointer from `parent` to `value`. */
export function siteWithin(parent: Site, steps: string, value: unknown): Site {
  return {
    value,
    place: parent.place + steps,
    resource: parent.resource.embedded.get(value) ?? parent.resource,
  };
}

export function schemaError({ place, resource }: Site, cause: string): OmniError {
  return new OmniError('schema', `Schema error at ${place}: ${cause}.`, { uri: resource.documentUri });
}
