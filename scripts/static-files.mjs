import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

const serve = (folder) => sirv(fileURLToPath(new URL(`../${folder}`, import.meta.url)), { dev: true });

const folders = new Map([
  ['demo/pyodide', serve('node_modules/pyodide')],
  ['demo', serve('demo')],
  ['dist', serve('dist')],
]);

/** Answers a request for a file under /demo/ or /dist/, and any other with 404. */
export function serveStatic(request, response) {
  const [, folder, rest] = /^\/(demo\/pyodide|\w+)(\/.*)$/.exec(request.url) ?? [];
  const notFound = () => response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
  if (!folders.has(folder)) return void notFound();
  request.url = rest;
  folders.get(folder)(request, response, notFound);
}
