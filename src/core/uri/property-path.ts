/** A hub writes `/pipeforce/NAMESPACE/global/…` for what is `global/…` here. */
export function plainPath(path: string): string {
  return path
    .trim()
    .replace(/^\$?uri:property:/, '')
    .replace(/^\/pipeforce\/[^/]+\//, '')
    .replace(/^\/(?!\/)/, '');
}

/** Nothing in the result can be read as a query or an expression. */
export function escapePath(path: string): string {
  return path.replace(/[%?#@]/g, encodeURIComponent);
}

export function propertyUri(path: string): string {
  return `$uri:property:${escapePath(path)}`;
}
