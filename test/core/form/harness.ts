import assert from 'node:assert/strict';
import { loadDefinition } from '../../../src/core/form/definition.js';
import { Drafts } from '../../../src/core/form/drafts.js';
import { loadMappings } from '../../../src/core/form/features.js';
import { pickBranch, setValue } from '../../../src/core/form/edits.js';
import { descend } from '../../../src/core/form/lookup.js';
import { FormSession } from '../../../src/core/form/session.js';
import { fromPointer } from '../../../src/core/pointer.js';
import { readFormConfig } from '../../../src/core/schema/config/form-config.js';

export const text = { type: 'string' };
export const number = { type: 'number' };
export const boolean = { type: 'boolean' };
export const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });
export const list = (items, rest = {}) => ({ type: 'array', items, ...rest });
export const when = (key, value) => ({ properties: { [key]: { const: value } }, required: [key] });
export const is = (path, compare, value) => ({ path, compare, value });
export const ruled = (schema, action, condition) => ({
  ...schema,
  metadata: { conditional_rendering: [{ action, condition }] },
});
export const formula = (calculate, type = 'number') => ({ type, metadata: { calculate } });

/** All that a test hands in is frozen, so any write to the host's objects throws. */
export function frozen(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

/** Lets promises run, also while timers are mocked. */
export const settled = () => new Promise((resolve) => setImmediate(resolve));

/** A fetcher whose calls wait until the test answers them. */
export function manualFetcher() {
  const calls = [];
  const fetcher = (uri, init) =>
    new Promise((resolve, reject) => {
      const finish = (how) => (outcome) => (how(outcome), settled());
      calls.push({ uri, ...init, answer: finish(resolve), fail: finish(reject) });
    });
  return { calls, fetcher };
}

/** A storage of drafts that refuses any text of more than `room` characters. */
export function storageWith(draft?, room = Infinity) {
  const items = new Map(draft ? [['omni-draft:test', draft]] : []);
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => (value.length > room ? assert.fail('full') : items.set(key, value)),
    removeItem: (key) => items.delete(key),
  };
}

/** Opens a form with whatever draft `storage` holds. */
export async function openWithDraft(schema, storage, options = {}) {
  const form = await openForm(schema, { storage, ...options });
  form.session.drafts.restore();
  return form;
}

/** Options: `data`, or `stored` for a record; `config`, `fetcher`, `output`, `storage` and `host` overrides. */
export async function openForm(schema, options = {}) {
  const { data, stored, fetcher, output, storage } = options;
  const events = { changed: [], submitted: [], saved: [], failed: [] };
  const host = {
    fetcher: () => fetcher,
    mayEval: () => false,
    output: () => output,
    method: () => undefined,
    draftStorage: () => storage,
    changed: (_, keys) => events.changed.push(keys),
    mapping: () => undefined,
    submitting: (body) => events.submitted.push(body) > 0,
    saved: (_, result) => events.saved.push(result),
    failed: (error) => events.failed.push(error),
    ...options.host,
  };
  const config = options.config && readFormConfig(frozen(options.config));
  const definition = await loadDefinition({ schema: frozen(schema), config, fetcher });
  const record = stored === undefined ? undefined : { uri: '/record', value: frozen(stored), base: stored };
  const features = { Drafts: storage && Drafts, Mappings: await loadMappings(definition) };
  const start = { ...features, definition, record, data: frozen(data), draft: storage && 'test' };
  const session = new FormSession(host, start);
  await session.loadValidator({ compiled: true });
  return new Form(session, events);
}

/** A form as its user meets it. Fields are named by JSON Pointer. */
class Form {
  constructor(
    readonly session,
    readonly events,
  ) {}

  get state() {
    return this.session.state;
  }

  get data() {
    return frozen(this.state.data.value);
  }

  get fields() {
    return [...this.state.root.walk()].filter(({ drawn }) => drawn);
  }

  /** Each as `path key`, with `!` in front for one that belongs in the summary. */
  get problems() {
    return this.state.problems.blocking.value.map(({ path, message, atField }) =>
      `${atField ? '' : '!'}${path} ${message.key ?? message}`.trim(),
    );
  }

  field(path) {
    const { field, rest } = descend(this.state.root, fromPointer(path));
    assert.deepEqual(rest, [], `there is no field at ${path}`);
    return field;
  }

  shows(path) {
    return this.fields.some((field) => field.path === path);
  }

  set(path, value, typed?) {
    setValue(this.field(path), frozen(value), typed);
    return this;
  }

  clear(path) {
    return this.set(path, undefined);
  }

  /** Picks a branch by its index, or none. */
  pick(path, index?, picker = 0) {
    const { union } = this.field(path).pickers[picker];
    pickBranch(this.field(path), union, union.branches[index]);
    return this;
  }

  picked(path) {
    return this.field(path).pickers.map(({ union, chosen }) => union.branches.indexOf(chosen));
  }

  /** Asserts the data, and all that blocks a submit. */
  holds(data, ...problems) {
    assert.deepEqual({ data: this.data, problems: this.problems }, { data, problems });
    return this;
  }

  submit(options?) {
    return this.session.submission.submit(options);
  }

  async failures() {
    await settled();
    return this.events.failed.map(({ message }) => message);
  }
}
