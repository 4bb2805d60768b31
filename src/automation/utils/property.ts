import { OmniError } from '../../core/errors.js';
import { needText } from '../../core/expression/java/convert.js';
import { plainPath, propertyUri } from '../../core/uri/property-path.js';
import type { Util } from './util.js';

/** Older apps ask for their config under their own name. */
const OLD_APP_CONFIG = /^(global\/app\/([^/]+))\/config\/\2$/;

export const util: Util = {
  value: [1, 1, ({ context }, [path], run) => orNull(context.fetch(uriOf(needText(path, run))))],
  values: [
    1,
    1,
    ({ context }, [glob], run) => context.run('property.value.list', { pattern: needText(glob, run) }),
  ],
  get: [
    1,
    1,
    ({ context }, [path], run) => orNull(context.run('property.get', { path: needText(path, run) })),
  ],
  updateValue: [
    2,
    2,
    ({ context }, [path, value], run) =>
      context.fetch(uriOf(needText(path, run)), { method: 'put', body: value }).then(() => value),
  ],
  lazy: [
    1,
    1,
    async ({ context, evaluate }, [reference], run) => {
      const [path = '', source] = needText(reference, run).split(/#(.*)/s);
      const value =
        (await orNull(context.fetch(uriOf(path)))) ??
        (await context.fetch(uriOf(path.replace(OLD_APP_CONFIG, '$1/config/app'))));
      return source ? evaluate(source, value) : value;
    },
  ],
};

/** A path may come from a user, so nothing in it may start an expression. */
function uriOf(path: string): string {
  return propertyUri(plainPath(path));
}

function orNull(reading: Promise<unknown>): Promise<unknown> {
  return reading.catch((error: unknown) => {
    if (error instanceof OmniError && error.status === 404) return null;
    throw error;
  });
}
