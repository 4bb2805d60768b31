import { unsafeSVG } from 'lit/directives/unsafe-svg.js';
import { byInitial } from 'virtual:material-icons';

/** The set is part of the build, and loads one initial letter at a time. */
export async function shapesOf(name: string): Promise<unknown> {
  const icons = await byInitial.get(name.charAt(0))?.();
  return unsafeSVG(icons?.default.get(name));
}
