import { writeJson } from '../../dist/omni.js';

const SCRIPT = new URL('../../dist/omni.js', import.meta.url);

const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * Inside a script, `</script>` and `<!--` speak to the HTML parser, even in a string. And only ASCII reads the same
 * in a page that names no charset.
 */
const scriptSafe = (value, indent) =>
  writeJson(value, null, 2)
    .replace(/<(?=[/!])|[^\n -~]/g, escaped)
    .replaceAll('\n', `\n${indent}`);

const slot = (name, value) =>
  value
    ? [`  <script type="application/json" slot="${name}">`, `    ${scriptSafe(value, '    ')}`, '  </script>']
    : [];

function dataLines(data) {
  if (data === undefined) return [];
  const text = writeJson(data);
  // JavaScript would round a long number.
  if (JSON.stringify(JSON.parse(text)) !== text)
    return [
      `import('${SCRIPT}').then(({ readJson }) => (element.data = readJson(${scriptSafe(text, '')})));`,
    ];
  // In JavaScript, only a computed `__proto__` is an ordinary key.
  return [`element.data = ${scriptSafe(data, '    ').replace(/^( *)("__proto__"):/gm, '$1[$2]:')};`];
}

const SHOW_SUBMIT = [
  "const result = document.createElement('pre');",
  'element.after(result);',
  "element.addEventListener('submit', ({ detail }) => {",
  "  result.textContent = 'Submitted: ' + JSON.stringify(detail.data, null, 2);",
  '});',
];

/** The block keeps its names from those of a second snippet in the same page. */
function script(lines) {
  if (!lines.length) return [];
  const all = ['const element = document.currentScript.previousElementSibling;', ...lines];
  return ['<script>', '  {', ...all.map((line) => `    ${line}`), '  }', '</script>'];
}

/** The HTML that shows the same element on any page. */
export function snippetOf({ element, lang, schema, config, data }) {
  const lacksOutput = element === 'form' && !config?.output;
  return [
    `<script type="module" src="${SCRIPT}"></script>`,
    ...(lacksOutput ? ['<!-- To have a submit post the data, add output="/your/address". -->'] : []),
    `<omni-${element} lang="${lang}">`,
    ...slot('schema', schema),
    ...slot('config', config),
    `</omni-${element}>`,
    ...script([...dataLines(data), ...(lacksOutput ? SHOW_SUBMIT : [])]),
  ].join('\n');
}
