import { OmniError } from '../../core/errors.js';
import type { Scheme } from '../schemes.js';
import { decodedPath, lastName } from './paths.js';
import { answerProperty } from './property-scheme.js';
import { attachedFile, replyOf } from './property.js';
import { getProperty } from './reading.js';

export const DRIVE = 'global/drive/';

/** A bare name is in the `template/` folder of the running app. */
export const template: Scheme = async (rest, init, context) => {
  const name = decodedPath(rest);
  const isPath = name.startsWith('global/');
  if (!isPath && !context.appPath) {
    const uri = `$uri:template:${rest}`;
    throw new OmniError('uri', `${uri}: outside an app, a template needs its whole path.`, { uri });
  }
  const path = isPath ? name : `${context.appPath ?? ''}/template/${name.replace(/^template\//, '')}`;
  return answerProperty(path, { ...init, as: init.as ?? 'text' }, context);
};

export const drive: Scheme = (rest, init, context) =>
  answerProperty(DRIVE + decodedPath(rest), { ...init, as: init.as ?? 'blob' }, context);

/** `PATH/NAME` is the attachment `NAME` of the property at `PATH`. */
export const attachment: Scheme = async (rest, { method = 'get', body, as = 'blob' }, context) => {
  const address = decodedPath(rest);
  const name = lastName(address);
  const path = address.slice(0, -name.length - 1);
  if (method === 'delete') return context.run('property.attachment.delete', { path, name });
  if (method !== 'get') return context.run('property.attachment.put', { path, name, content: body });
  const holder = await getProperty(path, context);
  const content = attachedFile(holder, name);
  return replyOf({ ...holder, content, type: content.type, fileName: name }, as);
};
