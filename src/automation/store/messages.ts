import { OmniError } from '../../core/errors.js';
import { isObject, type Json } from '../../core/json.js';
import type { Commands } from '../commands/command.js';
import type { Context } from '../context.js';
import type { Scheme } from '../schemes.js';
import { optionalText } from './parameters.js';
import { decodedPath } from './paths.js';
import { valueOf } from './property.js';
import { findProperty } from './reading.js';

const COMMON_APP = 'io.pipeforce.common';
const USUAL_CONTEXT = 'portal';

/** `[[APP/]CONTEXT/]KEY?locale=de` */
export const i18n: Scheme = async (rest, _init, context) => {
  const [address = '', query] = rest.split('?');
  const [key = '', group = USUAL_CONTEXT, app = COMMON_APP] = decodedPath(address).split('/').reverse();
  const locale = new URLSearchParams(query).get('locale') ?? undefined;
  for (const path of messageFiles(app, group, locale, context)) {
    const text = (await messagesAt(path, context)).get(key);
    if (text !== undefined) return text;
  }
  const uri = `$uri:i18n:${rest}`;
  throw new OmniError('status', `${uri}: no message file has the key "${key}".`, { uri, status: 404 });
};

/** The nearest first: `de-CH`, `de`, `en`. */
function messageFiles(app: string, group: string, locale: string | undefined, { user }: Context): string[] {
  const parts = (locale ?? user?.locale ?? 'en').split(/[-_]/);
  const tags = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
  return [...new Set([...tags, 'en'])].map((tag) => `global/app/${app}/i18n/${tag}/${group}`);
}

async function messagesAt(path: string, context: Context): Promise<Map<string, string>> {
  const file = await findProperty(path, context);
  return new Map(flattened((file && (await valueOf(file))) as Json | undefined, ''));
}

/** Nested objects give dotted keys. */
function flattened(messages: Json | undefined, prefix: string): [string, string][] {
  return Object.entries(isObject(messages) ? messages : {}).flatMap(([key, value]): [string, string][] =>
    typeof value === 'string' ? [[prefix + key, value]] : flattened(value, `${prefix}${key}.`),
  );
}

export const commands: Commands = {
  'i18n.messages': {
    defaultParameter: 'app',
    async run({ parameters, context }) {
      const [app = COMMON_APP, group = USUAL_CONTEXT, locale] = ['app', 'context', 'locale'].map((name) =>
        optionalText(parameters, name),
      );
      const paths = messageFiles(app, group, locale, context).reverse();
      const files = await Promise.all(paths.map((path) => messagesAt(path, context)));
      return Object.fromEntries(files.flatMap((messages) => [...messages]));
    },
  },
};
