import { isBackendUri, resolveReference } from '../../../core/uri/reference.js';
import { write } from '../../../core/uri/write.js';
import type { Source } from '../source.js';
import type { WorkflowScreen } from '../workflow-screen.js';

/** Writes a diagram to the element's `output`, and refuses to overwrite what someone else has written since. */
export class Store {
  /** The last text that was loaded or saved, and where it is. */
  private last?: Pick<Source, 'xml' | 'stored'>;
  /** Whether the last text came from, or went to, its URI. */
  private isThere = false;

  constructor(private readonly screen: WorkflowScreen) {}

  get uri(): string | undefined {
    const { output, input } = this.screen.element;
    if (output) return resolveReference(output);
    return input ? resolveReference(input, { role: 'document' }) : undefined;
  }

  loaded({ xml, stored }: Source): void {
    this.last = { xml, stored: stored ?? this.last?.stored };
    this.isThere = Boolean(stored);
  }

  isSaved(xml: string | undefined): boolean {
    return xml === this.last?.xml;
  }

  holds(xml: string | undefined): boolean {
    return this.isThere && this.isSaved(xml) && this.last?.stored?.uri === this.uri;
  }

  async write(uri: string, xml: string, overwrites: boolean): Promise<unknown> {
    const stored = this.last?.stored;
    const base = stored?.uri === uri && !overwrites ? stored.base : undefined;
    const body = isBackendUri(uri) ? xml : new Blob([xml], { type: 'application/xml' });
    // It has no signal: a write that is under way ends even if the user leaves.
    const result = await write(this.screen.client.fetcher(), uri, { method: 'put', body, base });
    this.loaded({ xml, place: uri, stored: { uri, base: body } });
    return result;
  }
}
