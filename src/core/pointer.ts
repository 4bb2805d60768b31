import { member, type Json } from './json.js';

/** One step of a JSON Pointer (RFC 6901), with its leading slash. */
export function pointerStep(key: string | number): string {
  return `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

export function toPointer(keys: readonly string[]): string {
  return keys.map(pointerStep).join('');
}

export function fromPointer(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

export function valueAt(root: Json | undefined, keys: readonly string[]): Json | undefined {
  return keys.reduce(member, root);
}
