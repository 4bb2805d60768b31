import { needMap, needText } from '../../core/expression/java/convert.js';
import { escapeParameters } from '../escaping/parameters.js';
import { markTraced, shareOrigins } from '../pipeline/origin.js';
import type { Util } from './util.js';

export const util: Util = {
  call: [
    1,
    3,
    ({ context }, [name, given, input], run) => {
      const command = needText(name, run);
      const parameters = shareOrigins(given, {
        ...(input !== undefined && { input }),
        ...needMap(given ?? {}),
      });
      escapeParameters(command, parameters);
      markTraced(parameters);
      return context.run(command, parameters);
    },
  ],
};
