const FILE = /ajv-formats.dist.formats\.js$/;
/** We use neither the fast formats nor the stock `url`, and Rollup cannot drop parts of a CommonJS module. */
const UNUSED = [/^exports\.fastFormats = \{[^]*?^\};$/m, /^ {4}url: .*$/m];

export function usedFormats() {
  return {
    name: 'used-formats',
    transform(code, id) {
      if (!FILE.test(id) || id.startsWith('\0')) return null;
      for (const part of UNUSED) if (!part.test(code)) this.error(`${id} no longer has ${part}.`);
      return UNUSED.reduce((rest, part) => rest.replace(part, ''), code);
    },
  };
}
