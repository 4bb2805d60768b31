import { OmniError } from '../../core/errors.js';
import { asText, member, type Json } from '../../core/json.js';
import { valueAt } from '../../core/pointer.js';
import type { Hub } from './hub.js';
import { splitQuery } from './query.js';

/** Answers `$uri:i18n:`. The messages of an app, context and locale are fetched once. */
export class HubTexts {
  private readonly bundles = new Map<string, Promise<unknown>>();

  constructor(private readonly hub: Hub) {}

  async answer(target: string, uri: string): Promise<string> {
    const { name, query } = splitQuery(target);
    const [key = '', context = 'portal', app = 'io.pipeforce.common'] = name.split('/').reverse();
    const wanted = asText(query.locale) ?? 'en';
    for (const locale of new Set([wanted, wanted.replace(/[-_].*/, ''), 'en'])) {
      const messages = await this.bundle({ app, context, locale }, uri);
      const text = asText(member(messages, key) ?? valueAt(messages as Json, key.split('.')));
      if (text !== undefined) return text;
    }
    throw new OmniError('status', `${uri}: the hub has no such text.`, { uri, status: 404 });
  }

  /** It takes no signal, as other texts wait for the same reply. */
  private bundle(parameters: Record<string, string>, uri: string): Promise<unknown> {
    const id = JSON.stringify(parameters);
    const bundle =
      this.bundles.get(id) ??
      this.hub.ask('i18n.messages', parameters, { uri }).catch((error: unknown) => {
        if (error instanceof OmniError && error.status === 404) return null;
        this.bundles.delete(id);
        throw error;
      });
    this.bundles.set(id, bundle);
    return bundle;
  }
}
