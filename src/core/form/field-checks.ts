import { signal } from '@preact/signals-core';
import type { FieldCheck } from '../checks/check.js';
import { toOmniError } from '../errors.js';
import type { Message } from '../i18n/messages.js';
import { isList, type Json } from '../json.js';
import { offers } from '../schema/choices.js';
import type { Check } from '../schema/config/layout.js';
import type { FieldSpec } from '../schema/field-spec.js';
import type { Field } from './field.js';

const CHECKS: readonly FieldCheck[] = [
  { applies: ({ layout }) => layout?.checks.length, fault: brokenRule },
  { applies: ({ rules }) => rules?.some(({ action }) => action === 'require'), fault: unmetRequirement },
  { applies: ({ optionRules }) => optionRules, fault: withdrawnOption },
];

/** They load with the validator of a schema that may need them. */
export const widgetChecks = signal<readonly FieldCheck[]>([]);

export function hasOwnChecks(spec: FieldSpec): boolean {
  const { variant, options, limits, type } = spec;
  const mayHaveWidgetCheck = variant ?? options.limitDate ?? (type !== 'string' && limits.pattern);
  return Boolean(mayHaveWidgetCheck) || CHECKS.some((check) => check.applies(spec));
}

/** Whether a check of the field's own takes the place of this schema keyword. */
export function isReplaced({ spec }: Field, keyword: string): boolean {
  return widgetChecks.value.some((check) => check.replaces?.includes(keyword) && check.applies(spec));
}

export function ownFault(field: Field): Message | undefined {
  for (const check of [...CHECKS, ...widgetChecks.value]) {
    const fault = check.applies(field.spec) ? check.fault(field, field.value.value) : undefined;
    if (fault) return fault;
  }
  return undefined;
}

function brokenRule(field: Field, value: Json | undefined): Message | undefined {
  const { layout, type } = field.spec;
  if (!layout || layout.hidden) return undefined;
  // Rules are written for inputs that hold '' or null while they are empty.
  const val = value ?? (type === 'string' ? '' : null);
  const passes = ({ requires, source }: Check): boolean => {
    if (requires) return Boolean(val);
    const data = field.form.data.value;
    const rule = field.form.definition.code?.expressions.get(source);
    try {
      return !rule || Boolean(rule.evaluate({ val, data, form: data }));
    } catch (thrown) {
      // `val.length` of nothing says nothing; with a value at hand, the rule itself is broken. No user can mend that.
      if (val !== null) field.form.report(toOmniError(thrown));
      return true;
    }
  };
  const broken = layout.checks.find((check) => !passes(check));
  return broken && (broken.message ?? { key: broken.requires ? 'required' : 'invalid' });
}

function unmetRequirement(field: Field, value: Json | undefined): Message | undefined {
  const isBlank = (value ?? '') === '' || (isList(value) && !value.length);
  return isBlank && field.under('require') ? { key: 'required' } : undefined;
}

function withdrawnOption({ choices, spec }: Field, value: Json | undefined): Message | undefined {
  if (!choices || value === undefined || value === null) return undefined;
  const chosen = spec.multiple && isList(value) ? value : [value];
  return chosen.every((option) => offers(choices, option)) ? undefined : { key: 'enum' };
}
