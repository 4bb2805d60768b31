import { signal } from '@preact/signals-core';
import { toOmniError, type OmniError } from '../../core/errors.js';
import { asText, isList, member } from '../../core/json.js';
import { commandUri, listIn, namesIn, type CommandParameters } from '../../core/tasks/client.js';
import type { Instance } from '../../core/workflow/commands.js';
import type { WorkflowScreen } from './workflow-screen.js';

const LIST = 'workflow.instances';

/** The running instances that a screen shows: the one that its element names, or in the editor all of the process. */
export class Instances {
  /** Undefined until they have loaded, and if the backend cannot list them. */
  readonly all = signal<readonly Instance[] | undefined>(undefined);
  readonly failure = signal<OmniError | undefined>(undefined);
  /** The id of the one whose steps are marked. Without one, those of all are. */
  readonly chosen = signal<string | undefined>(undefined);
  private request?: AbortController;

  constructor(private readonly screen: WorkflowScreen) {}

  get marked(): readonly Instance[] {
    const all = this.all.value ?? [];
    const chosen = all.filter(({ id }) => id === this.chosen.value);
    return chosen.length || this.screen.element.instance ? chosen : all;
  }

  async refresh(): Promise<void> {
    const { query, screen } = this;
    this.stop();
    const { signal } = (this.request = new AbortController());
    try {
      const reply = query && (await screen.client.ask(LIST, query, signal));
      if (signal.aborted) return;
      this.all.value =
        reply === undefined ? reply : listIn(reply, commandUri(LIST), 'instances').map(instanceIn);
      this.failure.value = undefined;
    } catch (thrown) {
      if (!signal.aborted) screen.report((this.failure.value = toOmniError(thrown)));
    }
  }

  stop(): void {
    this.request?.abort();
  }

  private get query(): CommandParameters<typeof LIST> | undefined {
    const { element, drawing } = this.screen;
    if (element.readonly) return element.instance ? { processInstanceId: element.instance } : undefined;
    const key = drawing.peek()?.process?.id;
    return key ? { key } : undefined;
  }
}

/** A host's own fetcher may answer anything. */
function instanceIn(reply: unknown): Instance {
  const text = (key: string, from = reply): string => asText(member(from, key)) ?? '';
  const incidents = member(reply, 'incidents');
  return {
    id: text('id'),
    processDefinitionId: text('processDefinitionId'),
    businessKey: text('businessKey'),
    startedBy: text('startedBy'),
    started: text('started'),
    activityIds: namesIn(member(reply, 'activityIds')),
    incidents: (isList(incidents) ? incidents : []).map((incident) => ({
      id: text('id', incident),
      processInstanceId: text('id'),
      activityId: text('activityId', incident),
      message: text('message', incident),
    })),
  };
}
