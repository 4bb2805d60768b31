import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

const FOLDER = 'node_modules/bpmn-js/dist/assets';
/** bpmn-js ships the font without its licence, which is why its package is among our dependencies. */
const LICENSED_BY = { 'bpmn-styles': FOLDER, 'bpmn-icons': 'node_modules/bpmn-font' };
/** A font belongs to the whole page, which may have the usual one in another version. */
const FAMILY = 'omni-bpmn';

const read = (file, encoding = 'utf8') => readFileSync(`${FOLDER}/${file}`, encoding);
const minified = (css) => transformSync(css, { loader: 'css', minify: true }).code;
const exported = (name, value) => `export const ${name} = ${JSON.stringify(value)};`;

const modules = {
  'bpmn-styles': () =>
    `export default ${JSON.stringify(minified(read('diagram-js.css') + read('bpmn-js.css')))};`,
  'bpmn-icons': () => {
    const css = minified(read('bpmn-font/css/bpmn.css'))
      .replace(/@charset[^;]*;|@font-face\{[^}]*\}/g, '')
      .replace('font-family:bpmn', `font-family:${FAMILY}`);
    const font = read('bpmn-font/font/bpmn.woff2', 'base64');
    return exported('family', FAMILY) + exported('css', css) + exported('font', font);
  },
};

const asAttributes = (_style, rules) => rules.replace(/([\w-]+):([^;]+);?/g, '$1="$2" ');

/** What bpmn-js does that fails in a shadow root, or under `default-src 'self'`. Its watermark is left alone. */
const FITTINGS = [
  // Heard on the body, a click in the menu seems to come from our element, and closes the menu first.
  [/PopupMenuComponent\.js$/, /event\.target(?=, '\.djs-popup',)/, 'event.composedPath()[0]'],
  [/HoverFix\.js$/, /document(?=\.elementFromPoint)/, "injector.get('canvas').getContainer().getRootNode()"],
  [/(Align|Distribute)ElementsIcons\.js$/, /style="([^"]*)"/g, asAttributes],
];

/** Offers the styles and the icon font of bpmn-js as modules, which any bundler and any CSP lets through. */
export function privateBpmn() {
  return {
    name: 'private-bpmn',
    transform(code, id) {
      const [, pattern, replacement] = FITTINGS.find(([file]) => file.test(id)) ?? [];
      if (pattern && !code.match(pattern)) this.error(`${id} no longer holds ${pattern}.`);
      return pattern ? code.replace(pattern, replacement) : null;
    },
    resolveId: (id) => (id.startsWith('virtual:bpmn-') ? id.replace('virtual:', '\0') : null),
    load: (id) =>
      id.startsWith('\0bpmn-')
        ? { code: modules[id.slice(1)](), meta: { madeFrom: LICENSED_BY[id.slice(1)] } }
        : null,
  };
}
