import { isGiven, readDocument } from '../../core/form/sources.js';
import { fetcherAround } from '../../ui/surroundings.js';
import { Loader } from '../loading/loader.js';
import type { Request } from '../loading/request.js';
import type { OmniTaskView } from './omni-task-view.js';
import type * as code from './task-screen.js';

const screenCode = (): Promise<typeof code> => import('./task-screen.js');

export class TaskLoader extends Loader<OmniTaskView, code.TaskScreen> {
  constructor(element: OmniTaskView) {
    super(element, 'loading', screenCode);
  }

  reload(): void {
    if (this.phase.peek() === 'loaded') void this.screen?.refresh();
    else this.restart();
  }

  override async settled(): Promise<void> {
    await super.settled();
    await this.screen?.settled();
  }

  protected isEnough(): boolean {
    return true;
  }

  protected async load({ config, input }: Request, signal: AbortSignal): Promise<boolean> {
    const fetcher = fetcherAround(this.element);
    const [{ TaskScreen }, document] = await Promise.all([
      screenCode(),
      isGiven(config) ? readDocument(config, 'config', { fetcher, signal }) : { value: {} },
      this.element.translated,
    ]);
    signal.throwIfAborted();
    const screen = new TaskScreen(this.element, document, input);
    this.setScreen(screen);
    screen.resume();
    await screen.inbox.settled();
    return !screen.inbox.failure.peek();
  }
}
