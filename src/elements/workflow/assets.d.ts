// Made from the files of bpmn-js by the build.

declare module 'virtual:bpmn-styles' {
  const css: string;
  export default css;
}

declare module 'virtual:bpmn-icons' {
  export const family: string;
  export const css: string;
  /** WOFF2, in base64. */
  export const font: string;
}

/** The package has no types. */
declare module 'bpmn-auto-layout' {
  export function layoutProcess(xml: string): Promise<string>;
}
