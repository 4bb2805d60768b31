const SCRIPT = new URL('../../dist/omni.js', import.meta.url);

/** Inside a script, `</script>` and `<!--` speak to the HTML parser, even in a string. */
const scriptSafe = (value, indent) =>
  JSON.stringify(value, null, 2)
    .replace(/<(?=[/!])/g, '\\u003c')
    .replaceAll('\n', `\n${indent}`);

const slot = (name, value) =>
  value
    ? [`  <script type="application/json" slot="${name}">`, `    ${scriptSafe(value, '    ')}`, '  </script>']
    : [];

function dataScript(data) {
  if (data === undefined) return [];
  // In JavaScript, only a computed `__proto__` is an ordinary key.
  const literal = scriptSafe(data, '  ').replace(/^( *)("__proto__"):/gm, '$1[$2]:');
  return ['<script>', `  document.currentScript.previousElementSibling.data = ${literal};`, '</script>'];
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
    ...dataScript(data),
  ].join('\n');
}
