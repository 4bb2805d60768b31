import { OmniError, toOmniError } from '../../core/errors.js';
import type { Context } from '../context.js';
import type { Audience } from './audiences.js';
import type { Draft, Wording } from './draft.js';
import { isHtmlIn, looksLikeHtml, wordsOf } from './text.js';
import { Rendered, Written, type Piece } from './written.js';

const LOADED = /^\$uri:(template|property|pipeline|i18n):/;

/** A subject or content, once it is loaded: FreeMarker, or text that stays as it is. */
export interface Source {
  pieces: readonly Piece[];
  isTemplate?: boolean;
  /** Whether its author's own words are HTML, for a message that does not say. */
  isHtml?: boolean;
  uri?: string;
}

export interface Reader {
  draft: Draft;
  audience: Audience;
  model: Readonly<Record<string, unknown>>;
  context: Context;
}

export async function sourceOf(given: unknown, reader: Reader, isTemplate = false): Promise<Source> {
  if (typeof given === 'function') return { pieces: [await (given as Wording)(reader.audience.locale)] };
  if (given instanceof Rendered) return { pieces: given.pieces, isHtml: isHtmlIn(given.pieces) };
  if (!(given instanceof Written)) return { pieces: [wordsOf(given)] };
  const { uri, pieces } = given;
  if (uri && LOADED.test(uri)) return load(uri, reader);
  return { pieces, isTemplate, isHtml: isHtmlIn(pieces) };
}

async function load(named: string, { draft, audience, model, context }: Reader): Promise<Source> {
  const [, path = '', rest = ''] = /^([^?#]*?)([?#].*|@value\b.*)?$/.exec(named) ?? [];
  if (path.startsWith('$uri:i18n:')) {
    return { pieces: [wordsOf(await context.fetch(`${path}?locale=${audience.locale}`))] };
  }
  const isPipeline = path.startsWith('$uri:pipeline:');
  // A part of a record is somebody's data.
  const isData = !isPipeline && /^[#@]/.test(rest);
  const uris = suffixesOf(draft, audience).map((suffix) => path + suffix + rest);
  for (const uri of uris) {
    try {
      const text = wordsOf(
        await context.fetch(uri, isPipeline ? { method: 'post', body: model } : { as: 'text' }),
      );
      return {
        pieces: [text],
        uri,
        isTemplate: !isPipeline && !isData,
        isHtml: !isData && looksLikeHtml(text),
      };
    } catch (thrown) {
      if (toOmniError(thrown).status !== 404) throw thrown;
      if (isPipeline && uri === uris.at(-1)) throw thrown;
    }
  }
  const uri = uris.at(-1);
  throw new OmniError('template', `There is no template ${uris.join(' or ')}.`, { uri, status: 404 });
}

/** `_<channel>_<locale>`, as far as each is turned on. `de-CH` falls back to `de`. */
function suffixesOf({ byChannel, byLanguage }: Draft, { channel, locale }: Audience): string[] {
  const suffix = (fixed: string | undefined, computed: string): string =>
    encodeURIComponent(fixed ?? computed).replace(/^(?=[^\W_])/, '_');
  const ofChannel = suffix(byChannel.suffix, byChannel.isOn ? channel : '');
  const locales = [locale, locale.replaceAll('-', '_'), locale.replace(/-.*/, '')];
  return [
    ...new Set(locales.map((tag) => ofChannel + suffix(byLanguage.suffix, byLanguage.isOn ? tag : ''))),
  ];
}
