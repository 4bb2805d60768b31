const PROPERTY = '$uri:property:';

/** A hub writes `/pipeforce/NAMESPACE/global/…` for `global/…`. */
export function plainPath(path: string): string {
  return path.replace(/^\$?uri:property:/, '').replace(/^\/pipeforce\/[^/]+\//, '');
}

/** Nothing in the path can be read as a query or an expression. */
export function propertyUri(path: string): string {
  return PROPERTY + path.replace(/[%?#@]/g, encodeURIComponent);
}

/** Whether the text can only be one property's path, or one folder's. */
export function isLiteralPath(path: string): boolean {
  return path !== '' && !/[*?#{}\\\p{Cc}]|(^|\/)\.{0,2}\/|\/\.\.?$/u.test(path);
}

export interface AppPath {
  readonly app: string;
  readonly folder: string;
  readonly name: string;
}

export function splitAppPath(path: string): AppPath | undefined {
  const [, app, folder, name = ''] = /^global\/app\/([^/]+)\/([^/]+)\/(.*)$/s.exec(path) ?? [];
  return app && folder ? { app, folder, name } : undefined;
}
