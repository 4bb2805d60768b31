/** The package's main file brings renderers that need Node; this one only makes the matrix. */
declare module 'qrcode/lib/core/qrcode.js' {
  export { create } from 'qrcode';
}
