import { writeJson } from '../../core/exact-number.js';
import { needList, needMap, needText } from '../../core/expression/java/convert.js';
import { copyJson } from '../../core/json.js';
import { queryExactly } from '../../core/query-numbers.js';
import { lazily, withJson } from './arguments.js';
import type { Util } from './util.js';

/** A path of names and indexes alone, which finds one value at most. */
const SINGULAR_PATH = /^\$(?:\.[^.[*]+|\[(?:-?\d+|'[^']*'|"[^"]*")\])*$/;

const withJsonPath = lazily(() => import('jsonpath-rfc9535'));

export const util: Util = {
  load: [1, 1, (_, [value]) => withJson(value)],
  stringify: [1, 1, (_, [value]) => writeJson(value)],
  object: [0, 1, (_, [value], run) => withJson(value ?? run.made({}), needMap)],
  array: [0, 1, (_, [value], run) => withJson(value ?? run.made([]), needList)],
  path: [
    2,
    2,
    (_, [value, path], run) =>
      withJsonPath(({ query }) =>
        withJson(value, (json) => {
          const rooted = needText(path, run)
            .replace(/^(?![$[])/, '$.')
            .replace(/^\[/, '$[');
          const found = queryExactly(json, rooted, (data, text) =>
            query(data as Parameters<typeof query>[0], text),
          ) as unknown[];
          run.budget.weigh(found);
          return copyJson(SINGULAR_PATH.test(rooted) ? found[0] : found);
        }),
      ),
  ],
};
