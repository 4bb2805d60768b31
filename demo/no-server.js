/**
 * Stands in for the server that the demo lacks. An uploaded file is kept until the page is left, and a new record
 * gets an id. `read` answers all other reads.
 */
export function withoutServer(read) {
  const files = new Map();
  let count = 0;
  const newId = () => `00000000-0000-4000-8000-${String(++count).padStart(12, '0')}`;
  const lastName = (uri) => uri.split(/[?#]/)[0].split('/').at(-1);

  return async (uri, init = {}) => {
    const { method = 'get', body, signal } = init;
    if (method === 'get') return files.get(lastName(uri)) ?? read(uri, init);
    if (body instanceof Blob) {
      const uuid = method === 'put' ? lastName(uri) : newId();
      files.set(uuid, body);
      return { uuid };
    }
    // A post that can be cancelled, such as a mapping's, only asks something.
    const isNewRecord = method === 'post' && !signal && body?.constructor === Object;
    return isNewRecord ? { id: newId(), ...body } : body;
  };
}
