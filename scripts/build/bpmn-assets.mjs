import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

const FOLDER = 'node_modules/bpmn-js/dist/assets';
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

/** Offers the styles and the icon font of bpmn-js as modules, which any bundler and any CSP lets through. */
export function bpmnAssets() {
  return {
    name: 'bpmn-assets',
    resolveId: (id) => (id.startsWith('virtual:bpmn-') ? id.replace('virtual:', '\0') : null),
    load: (id) =>
      id.startsWith('\0bpmn-') ? { code: modules[id.slice(1)](), meta: { madeFrom: FOLDER } } : null,
  };
}
