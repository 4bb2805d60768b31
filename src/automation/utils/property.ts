import { OmniError } from '../../core/errors.js';
import { needText } from '../../core/expression/java/convert.js';
import { asText, member } from '../../core/json.js';
import { plainPath, propertyUri } from '../../core/uri/property-path.js';
import type { Context } from '../context.js';
import type { Util } from './util.js';

/** Older apps ask for their config under their own name. */
const OLD_APP_CONFIG = /^(global\/app\/([^/]+))\/config\/\2$/;
const APP_CONFIG = /^global\/app\/[^/]+\/config\//;
/** Published apps have a stray quote in front. */
const SHARED_SETTING = /^"?\$uri:property:([^#]+)#([\w.]+)$/;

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
      const found = source ? await evaluate(source, value) : value;
      return APP_CONFIG.test(path) ? followed(found, context) : found;
    },
  ],
};

/** A setting may point at a field of another property. The field is looked up, not evaluated. */
async function followed(setting: unknown, context: Context): Promise<unknown> {
  const [, path, field] = SHARED_SETTING.exec(asText(setting) ?? '') ?? [];
  if (!path || !field) return setting;
  return field.split('.').reduce(member, await context.fetch(uriOf(path)));
}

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
