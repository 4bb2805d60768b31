import { OmniError, toOmniError } from '../../errors.js';
import { member } from '../../json.js';
import { fromPointer, pointerStep } from '../../pointer.js';
import type { Fetcher } from '../../uri/fetcher.js';
import { builtInDocument } from './built-in.js';
import { assertSchemaKind } from './document-kind.js';
import type { Draft } from './drafts.js';
import { indexDocument } from './index-document.js';
import { assertWithinLimits, SCHEMA_LIMITS } from './limits.js';
import { rootSite, schemaError, siteWithin, type Resource, type Site } from './site.js';
import { fetchableAddress, resolveAddress, splitFragment } from './uri-reference.js';

/** A reference as written, with the schema that holds it. */
export interface Reference {
  readonly uri: string;
  readonly from: Site;
}

/** The documents of one schema. Each load has its own, so equal `$id`s in two schemas never meet. */
export class Library {
  private readonly resources = new Map<string, Resource>();
  private readonly requested = new Set<string>();
  private readonly failures = new Map<string, OmniError>();

  constructor(
    private readonly fetcher?: Fetcher,
    private readonly signal?: AbortSignal,
  ) {}

  add(document: unknown, uri: string, draft: Draft): Site {
    assertSchemaKind(document, uri || undefined);
    assertWithinLimits(document, uri || undefined);
    const found = indexDocument(document, uri, draft);
    this.resources.set(uri, found[0]);
    for (const resource of found) {
      if (!this.resources.has(resource.id)) this.resources.set(resource.id, resource);
    }
    return rootSite(found[0]);
  }

  /** The target of a reference, or nothing while its document is missing. */
  find({ uri, from }: Reference): Site | undefined {
    const [address, fragment] = splitFragment(uri);
    const { id, location } = from.resource;
    const resource = address
      ? (this.resources.get(resolveAddress(id, address)) ??
        this.resources.get(fetchableAddress(location, address)))
      : from.resource;
    if (!resource) return undefined;
    // Hand-written schemas use `id` as a label, and still count their pointers from the top of the document.
    for (let base: Resource | undefined = resource; base; base = address ? undefined : base.parent) {
      const target = locate(base, fragment);
      if (target) return target;
    }
    throw schemaError(from, `the $ref "${uri}" points to nothing`);
  }

  /** Makes one more attempt for each reference, side by side. Throws once there is nothing left to try. */
  async fetchFor(references: readonly [Reference, ...Reference[]]): Promise<void> {
    const wanted = new Map<string, Draft>();
    for (const reference of references) {
      const address = addressesOf(reference).find((candidate) => !this.requested.has(candidate));
      if (address !== undefined) wanted.set(address, reference.from.resource.draft);
    }
    if (wanted.size === 0) throw this.unreachable(references[0]);
    if (this.requested.size + wanted.size > SCHEMA_LIMITS.documents) {
      const { place, resource } = references[0].from;
      const message = `The schema refers to more than ${SCHEMA_LIMITS.documents} documents, at ${place}.`;
      throw new OmniError('limit', message, { uri: resource.documentUri });
    }
    const replies = await Promise.all(
      [...wanted].map(async ([address, draft]) => ({ address, draft, document: await this.fetch(address) })),
    );
    this.signal?.throwIfAborted();
    for (const { address, draft, document } of replies) {
      if (!this.failures.has(address)) this.add(document, address, draft);
    }
  }

  private async fetch(address: string): Promise<unknown> {
    this.requested.add(address);
    try {
      const builtIn = await builtInDocument(address);
      if (builtIn) return builtIn;
      if (!this.fetcher) throw new OmniError('schema', `there is no fetcher to load ${address}`);
      const document = await this.fetcher(address, { signal: this.signal });
      assertSchemaKind(document, address);
      return document;
    } catch (thrown) {
      this.failures.set(address, toOmniError(thrown, address));
      return undefined;
    }
  }

  private unreachable(reference: Reference): OmniError {
    const [uri] = addressesOf(reference);
    const cause = this.failures.get(uri);
    const reason = `the $ref "${reference.uri}" could not be loaded (${cause?.message})`;
    const { message } = schemaError(reference.from, reason);
    return new OmniError('schema', message, { uri, status: cause?.status, cause });
  }
}

/** Next to where the referring document came from, and failing that, next to its `$id`. */
function addressesOf({ uri, from: { resource } }: Reference): [string, string] {
  const [address] = splitFragment(uri);
  return [fetchableAddress(resource.location, address), resolveAddress(resource.id, address)];
}

function locate(resource: Resource, fragment: string): Site | undefined {
  if (fragment !== '' && !fragment.startsWith('/')) return resource.anchors.get(fragment);
  let site = rootSite(resource);
  for (const key of fromPointer(fragment)) site = siteWithin(site, pointerStep(key), member(site.value, key));
  return site.value === undefined ? undefined : site;
}
