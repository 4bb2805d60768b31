import { OmniError } from '../../core/errors.js';
import { isGiven } from '../../core/form/sources.js';
import { loadListSources } from '../../core/table/list-sources.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import { onWrite } from '../../core/uri/write.js';
import { fetcherAround } from '../../ui/surroundings.js';
import { Loader } from '../loading/loader.js';
import type { Request } from '../loading/request.js';
import type * as code from './list-screen.js';
import type { Change } from './live-rows.js';
import type { OmniList } from './omni-list.js';

const screenCode = (): Promise<typeof code> => import('./list-screen.js');

type Rows = readonly unknown[] | undefined;

export class ListLoader extends Loader<OmniList, code.ListScreen> {
  private given: Rows;

  constructor(element: OmniList) {
    super(element, 'noListSource', screenCode);
  }

  get rows(): Rows {
    return this.screen ? (this.screen.state.rows as Rows) : this.given;
  }

  setRows(rows: Rows): void {
    this.given = rows;
    // React and Angular set `undefined` for a list that has its rows from `input`.
    if (isGiven(rows) || !this.screen?.sources.input) this.screen?.state.setRows(rows);
  }

  reload(): void {
    if (this.phase.peek() === 'loaded') this.screen?.state.reload();
    else this.restart();
  }

  /** Throws why there is none. */
  loaded(): code.ListScreen {
    const phase = this.phase.peek();
    if (typeof phase === 'object') throw phase;
    if (!this.screen) throw new OmniError('config', 'The list has no data, input or config.');
    return this.screen;
  }

  override async settled(): Promise<void> {
    await super.settled();
    for (let awaited; awaited !== this.screen?.state.settled;) await (awaited = this.screen?.state.settled);
  }

  protected isEnough({ schema, config, input }: Request): boolean {
    return [schema, config, input, this.given].some(isGiven);
  }

  protected async load(request: Request, signal: AbortSignal): Promise<boolean> {
    const fetcher = fetcherAround(this.element);
    // The rows may change between their arrival and the screen's own watch.
    const missed: Change[] = [];
    const loading = new AbortController();
    const note = (change: Change): unknown => missed.push(change);
    fetcher.watch?.(note, loading.signal);
    onWrite(note, loading.signal);
    const screen = await this.openScreen(request, fetcher, signal).finally(() => loading.abort());
    for (const change of missed) screen.live?.hear(change);
    await screen.state.settled;
    return !screen.state.failure.peek();
  }

  private async openScreen(
    request: Request,
    fetcher: Fetcher,
    signal: AbortSignal,
  ): Promise<code.ListScreen> {
    const [{ ListScreen, loadSpecs }, sources] = await Promise.all([
      screenCode(),
      loadListSources(request, { fetcher, signal }),
      this.element.translated,
    ]);
    const specs = await loadSpecs(sources, fetcher, signal);
    signal.throwIfAborted();
    // Rows that were edited here outlast a change of schema.
    const screen = new ListScreen(
      this.element,
      sources,
      specs,
      this.screen?.sources.input ? this.given : this.rows,
    );
    this.setScreen(screen);
    screen.resume();
    return screen;
  }
}
