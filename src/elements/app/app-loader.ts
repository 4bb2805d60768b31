import { copyJson, sameJson } from '../../core/json.js';
import type { Fetcher } from '../../core/uri/fetcher.js';
import type { User } from '../../core/user.js';
import { fetcherAround } from '../../ui/surroundings.js';
import { Loader } from '../loading/loader.js';
import type { Request } from '../loading/request.js';
import type * as code from './app-screen.js';
import type { OmniApp } from './omni-app.js';

const screenCode = (): Promise<typeof code> => import('./app-screen.js');

export class AppLoader extends Loader<OmniApp, code.AppScreen> {
  private fetcher?: Fetcher;

  constructor(element: OmniApp) {
    super(element, 'loading', screenCode);
  }

  override update(retry = false): void {
    super.update(retry);
    const { screen, element } = this;
    if (screen && element.isConnected && this.fetcher !== screen.fetcher) void this.followFetcher(screen);
  }

  override async settled(): Promise<void> {
    await super.settled();
    await this.screen?.settled();
  }

  protected isEnough(): boolean {
    return true;
  }

  protected async load(_: Request, signal: AbortSignal): Promise<boolean> {
    const fetcher = (this.fetcher = fetcherAround(this.element));
    const [{ AppScreen }, user] = await Promise.all([
      screenCode(),
      fetcher('$uri:user:', { signal }) as Promise<User | null>,
      this.element.translated,
    ]);
    signal.throwIfAborted();
    const screen = new AppScreen(this.element, user ?? undefined);
    this.setScreen(screen);
    screen.resume();
    await screen.settled();
    return !screen.page.peek()?.isFailure;
  }

  /** A host may hand over a new function each time it draws, so the page stays unless the user is another. */
  private async followFetcher(screen: code.AppScreen): Promise<void> {
    const fetcher = (this.fetcher = screen.fetcher);
    const user = await (async () => fetcher('$uri:user:', { signal: screen.signal }))().catch(
      () => screen.user,
    );
    if (screen.signal.aborted || fetcher !== this.fetcher) return;
    if (!sameJson(copyJson(user ?? null), copyJson(screen.user ?? null))) {
      this.setScreen(undefined);
      this.restart();
    } else if (screen.page.peek()?.dependsOn) screen.reload();
  }
}
