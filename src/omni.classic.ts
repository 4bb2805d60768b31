/** The entry for a plain `<script src>`: loads `omni.js` from beside itself. */
import type * as omni from './omni.js';

declare global {
  interface Window {
    /** The exports of `omni.js`, on a page that loads `omni.classic.js`. */
    omniElements?: Promise<typeof omni>;
  }
}

const script = document.currentScript;
if (!(script instanceof HTMLScriptElement) || !script.src) {
  throw new Error('Load omni.classic.js with a plain <script src>. For type="module", use omni.js.');
}

// A host's `?v=2` has to reach the module too, or a cached one would ask for chunks that are gone.
const url = new URL(`omni.js${new URL(script.src).search}`, script.src);
window.omniElements = import(url.href) as Promise<typeof omni>;
