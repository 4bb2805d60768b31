import { toOmniError } from '../../../core/errors.js';
import { nodeModule } from '../node.js';
import client from './client.py';
import requirements from './requirements.py';
import runner from './runner.py';
import versions from './versions.py';
import wire from './wire.py';

/** What `runner.py` offers. An `async def` gives a promise. */
interface Runner {
  run: {
    (call: number, job: string, mayAwait: boolean): string | PromiseLike<string>;
    callPromising(call: number, job: string, mayAwait: boolean): Promise<string>;
  };
}

/** What is used of Pyodide. */
export interface Pyodide {
  lockfile: { packages: object };
  FS: { mkdirTree(path: string): void; writeFile(path: string, text: string): void };
  registerJsModule(name: string, module: object): void;
  runPython(code: string): unknown;
  pyimport(name: 'omni_functions.runner'): Runner;
  loadPackage(
    name: string,
    options: Record<'messageCallback' | 'errorCallback', () => void>,
  ): Promise<unknown>;
}

interface Engine {
  Module: new (bytes: Uint8Array) => object;
  Suspending?: unknown;
}

const { WebAssembly: engine } = globalThis as unknown as { WebAssembly?: Engine };
const EMPTY_MODULE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);
const HOME = '/lib/omni';

/** JavaScript Promise Integration lets plain Python code wait for a promise. */
export const canSuspend = engine?.Suspending !== undefined;

export async function loadPython(folder: string): Promise<Pyodide> {
  checkEngine();
  const pyodide = await loadRuntime(folder).catch((thrown: unknown) => {
    const cause = toOmniError(thrown).message.split('\n')[0] ?? '';
    throw new Error(`the files of the pyodide package could not be loaded from ${folder} (${cause}).`);
  });
  pyodide.FS.mkdirTree(`${HOME}/omni_functions`);
  for (const [name, source] of Object.entries({ client, requirements, runner, versions, wire })) {
    pyodide.FS.writeFile(`${HOME}/omni_functions/${name}.py`, source);
  }
  pyodide.runPython(`import sys; sys.path.append('${HOME}')`);
  return pyodide;
}

function checkEngine(): void {
  if (!engine) throw new Error('WebAssembly is turned off in this browser.');
  try {
    new engine.Module(EMPTY_MODULE);
  } catch {
    throw new Error(
      "WebAssembly is refused. Add 'wasm-unsafe-eval' to script-src in the Content Security Policy.",
    );
  }
}

/** When one of its files fails, Pyodide only logs the error, and waits for ever. */
async function loadRuntime(folder: string): Promise<Pyodide> {
  const { warn, error } = console;
  const logged = new Promise<never>((_resolve, reject) => {
    console.warn = console.error = (first: unknown) => first instanceof Error && reject(first);
  });
  try {
    const [url, indexURL] = locate(folder);
    const { loadPyodide } = (await import(`${url}pyodide.mjs`)) as {
      loadPyodide: (options: object) => Promise<Pyodide>;
    };
    // Without `packageBaseUrl`, Node would turn to a public CDN.
    return await Promise.race([loadPyodide({ indexURL, packageBaseUrl: indexURL }), logged]);
  } finally {
    Object.assign(console, { warn, error });
  }
}

/** The folder as a URL to import from, and as Pyodide wants it: in Node, that is a path. */
function locate(folder: string): [url: string, indexURL: string] {
  const node = nodeModule('url');
  const url = (!node || folder.startsWith('file:') ? folder : node.pathToFileURL(folder).href).replace(
    /\/?$/,
    '/',
  );
  return [url, node?.fileURLToPath(url) ?? url];
}
