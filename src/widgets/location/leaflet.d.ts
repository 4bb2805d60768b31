/** Leaflet's main file sets `window.L`, which may be the host's own. Its ES module does not. */
declare module 'leaflet/dist/leaflet-src.esm.js' {
  export * from 'leaflet';
}
