import { withVariables } from '../../core/form/labels.js';
import { textOf, type Json } from '../../core/json.js';
import { resolveRelative } from '../../core/uri/relative.js';
import type { Control } from '../frame/control.js';

/** The field's value, or else the address that its schema gives, which is relative to the schema. */
export function addressOf({ value, field }: Control, fixed: Json | undefined): string {
  const own = textOf(value).trim();
  if (own) return own;
  const template = textOf(fixed).trim();
  // A variable at the start supplies the address itself. One further on is a part of it, and must stay one.
  const [, start = '', rest = ''] = /^(\{\{[^{}]*\}\})?([^]*)$/.exec(template) ?? [];
  const address = withVariables(start, field) + withVariables(rest, field, { write: encodeURIComponent });
  const { uri } = field.form.definition.sources;
  return start || /^www\./i.test(address) ? address : resolveRelative(address, uri);
}
