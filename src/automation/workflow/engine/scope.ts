import { OmniError, toOmniError } from '../../../core/errors.js';
import { writeJson } from '../../../core/exact-number.js';
import { compileJuel } from '../../../core/expression/juel/index.js';
import { copyJson, member, setMember, textOf, type Json, type JsonObject } from '../../../core/json.js';
import type { Context } from '../../context.js';
import { isReserved } from '../reserved-variables.js';
import { engineFunctions } from './functions.js';
import type { Mapping } from './model.js';
import { piHelper } from './pi.js';
import type { InstanceRecord } from './records.js';

export interface ProcessState {
  readonly context: Context;
  readonly instance: InstanceRecord;
  readonly variables: JsonObject;
}

/** The variables as one element sees them: its own over the process's. Writes go to where the name is. */
export class Scope {
  /** What `pi.assignee()` gives. */
  assignee: string | null = null;

  constructor(
    private readonly state: ProcessState,
    readonly element: { id: string; place: string },
    readonly locals: JsonObject = {},
  ) {}

  get variables(): JsonObject {
    return { ...this.state.variables, ...this.locals };
  }

  set(name: string, value: unknown): void {
    if (isReserved(name)) return;
    setMember(
      Object.hasOwn(this.locals, name) ? this.locals : this.state.variables,
      name,
      copyJson(value) ?? null,
    );
  }

  async evaluate(text: string): Promise<Json> {
    if (!/[$#]\{/.test(text)) return text;
    const { variables } = this;
    const pi = piHelper(variables, this.assignee, this.state.context);
    const functions = engineFunctions(this.state.context.user);
    const helpers = {
      authenticatedUserId: this.state.context.user?.username ?? null,
      pi,
      execution: this.execution(),
    };
    try {
      return copyJson(await compileJuel(text).run({ ...functions, ...variables, ...helpers })) ?? null;
    } catch (thrown) {
      const { code, message } = toOmniError(thrown);
      const details = { status: 400, cause: thrown };
      throw new OmniError(
        code === 'limit' ? code : 'expression',
        `${this.element.place}: ${message}`,
        details,
      );
    }
  }

  async map(mapping: Mapping): Promise<Json> {
    if (mapping === null) return null;
    if (typeof mapping === 'string') return this.evaluate(mapping);
    const entries: [string, Json][] = [];
    for (const [key, value] of Object.entries(mapping)) entries.push([key, await this.map(value)]);
    return Array.isArray(mapping) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  }

  /** The error for an expression whose value is of no use. */
  unfit(text: string, value: Json, wanted: string): OmniError {
    const found = writeJson(value).slice(0, 100);
    const cause = text === value ? `${found} is not ${wanted}` : `${text} gave ${found}, and not ${wanted}`;
    return new OmniError('expression', `${this.element.place}: ${cause}.`, { status: 400 });
  }

  private execution(): object {
    const { id, businessKey = null, definition } = this.state.instance;
    const facts = {
      id,
      processInstanceId: id,
      processDefinitionId: definition.id,
      businessKey,
      processBusinessKey: businessKey,
      currentActivityId: this.element.id,
    };
    const getters = Object.entries(facts).map(
      ([name, value]) => [`get${name.charAt(0).toUpperCase()}${name.slice(1)}`, () => value] as const,
    );
    return {
      ...facts,
      ...Object.fromEntries(getters),
      getVariable: (name: Json) => member(this.variables, textOf(name)) ?? null,
      hasVariable: (name: Json) => Object.hasOwn(this.variables, textOf(name)),
      setVariable: (name: Json, value: unknown) => this.set(textOf(name), value),
      removeVariable: (name: Json) => {
        if (!isReserved(textOf(name))) Reflect.deleteProperty(this.state.variables, textOf(name));
      },
    };
  }
}
