import { readFileSync } from 'node:fs';
import { serveStatic } from './static-files.mjs';

const MOST_CHARACTERS = 1_000_000;

/** The README's first block in this language. */
function firstBlock(language) {
  const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
  return new RegExp(`^\`\`\`${language}\\r?\\n(.*?)^\`\`\``, 'ms').exec(readme)[1];
}

const page = () => `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>The first example · omni-elements</title>
<link rel="icon" href="/demo/icon.svg" />
<style>body { max-width: 40rem; margin: 2rem auto; padding: 0 1rem; font-family: system-ui, sans-serif }</style>
${firstBlock('html')}</html>`;

/** The text of the JSON object in a request, or nothing. Kept as text, a long number loses no digit. */
async function recordIn(request) {
  let text = '';
  for await (const chunk of request.setEncoding('utf8')) {
    if ((text += chunk).length > MOST_CHARACTERS) return undefined;
  }
  const isJson = request.headers['content-type']?.startsWith('application/json');
  return isJson && JSON.parse(text)?.constructor === Object ? text : undefined;
}

/**
 * All that the README's first example needs of a server: its page, the script, the schema, and people who are kept
 * in memory. The function that it returns says whether it has taken a request.
 */
export function readmeExample() {
  const people = [];

  return (request, response) => {
    const [path] = request.url.split('?');
    const send = (status, body, type = 'application/json') =>
      response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
    const add = (record) => {
      if (record === undefined) return send(400, '{ "message": "Send a JSON object of at most 1 MB." }');
      people.push(record);
      return send(201, record);
    };

    if (path === '/example') send(200, page(), 'text/html');
    else if (path === '/person.json') send(200, firstBlock('json'));
    else if (path.startsWith('/omni/')) {
      request.url = request.url.replace('/omni/', '/dist/');
      serveStatic(request, response);
    } else if (path !== '/api/people') return false;
    else if (request.method === 'GET') send(200, `[${people.join(',')}]`);
    else if (request.method === 'POST') recordIn(request).then(add, () => add(undefined));
    else response.writeHead(405, { allow: 'GET, POST' }).end();
    return true;
  };
}
