import { LABEL_TAG, labelPairs, type LabelPair } from '../../automation/workflow/labels.js';
import { member } from '../../core/json.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import type { Definition } from './definitions.js';

/** The tag's JSON text. Undefined if the diagram has none, or the fallback knows no tags. */
export async function labelTagOf(path: string, fetch: Fetcher): Promise<string | undefined> {
  const tags = await fetch('$uri:command:property.tag.list', { method: 'post', body: { path } }).catch(
    () => null,
  );
  const tag = member(tags, LABEL_TAG) ?? undefined;
  return typeof tag === 'string' || tag === undefined ? tag : JSON.stringify(tag);
}

/** The tag as it is stored now, else as it was deployed: another user's browser may not hold the diagram. */
export async function taggedPairs(
  { key, propertyPath, labelTag }: Definition,
  fetch: Fetcher,
): Promise<LabelPair[]> {
  const tag = propertyPath && (await labelTagOf(propertyPath, fetch));
  return labelPairs(tag ?? labelTag, key).catch(() => []);
}
