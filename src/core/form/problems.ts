import { computed, signal, type Signal } from '@preact/signals-core';
import { OmniError } from '../errors.js';
import type { Message } from '../i18n/messages.js';
import { isList, isObject, type Json } from '../json.js';
import { fromPointer, valueAt } from '../pointer.js';
import { offers } from '../schema/choices.js';
import type { BranchChoice, Problem } from '../validation/problem.js';
import type { Validator } from '../validation/validator.js';
import { isReplaced, ownFault } from './field-checks.js';
import type { Field, Typed } from './field.js';
import type { FormState } from './form-state.js';
import { descend } from './lookup.js';

/** A problem, and the deepest field on its path. */
export interface Finding extends Problem {
  readonly field: Field;
  /** The field is on screen and is the place to mend it. Any other problem belongs in the summary. */
  readonly atField: boolean;
}

type Faults = Signal<ReadonlyMap<Field, Message>>;

/** Gathers what is wrong from the schema, the config, unreadable text and the server. */
export class Problems {
  /** Loaded after the first screen is drawn; until then only the other sources speak. */
  readonly validator = signal<Validator | undefined>(undefined);
  /** Comes with the validator, for a form that may have problems which its user cannot mend. */
  readonly mendable = signal<((problems: Problem[], root: Field) => Problem[]) | undefined>(undefined);
  /** From the host or a refused write. They show at once, go when their field changes, and block nothing. */
  readonly reported = signal<readonly Problem[]>([]);
  /** A submit was tried, so every problem shows. */
  readonly attempted = signal(false);

  /** Input that is not in the data, and must not be passed over. */
  readonly unreadable: Faults = signal(new Map());
  private readonly refusedKeys: Faults = signal(new Map());
  /** Texts into which the user has typed nothing but spaces. */
  private readonly spaces: Faults = signal(new Map());

  /** All that blocks a submit, one problem per path. */
  readonly blocking = computed(() => {
    const all = [...this.inputProblems(), ...this.schemaProblems()];
    return this.locate(onePerPath(this.mendable.value?.(all, this.form.root) ?? all));
  });

  private readonly outside = computed(() => this.locate(this.reported.value));
  private readonly blockingByField = computed(() => byField(this.blocking.value));
  private readonly outsideByField = computed(() => byField(this.outside.value));

  constructor(private readonly form: FormState) {}

  /** What the user is to be told just now. */
  get shown(): readonly Finding[] {
    return [...this.outside.value, ...(this.attempted.value ? this.blocking.value : [])];
  }

  /** The problem to show at a field. With `within`, those of its members count too. */
  shownAt(field: Field, within: boolean): Finding | undefined {
    const pick = (found: Finding | undefined): Finding | undefined =>
      within || found?.field === field ? found : undefined;
    const outside = pick(this.outsideByField.value.get(field));
    if (outside ?? !(this.attempted.value || field.touched.value)) return outside;
    return pick(this.blockingByField.value.get(field));
  }

  /** Whether anything at or below a field blocks a submit. */
  blocks(field: Field): boolean {
    return this.blockingByField.value.has(field);
  }

  setTyped(field: Field, typed: Typed | undefined): void {
    field.typed.value = typed;
    note(this.unreadable, field, typed?.fault);
  }

  /** The key that the user typed for an entry was refused, or is fine again. */
  setKeyFault(field: Field, fault: Message | undefined): void {
    note(this.refusedKeys, field, fault);
  }

  noteSpaces(field: Field, value: Json | undefined): void {
    note(this.spaces, field, isSpaces(value) ? { key: 'required' } : undefined);
  }

  /** A part of the form starts afresh. */
  forgetInput(subtree: Field): void {
    for (const field of subtree.walk()) {
      this.setTyped(field, undefined);
      this.setKeyFault(field, undefined);
      field.touched.value = false;
    }
  }

  changed({ path }: Field): void {
    const concerns = (other: string): boolean =>
      `${other}/`.startsWith(`${path}/`) || path.startsWith(`${other}/`);
    const reported = this.reported.peek();
    if (reported.some((problem) => concerns(problem.path))) {
      this.reported.value = reported.filter((problem) => !concerns(problem.path));
    }
  }

