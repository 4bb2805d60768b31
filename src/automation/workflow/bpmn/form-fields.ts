import { readIso } from '../../../core/dates/iso.js';
import { asNumber, type Json } from '../../../core/json.js';
import type { FormField } from '../../../core/workflow/commands.js';
import { attribute, extensions, invalid, type BpmnElement } from './element.js';

const LIMITS = ['min', 'max', 'minlength', 'maxlength'];
/** How Camunda spells a date field's default. */
const USUAL_DATE_PATTERN = 'dd/MM/yyyy';

/** The simple form of a user task. A default that is an expression stays text, for the engine to evaluate. */
export function formFieldsOf(task: BpmnElement): FormField[] {
  return extensions(task, 'formData', 'formField').map((field) => {
    if (!field.id) throw invalid(task, 'has a form field without an id.');
    const type = attribute(field, 'type') ?? 'string';
    const label = attribute(field, 'label');
    const given = attribute(field, 'defaultValue');
    const values = extensions(field, 'value').map(({ id = '', name = id }) => ({ id, name }));
    const rules = new Map(
      extensions(field, 'validation', 'constraint').map((rule) => [rule.name, attribute(rule, 'config')]),
    );
    const limits = LIMITS.flatMap((name) => {
      const limit = asNumber(rules.get(name));
      return limit === undefined ? [] : [[name, limit] as const];
    });
    return {
      id: field.id,
      type,
      ...(label && { label }),
      ...(rules.has('required') && { required: true }),
      ...(rules.has('readonly') && { readonly: true }),
      ...(given && { defaultValue: typed(given, type, attribute(field, 'datePattern')) }),
      ...(values.length > 0 && { values }),
      ...(limits.length > 0 && { constraints: Object.fromEntries(limits) }),
    };
  });
}

function typed(text: string, type: string, datePattern = USUAL_DATE_PATTERN): Json {
  if (type === 'date') return isoDate(text, datePattern) ?? text;
  if (type === 'boolean' && /^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  return /^(long|integer|double)$/.test(type) ? (asNumber(text) ?? text) : text;
}

/** Reads a pattern of a day, a month and a year in digits, in any order. */
function isoDate(text: string, pattern: string): string | undefined {
  if (!/^\d+\D\d+\D\d+$/.test(text.trim())) return undefined;
  const numbers = text.match(/\d+/g) ?? [];
  const letters = (pattern.match(/d+|M+|y+/g) ?? []).map((field) => field.charAt(0));
  const iso = ['y', 'M', 'd'].map((letter) => numbers[letters.indexOf(letter)]?.padStart(2, '0')).join('-');
  return readIso(iso, 'date') && iso;
}
