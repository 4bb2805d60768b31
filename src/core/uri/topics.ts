/** Among the topics of a change that a mere `get` has caused, as by a pipeline that writes while it lists. */
export const SIDE_EFFECT = 'side-effect';
/** Among the topics when the whole store has been deleted or replaced. */
export const WHOLE_STORE = 'store';

const PROPERTY_READ =
  /^\$uri:(?:property:|command:property\.[\w.]+\?(?:.*?&)??(?:pattern|filter|from|path|key)=)([^&]*)/s;

/** Whether a change with these topics may alter what `uri` answers. */
export function mayAlter(topics: readonly string[], uri: string): boolean {
  if (topics.includes(WHOLE_STORE)) return uri.startsWith('$uri:');
  const pattern = PROPERTY_READ.exec(uri)?.[1];
  if (pattern !== undefined) {
    const prefix = `property:${fixedStart(pattern)}`;
    return topics.some((topic) => topic.startsWith(prefix));
  }
  const subject = /^\$uri:command:(workflow|notification|log)\./.exec(uri)?.[1];
  if (subject) return topics.includes(subject) && !topics.includes(SIDE_EFFECT);
  // What a pipeline reads is unknown. Were it run again for its own writes, it would never rest.
  return uri.startsWith('$uri:') && !topics.includes(SIDE_EFFECT);
}

/** What every path that the pattern stands for starts with. */
function fixedStart(pattern: string): string {
  const path = pattern.replace(/%2F/gi, '/').replace(/^\/(pipeforce\/[^/]+\/)?/, '');
  return path.slice(0, path.search(/[*?#@%+$]|$/));
}
