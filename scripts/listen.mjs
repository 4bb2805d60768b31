import { once } from 'node:events';

/** Listens on loopback, on the first free port from the given one or on any, and resolves to the origin. */
export async function listen(server, port = 0) {
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${server.address().port}`;
  } catch (error) {
    if (error.code !== 'EADDRINUSE') throw error;
    return listen(server, port + 1);
  }
}
