import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { OmniError } from '../../core/errors.js';
import type { Field } from '../../core/form/field.js';
import { namedFooter, tableOver } from '../../core/table/field-footer.js';
import type { Control } from '../frame/control.js';
import { isLeftOutAsEmpty } from '../frame/emptiness.js';
import { frame } from '../frame/frame.js';
import { group } from '../group.js';

/** Returns a function that draws the group which `table_footer` names. */
export function footerDrawer({ field: table, view }: Control): () => unknown {
  let current: { footer: Field; draw: () => unknown } | undefined;
  return () => {
    const footer = namedFooter(table);
    if (footer instanceof OmniError) {
      table.form.report(footer);
      return nothing;
    }
    if (!footer || tableOver(footer) !== table || isLeftOutAsEmpty(footer)) return nothing;
    const control = view.control(footer);
    control.drawsMembers = true;
    if (current?.footer !== footer) current = { footer, draw: group.create(control) };
    // Without a title, its key would stand there as one.
    return html`<div class=${footer.spec.title ? 'table-footer' : 'table-footer unlabelled'}>
      ${keyed(footer, frame(control, 'section', current.draw()))}
    </div>`;
  };
}
