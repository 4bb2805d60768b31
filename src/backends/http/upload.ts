import type { Reply } from './reply.js';
import type { Outgoing } from './request.js';

/** Sends a body, and reports the share of it that has gone. */
export function upload(
  href: string,
  request: Outgoing,
  { signal }: AbortController,
  onProgress: (share: number) => void,
): Promise<Reply> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const xhr = new XMLHttpRequest();
    xhr.open(request.method, href);
    xhr.responseType = 'arraybuffer';
    xhr.withCredentials = request.credentials === 'include';
    request.headers.forEach((value, name) => xhr.setRequestHeader(name, value));
    xhr.upload.onprogress = ({ loaded, total }) => total && onProgress(loaded / total);
    xhr.onerror = () => reject(new Error('the connection was lost'));
    xhr.onabort = () => reject(signal.reason as Error);
    xhr.onload = () =>
      resolve({
        status: xhr.status,
        redirectedTo: xhr.responseURL === href.split('#')[0] ? undefined : xhr.responseURL,
        bytes: new Uint8Array(xhr.response as ArrayBuffer),
        header: (name) => xhr.getResponseHeader(name),
      });
    signal.onabort = () => xhr.abort();
    xhr.send(request.body);
  });
}