  private inputProblems(): Problem[] {
    const checked = this.form.logic.checkedFields.value.map((field) => [field, ownFault(field)] as const);
    const unanswered = [...this.spaces.value].filter(([field]) => lacksAnswer(field));
    return [...this.refusedKeys.value, ...this.unreadable.value, ...unanswered, ...checked].flatMap(
      ([field, message]) => (message && !field.hidden ? { path: field.path, message } : []),
    );
  }

  private schemaProblems(): Problem[] {
    const data = this.form.data.value;
    if (data === undefined) return [{ path: '', message: { key: 'required' } }];
    const chosen: BranchChoice = (path, list) => {
      const { field, rest } = descend(this.form.root, fromPointer(path));
      const { branchings } = field.outline.value.expansion;
      const branching = rest.length ? undefined : branchings.find(({ union }) => union.list === list);
      const asked = isObject(field.value.value)
        ? (branching?.follows ?? branching?.union.tag?.key)
        : undefined;
      return branching?.chosen ?? asked;
    };
    try {
      const found = this.validator.value?.(data, chosen) ?? [];
      return found.filter((problem) => !this.isOffered(problem, data) && !this.isOverruled(problem));
    } catch (thrown) {
      // A limit that the data passes is for the user to mend, like any other problem.
      if (this.form.isInert || !(thrown instanceof OmniError)) throw thrown;
      return [{ path: '', message: thrown.message }];
    }
  }

  private isOverruled({ path, keyword }: Problem): boolean {
    const { field, rest } = descend(this.form.root, fromPointer(path));
    return keyword !== undefined && !rest.length && isReplaced(field, keyword);
  }

  /** Scripts and `values` supply options that the schema's own `enum` and `type` know nothing of. */
  private isOffered({ path, keyword }: Problem, data: Json): boolean {
    if (!this.form.definition.config || (keyword !== 'enum' && keyword !== 'type')) return false;
    const keys = fromPointer(path);
    const { choices, spec } = descend(this.form.root, keys).field;
    const value = valueAt(data, keys);
    return choices !== undefined && !(spec.multiple && isList(value)) && offers(choices, value);
  }

  private locate(problems: readonly Problem[]): Finding[] {
    const findings: Finding[] = [];
    for (const { path, message, keyword } of problems) {
      const { field, rest } = descend(this.form.root, fromPointer(path));
      if (keyword && field.hidden) continue;
      const mender = field.slot.value.tag === undefined ? field : (field.parent ?? field);
      findings.push({ path, message, keyword, field: mender, atField: canMend(mender, rest) });
    }
    return findings;
  }
}

/** Whether the user can mend a problem at this field. `rest` leads on to a value that has no field. */
function canMend(field: Field, rest: readonly string[]): boolean {
  const { shape, variant } = field.spec;
  if (!field.drawn || variant === 'button') return false;
  if (shape === 'value' || field.closed.value) return true;
  if (rest.length) return field.pickers.some(({ union }) => union.tag?.key === rest[0]);
  return field.parent !== undefined || shape === 'array' || field.pickers.length > 0;
}

function isSpaces(value: Json | undefined): boolean {
  return typeof value === 'string' && /^[\s\p{Cf}]+$/u.test(value);
}

/** A field for one character may well ask for a separator. */
function lacksAnswer({ removed, required, value, spec: { limits, choices } }: Field): boolean {
  const isAsked = required || Boolean(limits.minLength);
  return !removed && isAsked && isSpaces(value.value) && limits.maxLength !== 1 && !choices;
}

function onePerPath(problems: readonly Problem[]): Problem[] {
  const paths = new Set<string>();
  return problems.filter(({ path }) => paths.size < paths.add(path).size);
}

function note(faults: Faults, field: Field, fault: Message | undefined): void {
  if (!fault && !faults.peek().has(field)) return;
  const next = new Map(faults.peek());
  if (fault) next.set(field, fault);
  else next.delete(field);
  faults.value = next;
}

/** For each field, its own first problem, or else the first one below it. */
function byField(findings: readonly Finding[]): Map<Field, Finding> {
  const found = new Map<Field, Finding>();
  const drawn = findings.filter(({ atField }) => atField);
  for (const finding of drawn) if (!found.has(finding.field)) found.set(finding.field, finding);
  for (const finding of drawn) {
    for (let outer = finding.field.parent; outer && !found.has(outer); outer = outer.parent) {
      found.set(outer, finding);
    }
  }
  return found;
}
