import { needMap, needText } from '../../core/expression/java/convert.js';
import type { Util } from './util.js';

export const util: Util = {
  call: [
    1,
    3,
    ({ context }, [name, parameters, input], run) =>
      context.run(needText(name, run), {
        ...(input !== undefined && { input }),
        ...needMap(parameters ?? {}),
      }),
  ],
};
