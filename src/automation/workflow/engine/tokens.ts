import * as elements from 'bpmn-elements';
import { deserialize, TypeResolver } from 'moddle-context-serializer';
import { OmniError } from '../../../core/errors.js';
import { Pace } from '../../pipeline/allowance.js';
import type { Model, ModelFlow, ModelNode } from './model.js';

/** How many flows a process may try between two waits. */
const MAX_FLOWS = 5000;

/** What happens as tokens move. All data stays on this side: bpmn-elements never sees a variable or an expression. */
export interface Course {
  holds(flow: ModelFlow): Promise<boolean>;
  took(flow: ModelFlow): void;
  /** A token has come to a user task or a pipeline, where it stays until `leave`. */
  rests(node: ModelNode): Promise<void>;
  /** A token goes through a service task that is an expression. */
  passes(node: ModelNode): Promise<void>;
}

interface FlowContent {
  /** Differs for each token that takes a flow. */
  sequenceId?: string;
}

type Decide = (error: null, isTaken: boolean) => void;

/** The parts of the library that are used here, which its own types describe only loosely. */
interface LibraryProcess {
  run(): void;
  resume(): void;
  recover(state: object): void;
  getState(): object;
  signal(message: { id: string }): void;
  broker: {
    subscribeTmp(
      exchange: 'event',
      pattern: string,
      listener: (key: string, message: { content: { id: string } }) => void,
      options: { noAck: true },
    ): void;
  };
}

const library = elements as unknown as {
  Context: (definitions: object, environment: object) => { getProcessById(id: string): LibraryProcess };
  Environment: new (options: object) => object;
  SequenceFlow: new (
    definition: object,
    context: object,
  ) => { id: string; sourceId: string; createMessage(content?: FlowContent): object };
};

/** One process on bpmn-elements, for the length of one step. After a failure it is simply dropped. */
export class Tokens {
  hasEnded = false;
  private readonly process: LibraryProcess;
  /** The library calls back synchronously. Its questions wait here, which keeps their order and its stack short. */
  private readonly agenda: (() => Promise<void>)[] = [];
  private flowsTried = 0;

  constructor(
    private readonly model: Model,
    startEventId: string,
    private readonly course: Course,
  ) {
    const SequenceFlow = flowType((id, decide) => this.agenda.push(() => this.tryFlow(id, decide)));
    const { StartEvent, EndEvent, IntermediateThrowEvent, ExclusiveGateway, ParallelGateway, Task } =
      elements;
    const { Definition, Process, SignalTask, TerminateEventDefinition } = elements;
    const types = TypeResolver({
      ...{ Definition, Process, SequenceFlow, TerminateEventDefinition },
      ...{ startEvent: StartEvent, endEvent: EndEvent, intermediateThrowEvent: IntermediateThrowEvent },
      ...{ exclusiveGateway: ExclusiveGateway, parallelGateway: ParallelGateway },
      ...{ userTask: SignalTask, serviceTask: SignalTask, task: Task, manualTask: Task },
    });
    const environment = new library.Environment({ settings: { disableTrackState: true } });
    const definitions = deserialize(graphOf(model, startEventId), types);
    this.process = library.Context(definitions, environment).getProcessById(model.key);
  }

  start(): Promise<void> {
    this.listen();
    this.process.run();
    return this.move();
  }

  /** Moves on from a task at which a token waits. */
  leave(saved: object, activityId: string): Promise<void> {
    this.process.recover(saved);
    // Resuming announces each wait again, so listening begins after it.
    this.process.resume();
    this.listen();
    this.process.signal({ id: activityId });
    return this.move();
  }

  save(): object {
    return JSON.parse(JSON.stringify(this.process.getState())) as object;
  }

