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
