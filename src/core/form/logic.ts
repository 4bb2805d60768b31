import { signal } from '@preact/signals-core';
import { sameJson, type Json } from '../json.js';
import type { Choice } from '../schema/choices.js';
import { hasOwnChecks } from './field-checks.js';
import type { Field } from './field.js';
import type { FormState } from './form-state.js';
import type { Write } from './patch.js';
import type { Step } from './step.js';
import { Watchlist } from './watchlist.js';
import { withoutWithdrawn } from './withdrawal.js';

/** What a field's conditions and formula come to. It is worked out again only when their inputs change. */
interface Verdict {
  readonly value: Json | undefined;
  readonly hidden: boolean;
  readonly cleared: boolean;
  readonly choices?: readonly Choice[];
  readonly calculated?: { readonly value: Json | undefined };
}

/** Applies OmniSchema's logic to the data: clears what is hidden or withdrawn, and keeps formulas current. */
export class Logic {
  /** The fields that have checks beyond the schema's. */
  readonly checkedFields = signal<readonly Field[]>([]);
  /** The fields that start a mapping or a connector. */
  readonly triggers = new Set<Field>();

  private readonly checked = new Set<Field>();
  private readonly watchlist = new Watchlist(judge);
  /** The verdicts that have changed in this step, with the options that were on offer before it. */
  private readonly pending = new Map<Field, { verdict: Verdict; offered?: readonly Choice[] }>();

  constructor(private readonly form: FormState) {}

  watch(field: Field): void {
    const { spec } = field;
    const { executeMapping, omniconnect, calculate: formula } = spec.options;
    include(this.checked, field, hasOwnChecks(spec));
    include(this.triggers, field, [executeMapping, omniconnect].some(Boolean));
    if (spec.rules ?? spec.optionRules ?? formula ?? spec.layout?.values) this.watchlist.add(field);
  }

  forget(field: Field): void {
    for (const list of [this.watchlist, this.pending, this.checked, this.triggers]) list.delete(field);
  }

  /** Ends a step. */
  publish(): void {
    if (this.checked.size || this.checkedFields.value.length) this.checkedFields.value = [...this.checked];
  }

  calculations(): Write[] {
    this.observe();
    const writes: Write[] = [];
    this.pending.forEach(({ verdict: { calculated, value } }, field) => {
      if (calculated && !sameJson(calculated.value, value)) writes.push({ field, value: calculated.value });
    });
    return writes.filter(isPossible);
  }

  clearings(step: Step): Write[] {
    const writes: Write[] = [];
    this.pending.forEach(({ verdict: { value, cleared, choices }, offered }, field) => {
      if (cleared) this.form.problems.forgetInput(field);
      if (value === undefined) return;
      const mayWithdraw = offered && !step.keeps(field);
      const kept = mayWithdraw ? withoutWithdrawn(value, field.spec.multiple, offered, choices) : value;
      if (cleared || kept !== value) writes.push({ field, value: cleared ? undefined : kept });
      if (kept === undefined) this.form.defaults.await(field);
    });
    this.pending.clear();
    return writes.filter(isPossible);
  }

  private observe(): void {
    for (const { field, result: verdict, last } of this.watchlist.changes()) {
      this.pending.set(field, { verdict, offered: this.pending.get(field)?.offered ?? last?.choices });
      if (last?.hidden && !verdict.hidden) for (const shown of field.walk()) this.form.defaults.await(shown);
    }
  }
}

function judge(field: Field): Verdict {
  const { options, optionRules, layout } = field.spec;
  const { hidden } = field;
  return {
    value: field.value.value,
    hidden,
    cleared: field.under('hide'),
    choices: optionRules || layout?.values ? field.choices : undefined,
    calculated: options.calculate && !hidden ? field.form.definition.code?.calculate(field) : undefined,
  };
}

/** A row cannot be absent, so a hidden one keeps its value. */
function isPossible({ field, value }: Write): boolean {
  return value !== undefined || field.slot.value.role === 'property';
}

function include(fields: Set<Field>, field: Field, belongs: boolean): void {
  if (belongs) fields.add(field);
  else fields.delete(field);
}
