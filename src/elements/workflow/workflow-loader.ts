import { Loader } from '../loading/loader.js';
import type { OmniWorkflow } from './omni-workflow.js';
import type * as code from './workflow-screen.js';

const screenCode = (): Promise<typeof code> => import('./workflow-screen.js');

/** Loads only the code. The screen loads the diagram, and tells how that went. */
export class WorkflowLoader extends Loader<OmniWorkflow, code.WorkflowScreen> {
  constructor(element: OmniWorkflow) {
    super(element, 'loading', screenCode);
  }

  protected isEnough(): boolean {
    return true;
  }

  protected async load(_request: unknown, signal: AbortSignal): Promise<boolean> {
    const [{ WorkflowScreen }] = await Promise.all([screenCode(), this.element.translated]);
    signal.throwIfAborted();
    this.setScreen(new WorkflowScreen(this.element));
    this.screen?.resume();
    return false;
  }
}
