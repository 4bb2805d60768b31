import { needText } from '../../core/expression/java/convert.js';
import type { Method } from '../../core/expression/java/method.js';
import type { Caller, Util } from './util.js';

const resolve: Method<Caller> = [
  1,
  1,
  ({ context }, [uri], run) => context.fetch(needText(uri, run).replace(/^uri:/, '$uri:')),
];

/** Both `@resolve.uri` and `@uri.resolve`. */
export const util: Util = { resolve, uri: resolve };
