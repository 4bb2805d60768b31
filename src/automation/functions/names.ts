import { OmniError } from '../../core/errors.js';

export interface FunctionName {
  /** `shop:util.prices` */
  script: string;
  /** The function in it, if one is named. */
  member?: string;
}

const NAME = /^([^\s:/*?#]+:[^:/*?#.\p{Cc}]+(?:\.[^:/*?#.\p{Cc}]+)*)(?::([\p{ID_Continue}]+))?$/u;
const SCRIPT_PATH = /^global\/app\/([^/]+)\/function\/(.+?)(\.py)?$/;

export const ALL_SCRIPTS = 'global/app/*/function/**';

export function isFunctionName(text: string): boolean {
  return NAME.test(text);
}

export function readName(text: string): FunctionName {
  const [, script, member] = NAME.exec(text.trim()) ?? [];
  if (script) return { script, member };
  const cause = /^[^:]+:/.test(text.trim()) ? "is not a function's name" : 'names no app';
  const form = 'Write APP:SCRIPT or APP:SCRIPT:FUNCTION, with dots between folders.';
  throw new OmniError('function', `"${text}" ${cause}. ${form}`, { status: 400 });
}

export function appPathOf(script: string): string {
  return `global/app/${script.slice(0, script.indexOf(':'))}`;
}

export function pathOf(script: string): string {
  return `${appPathOf(script)}/function/${script.slice(script.indexOf(':') + 1).replaceAll('.', '/')}`;
}

/** Nothing for a path that no name leads to, such as one with a dot in a folder. */
export function scriptAt(path: string): string | undefined {
  const [, app, rest] = SCRIPT_PATH.exec(path) ?? [];
  if (!app || !rest || /[.:]/.test(rest)) return undefined;
  const script = `${app}:${rest.replaceAll('/', '.')}`;
  return isFunctionName(script) ? script : undefined;
}
