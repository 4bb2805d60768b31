import type { FromWorker, StartWorker } from '../../automation/functions/protocol.js';

/** This module is in a chunk, one folder below the worker. Bundlers know this form, and copy the file. */
export const startWorker: StartWorker = (hear) => {
  const file = new URL('../python-worker.js', import.meta.url);
  // A worker must come from the page's origin, but may import from any.
  const isForeign = file.origin !== location.origin;
  const source = `import ${JSON.stringify(file.href)};`;
  const address = isForeign
    ? URL.createObjectURL(new Blob([source], { type: 'text/javascript' }))
    : file.href;
  const worker = new Worker(address, { type: 'module', name: 'omni-elements Python' });
  worker.onmessage = ({ data }: MessageEvent<FromWorker>) => hear(data);
  worker.onerror = (event) => {
    event.preventDefault();
    const needs = isForeign ? `blob: and ${file.origin}` : "'self'";
    const advice = `Check that it is served, and that worker-src in the Content Security Policy allows ${needs}.`;
    hear({ kind: 'broken', reason: event.message || `${file.href} could not be run. ${advice}` });
  };
  return {
    post: (message) => worker.postMessage(message),
    stop() {
      worker.terminate();
      if (isForeign) URL.revokeObjectURL(address);
    },
  };
};
