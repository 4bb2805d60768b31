import { OmniError } from '../../../core/errors.js';
import { setMember, type JsonObject } from '../../../core/json.js';
import { newUuid } from '../../../core/new-uuid.js';
import { loadModel } from './definitions.js';
import type { Model, ModelFlow, ModelNode } from './model.js';
import { newTask } from './new-task.js';
import { read, write } from './records.js';
import { Scope } from './scope.js';
import type { Step } from './step.js';
import { Tokens, type Course } from './tokens.js';

/** A task at which a token has waited, and what it came to. */
export interface Outcome {
  activityId: string;
  locals: JsonObject;
  variables: JsonObject;
  assignee?: string | null;
}

/** Moves a process on until it waits again. The pipelines that it reaches are left to the run `runId`. */
export class Advance implements Course {
  private assignee: string | null = null;

  constructor(
    private readonly step: Step,
    private readonly runId: string,
  ) {}

  async fromStart(model: Model): Promise<void> {
    const { startEventId, startedBy } = this.step.instance;
    const start = model.nodes.get(startEventId);
    if (start?.initiator && startedBy) this.scopeAt(start).set(start.initiator, startedBy);
    const tokens = new Tokens(model, startEventId, this);
    await tokens.start();
    this.keep(tokens);
  }

  async from({ activityId, locals, variables, assignee = null }: Outcome): Promise<void> {
    const { instance, context } = this.step;
    const model = await loadModel(context.storage, instance.definition);
    const node = model.nodes.get(activityId);
    const saved = await read(context.storage, 'tokens', instance.id);
    if (!node || !saved)
      throw new OmniError('storage', `The state of the process ${instance.id} is damaged.`);
    this.assignee = assignee;
    const scope = this.scopeAt(node, locals);
    for (const [name, value] of Object.entries(variables)) scope.set(name, value);
    await this.mapOutputs(node, scope);
    const tokens = new Tokens(model, instance.startEventId, this);
    await tokens.leave(saved, activityId);
    this.keep(tokens);
  }

  async holds(flow: ModelFlow): Promise<boolean> {
    if (!flow.condition) return true;
    if (/^(true|false)$/.test(flow.condition)) return flow.condition === 'true';
    const scope = this.scopeAt(flow);
    const value = await scope.evaluate(flow.condition);
    if (typeof value !== 'boolean') throw scope.unfit(flow.condition, value, 'true or false');
    return value;
  }

  took({ id, sourceId, targetId }: ModelFlow): void {
    this.step.tell('transition', undefined, { transition: { id, sourceId, targetId } });
  }

  async rests(node: ModelNode): Promise<void> {
    const { step, runId } = this;
    const scope = await this.mapInputs(node);
    const { locals } = scope;
    if (node.task) step.open(await newTask(node.task, scope, step.instance), locals);
    else
      step.instance.jobs.push({
        id: newUuid(),
        activityId: node.id,
        locals,
        runId,
        journalId: newUuid(),
        user: step.context.user,
      });
  }

  async passes(node: ModelNode): Promise<void> {
    const scope = await this.mapInputs(node);
    const result = await scope.evaluate(node.expression ?? '');
    if (node.resultVariable) scope.set(node.resultVariable, result);
    await this.mapOutputs(node, scope);
  }

  private scopeAt(element: ModelNode | ModelFlow, locals?: JsonObject): Scope {
    const scope = new Scope(this.step, element, locals);
    scope.assignee = this.assignee;
    return scope;
  }

  private async mapInputs(node: ModelNode): Promise<Scope> {
    const scope = this.scopeAt(node);
    for (const [name, mapping] of node.inputs) setMember(scope.locals, name, await scope.map(mapping));
    return scope;
  }

  private async mapOutputs(node: ModelNode, scope: Scope): Promise<void> {
    const outer = this.scopeAt(node);
    for (const [name, mapping] of node.outputs) outer.set(name, await scope.map(mapping));
  }

  private keep(tokens: Tokens): void {
    if (tokens.hasEnded) this.step.end();
    else this.step.writes.push(write('tokens', this.step.instance.id, tokens.save()));
  }
}
