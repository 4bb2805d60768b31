import { noChange } from 'lit';
import { Directive, directive, type AttributePart } from 'lit/directive.js';
import type { StyleInfo } from 'lit/directives/style-map.js';

const IMPORTANT = / !important$/;

const cssName = (key: string): string =>
  key.includes('-') ? key : key.replace(/^(?=webkit)|(?=[A-Z])/g, '-').toLowerCase();

class StyleMap extends Directive {
  private written: string[] = [];

  render(_styles: Readonly<StyleInfo>): typeof noChange {
    return noChange;
  }

  override update({ element: { style } }: AttributePart, [styles]: [Readonly<StyleInfo>]): typeof noChange {
    for (const key of this.written) if (!(key in styles)) style.removeProperty(cssName(key));
    this.written = Object.keys(styles);
    for (const key of this.written) {
      const value = String(styles[key] ?? '');
      style.setProperty(cssName(key), value.replace(IMPORTANT, ''), IMPORTANT.test(value) ? 'important' : '');
    }
    return noChange;
  }
}

/**
 * The build puts this in place of `lit/directives/style-map.js`. Lit's first render writes a `style`
 * attribute, which a strict Content Security Policy blocks; setting properties one by one is allowed.
 */
export const styleMap = directive(StyleMap);