  private listen(): void {
    const on = (pattern: string, handle: (id: string) => unknown): void => {
      this.process.broker.subscribeTmp('event', pattern, (_, { content }) => handle(content.id), {
        noAck: true,
      });
    };
    on('activity.wait', (id) => this.agenda.push(() => this.pass(id)));
    on('activity.error', (id) => this.agenda.unshift(() => Promise.reject(this.noWayOut(id))));
    // The library throws an error that nobody listens for.
    on('process.error', () => undefined);
    on('flow.take', (id) => this.take(id));
    on('process.end', () => (this.hasEnded = true));
  }

  private async move(): Promise<void> {
    const pace = new Pace();
    for (let next = this.agenda.shift(); next && !this.hasEnded; next = this.agenda.shift()) {
      await next();
      await pace.keep(undefined);
    }
  }

  /**
   * The library lets one token into a task and queues the others. Tokens are all alike, so each gets its work as it
   * arrives, and whichever work is done first lets out the token that is inside.
   */
  private take(id: string): void {
    const flow = this.model.flows.get(id);
    if (!flow) return;
    this.course.took(flow);
    const node = this.model.nodes.get(flow.targetId);
    if (node && isWait(node)) this.agenda.push(() => this.course.rests(node));
  }

  private async pass(id: string): Promise<void> {
    const node = this.model.nodes.get(id);
    if (!node || isWait(node)) return;
    await this.course.passes(node);
    this.process.signal({ id });
  }

  private async tryFlow(id: string, decide: Decide): Promise<void> {
    const flow = this.model.flows.get(id);
    if (!flow) return;
    if (++this.flowsTried > MAX_FLOWS) {
      const cause = `the process tried more than ${MAX_FLOWS} flows without waiting. Does a loop never end?`;
      throw new OmniError('limit', `${flow.place}: ${cause}`);
    }
    decide(null, await this.course.holds(flow));
  }

  private noWayOut(id: string): OmniError {
    const flows = [...this.model.flows.values()].filter(({ sourceId }) => sourceId === id);
    const cause = `none of its conditions holds, and it has no default flow: ${flows.map((flow) => flow.condition).join(', ')}`;
    return new OmniError('workflow', `${this.model.nodes.get(id)?.place}: ${cause}`, { status: 400 });
  }
}

function isWait({ task, pipeline }: ModelNode): boolean {
  return Boolean(task ?? pipeline);
}

function flowType(ask: (id: string, decide: Decide) => void): unknown {
  return class extends library.SequenceFlow {
    /**
     * The library's join waits for as many different sources as its flows have. Camunda's waits for as many tokens as
     * it has flows, so each flow and each token is given a source of its own.
     */
    override sourceId = this.id;
    /** Of several flows to one target the library takes only one, and Camunda all. */
    targetId = this.id;

    override createMessage(content?: FlowContent): object {
      return { ...super.createMessage(content), sourceId: content?.sequenceId };
    }

    evaluate(_: unknown, decide: Decide): void {
      ask(this.id, decide);
    }

    /** The library sends "discards" down the flows that are not taken, and a join counts them. Camunda's does not. */
    discard(): void {
      return undefined;
    }
  };
}

/** The library starts at every element that no flow leads to, so only the one start event is left of those. */
function graphOf({ key, nodes, flows }: Model, startEventId: string): object {
  const parent = { id: key, type: 'bpmn:Process' };
  const reachable = new Set([startEventId, ...[...flows.values()].map(({ targetId }) => targetId)]);
  return {
    definition: { id: 'definitions', type: 'bpmn:Definitions' },
    processes: [{ ...parent, behaviour: { isExecutable: true } }],
    activities: [...nodes.values()]
      .filter(({ id }) => reachable.has(id))
      .map(({ id, tag, terminates }) => {
        const behaviour = terminates ? { eventDefinitions: [{ type: 'bpmn:TerminateEventDefinition' }] } : {};
        return { id, type: `bpmn:${tag}`, parent, behaviour };
      }),
    sequenceFlows: [...flows.values()].map(({ id, sourceId, targetId, isDefault }) => {
      return { id, type: 'bpmn:SequenceFlow', parent, sourceId, targetId, isDefault };
    }),
    associations: [],
    dataObjects: [],
    messageFlows: [],
  };
}
