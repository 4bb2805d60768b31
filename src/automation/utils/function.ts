import { needText } from '../../core/expression/java/convert.js';
import type { Util } from './util.js';

export const util: Util = {
  run: [
    1,
    2,
    ({ context }, [name, args], run) => context.run('function.run', { name: needText(name, run), args }),
  ],
};
