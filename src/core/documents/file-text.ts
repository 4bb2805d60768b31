import { decodeText } from './decode.js';

/** The text of a file, however it was saved. */
export async function fileText(file: Blob): Promise<string> {
  const charset = /charset="?([\w-]+)/i.exec(file.type)?.[1];
  return decodeText(new Uint8Array(await file.arrayBuffer()), charset);
}
