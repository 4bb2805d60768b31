import { css, html } from 'lit';
import { property } from 'lit/decorators.js';
import type { Sort } from '../../core/table/query.js';
import { LoadingElement } from '../loading/loading-element.js';
import type { TypedEvents } from '../typed-events.js';
import type { OmniListEventMap } from './events.js';
import { ListLoader } from './list-loader.js';

/**
 * A table of any JSON array that can be sorted, searched, filtered, edited and exported.
 *
 * @tagname omni-list
 *
 * @fires {CustomEvent<null>} load - The sources are loaded and the first page is drawn.
 * @fires {CustomEvent<{ row: Json }>} row-click - A row was clicked, or Enter was pressed on it.
 * @fires {CustomEvent<{ error: OmniError }>} error - A load, write, delete or export failed.
 * @fires {CustomEvent<ChangeDetail>} change - From the form that edits a row.
 * @fires {CustomEvent<MappingDetail>} mapping - From the form that edits a row.
 * @fires {CustomEvent<SubmitDetail>} submit - From the form that edits a row. Give `respondWith` a promise to do the writing yourself.
 * @fires {CustomEvent<{ data: Json; result: unknown }>} saved - From the form that edits a row.
 * @fires {CustomEvent<{ uri: string }>} deleted - From the form that edits a row.
 * @fires {CustomEvent<{ id: string; path: string }>} navigate - From the form that edits a row.
 *
 * @attr {string} lang - The language of words, numbers, dates and sorting. The nearest `lang` unless given.
 *
 * @slot schema - A `<script type="application/json">` that holds the schema.
 * @slot config - A `<script type="application/json">` that holds the list config.
 *
 * @csspart base - All of the list.
 * @csspart header - The icon, title and description.
 * @csspart toolbar - The search box and the buttons beside it.
 * @csspart box - The bordered box around an input.
 * @csspart input - A text box or select.
 * @csspart table - The table.
 * @csspart row - One row.
 * @csspart badge - A value that is drawn as a badge.
 * @csspart pager - The row count and the buttons to other pages.
 * @csspart notice - A message about the whole list.
 * @csspart button - Any button with text.
 * @csspart icon-button - Any button that shows only an icon.
 */
export class OmniList extends LoadingElement {
  // A host that gives the list a height gets rows that scroll under their header.
  static override styles = [
    LoadingElement.styles,
    css`
      .root {
        height: 100%;
      }
    `,
  ];

  /** The JSON Schema of one row: a URI, JSON text or an object. Without one, the columns come from the rows. */
  @property() schema?: string | object;

  /** A PIPEFORCE list config: a URI, JSON text or an object. */
  @property() config?: string | object;

  /** The URI of the rows. Placeholders such as `${page}` in it leave the paging to the server. */
  @property() input?: string;

  /** How many rows a page has; 15 unless given. */
  @property({ type: Number, attribute: 'page-size' }) pageSize?: number;

  /** The text of the quick search. */
  @property({ attribute: false }) search = '';

  /** The column that the rows are sorted by. */
  @property({ attribute: false }) sort?: Sort;

  /** @internal */
  protected readonly loader = new ListLoader(this);

  /** The rows: objects, or arrays of cells. The list never changes them. Set it again after you have. */
  @property({ attribute: false, hasChanged: () => true })
  set data(rows: readonly unknown[] | undefined) {
    this.loader.setRows(rows);
  }

  get data(): readonly unknown[] | undefined {
    return this.loader.rows;
  }

  /** Settles when the latest load has ended, well or not. It never rejects. */
  get ready(): Promise<void> {
    return this.updateComplete.then(() => undefined);
  }

  /** All rows that match the search and the filters, in their order and with the columns on show, as CSV. */
  async exportCsv(): Promise<string> {
    await this.ready;
    return this.loader.loaded().csv();
  }

  /** Fetches the rows again. Sort, search and page stay. */
  reload(): Promise<void> {
    this.loader.reload();
    return this.ready;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isComplete = await super.getUpdateComplete();
    await this.loader.settled();
    return isComplete;
  }

  protected override content(): unknown {
    return html`${this.sourceSlot('schema')}${this.sourceSlot('config')}${super.content()}`;
  }
}

export interface OmniList {
  addEventListener: TypedEvents<OmniListEventMap>;
  removeEventListener: TypedEvents<OmniListEventMap>;
}

declare global {
  interface HTMLElementTagNameMap {
    'omni-list': OmniList;
  }
}
