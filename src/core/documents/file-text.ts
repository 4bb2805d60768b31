import { decodeText } from './decode.js';
import { assertSize } from './size.js';

/** The text of a file, however it was saved. `place` names it in errors. */
export async function fileText(file: Blob, place = 'The file'): Promise<string> {
  assertSize(file.size, 'document', place);
  return decodeText(new Uint8Array(await file.arrayBuffer()), /charset="?([\w-]+)/i.exec(file.type)?.[1]);
}
