import { computed, type ReadonlySignal } from '@preact/signals-core';
import { sameJson, type Json } from '../json.js';
import type { Choice } from '../schema/choices.js';
import { calculate } from './calculation.js';
import { hasOwnChecks } from './field-checks.js';
import type { Field } from './field.js';
import type { FormState } from './form-state.js';
import type { Write } from './patch.js';
import { withoutWithdrawn } from './withdrawal.js';

/** What a field's conditions and formula come to. It is worked out again only when their inputs change. */
interface Verdict {
  readonly hidden: boolean;
  readonly cleared: boolean;
  readonly choices?: readonly Choice[];
  readonly calculated?: { readonly value: Json | undefined };
}

interface Watch {
  readonly verdict: ReadonlySignal<Verdict>;
  last?: Verdict;
}

/** Applies OmniSchema's logic to the data: clears what is hidden or withdrawn, and keeps formulas current. */
export class Logic {
  private readonly watches = new Map<Field, Watch>();
  /** The fields that have checks beyond the schema's. */
  readonly checked = new Set<Field>();
  /** The fields that start a mapping or a connector. */
  readonly triggers = new Set<Field>();

  constructor(private readonly form: FormState) {}

  watch(field: Field): void {
    const { spec } = field.outline.peek();
    if (hasOwnChecks(spec)) this.checked.add(field);
    if (spec.options.executeMapping ?? spec.options.omniconnect) this.triggers.add(field);
    const hasLogic = spec.rules ?? spec.optionRules ?? spec.options.calculate ?? spec.layout?.values;
    if (hasLogic && !this.watches.has(field))
      this.watches.set(field, { verdict: computed(() => judge(field)) });
  }

  forget(field: Field): void {
    this.watches.delete(field);
    this.checked.delete(field);
    this.triggers.delete(field);
  }

  due(loading: boolean): Write[] {
    const writes: Write[] = [];
    for (const [field, watch] of this.watches) {
      const { last } = watch;
      const verdict = (watch.last = watch.verdict.value);
      const value = field.value.peek();
      let wanted = value;
      if (verdict.cleared) wanted = undefined;
      else if (verdict.calculated && !verdict.hidden) wanted = verdict.calculated.value;
      else if (value !== undefined && last?.choices && last !== verdict && !loading) {
        wanted = withoutWithdrawn(value, field.spec.multiple, last.choices, verdict.choices);
        if (wanted === undefined) this.form.defaults.await(field);
      }
      if (last?.hidden && !verdict.hidden) for (const shown of field.walk()) this.form.defaults.await(shown);
      if (verdict.cleared && !last?.cleared) this.form.problems.forgetInput(field);
      // A row cannot be absent, so a hidden one keeps its value.
      const canHold = wanted !== undefined || field.slot.peek().role === 'property';
      if (canHold && !sameJson(wanted, value)) writes.push({ field, value: wanted });
    }
    return writes;
  }
}

function judge(field: Field): Verdict {
  const { options, optionRules, layout } = field.spec;
  const { hidden } = field;
  return {
    hidden,
    cleared: field.under('hide'),
    choices: optionRules || layout?.values ? field.choices : undefined,
    calculated: options.calculate && !hidden ? calculate(field) : undefined,
  };
}
