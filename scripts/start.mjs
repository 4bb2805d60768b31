import { createServer } from 'node:http';
import { listen } from './listen.mjs';
import { readmeExample } from './readme-example.mjs';
import { serveStatic } from './static-files.mjs';

const serveExample = readmeExample();
const server = createServer((request, response) => {
  // The playground's snippet loads the script from here, whichever page it is pasted into.
  if (request.url.startsWith('/dist/')) response.setHeader('access-control-allow-origin', '*');
  if (/^\/(demo)?(\?|$)/.test(request.url)) response.writeHead(302, { location: '/demo/' }).end();
  else if (!serveExample(request, response)) serveStatic(request, response);
});

const origin = await listen(server, Number(process.env.PORT || 8000));
console.log(`\nThe demo is at ${origin}/demo/ (Ctrl+C stops it)`);
console.log(`The README's first example is at ${origin}/example`);
