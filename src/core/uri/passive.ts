import { isBackendUri } from './reference.js';

const STORED = /^\$uri:(property:[^@#]+|drive:.+)$/;

/** Whether a URI only names something stored. One that data supplies may run no command, pipeline or expression. */
export function isPassive(uri: string): boolean {
  if (isBackendUri(uri)) return STORED.test(uri);
  try {
    return /^https?:$/.test(new URL(uri, 'https://relative.invalid/').protocol);
  } catch {
    return false;
  }
}
