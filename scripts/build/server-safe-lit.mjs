/** What Lit's browser build reaches for as it loads, with a stand-in for where there is no DOM. */
const STAND_INS = [
  [/@lit.reactive-element.reactive-element\.js$/, 'HTMLElement = class {}'],
  [/@lit.reactive-element.css-tag\.js$/, 'CSSStyleSheet = class {}'],
  [/lit-html.lit-html\.js$/, 'document = { createTreeWalker() {} }'],
];

/** Lets a server import the same files as a page. The stand-ins are local, so no global is added. */
export function serverSafeLit() {
  return {
    name: 'server-safe-lit',
    transform(code, id) {
      const [, standIn] = STAND_INS.find(([file]) => file.test(id)) ?? [];
      return standIn ? `const { ${standIn} } = globalThis;\n${code}` : null;
    },
  };
}
