import { untracked } from '@preact/signals-core';
import { html, nothing } from 'lit';
import type { RecordSource } from '../../core/records/record-source.js';
import { isRecordValue, labelOf } from '../../core/records/record-value.js';
import type { Choice } from '../../core/schema/choices.js';
import { iconButton } from '../../ui/icon-button.js';
import { icon } from '../../ui/icons.js';
import { chips } from '../choices/chips.js';
import { chipStyles } from '../choices/chips.styles.js';
import { Combobox, type ComboboxModel } from '../choices/combobox.js';
import { comboboxStyles } from '../choices/combobox.styles.js';
import { box, readOnlyBox } from '../frame/box.js';
import type { Control } from '../frame/control.js';
import { failureMessage } from '../frame/messages.js';
import { wire } from '../frame/wire.js';
import { removalsOf } from '../removals.js';
import type { Widget } from '../widget.js';
import { createRecord } from './create-record.js';
import { fieldRecords } from './field-records.js';
import { picture } from './picture.js';
import { RecordFinder, type RecordChoice } from './record-finder.js';
import { recordLinks } from './record-links.js';
import { recordStyles } from './records.styles.js';
import { Selection } from './selection.js';
import { viewButton } from './view-records.js';

/** Picks records of an API. `usualList` is read where the schema names neither a URL nor a query. */
export function recordSelect(usualList?: string): Widget {
  return {
    frame: 'label',
    styles: [comboboxStyles, chipStyles, recordStyles],
    create: (control) => {
      const records = fieldRecords(control, usualList);
      let select: RecordSelect | undefined;
      return () => {
        const source = records.value;
        if (select?.source !== source) select = untracked(() => new RecordSelect(control, source));
        return select.draw();
      };
    },
  };
}

class RecordSelect {
  private readonly selection: Selection;
  private readonly finder: RecordFinder;
  private readonly combobox: Combobox;

  constructor(
    private readonly control: Control,
    readonly source: RecordSource,
  ) {
    this.selection = new Selection(control, source.options);
    this.finder = new RecordFinder(control, source, () => this.combobox.suggest());
    this.combobox = new Combobox(control, this.model());
  }

  draw(): unknown {
    const { control, selection, source } = this;
    const { values, isMultiple } = selection;
    const chosen = values.map((value) => ({ value, label: labelOf(value), isStray: !isRecordValue(value) }));
    const before = isMultiple ? chips(control, chosen, this.removeChip) : nothing;
    const view = viewButton(control, source, values);
    const links = source.options.offersLinks ? recordLinks(control, values) : nothing;
    if (control.readOnly) return [readOnlyBox(control, this.text(), { before, after: view }), links];
    const buttons = [view, isMultiple || !values.length || control.disabled ? nothing : this.clearButton()];
    return [
      source.options.offersList ? this.searchBox(before, buttons) : this.plainBox(before, buttons),
      links,
      source.options.offersList ? this.failure() : nothing,
      source.options.creation === 'button' ? this.createButton() : nothing,
      html`<span class="visually-hidden" aria-live="polite">${selection.announcement.value}</span>`,
      removalsOf(control).draw(),
    ];
  }

  private model(): ComboboxModel {
    const { control, selection, finder, source } = this;
    const isSelected = (option: Choice): boolean => isRecord(option) && selection.indexOf(option.value) >= 0;
    return {
      chosenLabel: selection.isMultiple ? undefined : () => this.text(),
      asked: () => finder.failure() && finder.forget(),
      find: (typed) => {
        const { choices } = finder.find(typed);
        // Were it there before the records, a quick Enter would take it for the best match.
        const mayCreate = choices && source.options.creation === 'option';
        return mayCreate
          ? [...choices, { value: null, label: control.say('recordCreate') }]
          : (choices ?? []);
      },
      note: (typed) =>
        finder.find(typed).hint ??
        (selection.isFull ? control.say('choiceLimit', { count: selection.limit }) : undefined),
      lead: (option) => (isRecord(option) ? picture(control, source, option.record) : CREATE_MARK),
      isSelected,
      isDisabled: (option) => selection.isFull && !isSelected(option),
      pick: (option) => {
        if (!isRecord(option)) this.create();
        else if (selection.isMultiple && isSelected(option))
          selection.removeAt(selection.indexOf(option.value));
        else selection.add(option.record);
      },
      erase: () => selection.removeAt(selection.values.length - 1),
    };
  }

  private text(): string {
    return this.selection.values.map(labelOf).join(', ');
  }

  private searchBox(before: unknown, buttons: unknown): unknown {
    const { control } = this;
    const prompt = this.finder.lacking() ?? control.placeholder ?? control.say('choose');
    return this.combobox.draw(
      before,
      control.disabled || this.selection.values.length ? undefined : prompt,
      buttons,
    );
  }

  /** For the create mode without a list: there is nothing to type. */
  private plainBox(before: unknown, after: unknown): unknown {
    const { control } = this;
    const input = html`<input
      type="text"
      part="input"
      readonly
      placeholder=${control.placeholder ?? control.say('recordNone')}
      .value=${this.text()}
      ${wire(control)}
    />`;
    return box(control, input, { before, after });
  }

  private failure(): unknown {
    const error = this.finder.failure();
    if (!error || this.control.disabled) return nothing;
    const retry = (): void => {
      this.focus()?.click();
      this.finder.forget();
    };
    // The box keeps the focus, and so the text that was searched for.
    return html`<div class="record-failure" @mousedown=${(event: Event) => event.preventDefault()}>
      ${failureMessage(this.control, 'optionsFailed', error, retry)}
    </div>`;
  }

  private clearButton(): unknown {
    const label = this.control.say('clearNamed', { name: this.control.name });
    return iconButton({ icon: 'close', label, run: () => this.removeChip(0) });
  }

  private createButton(): unknown {
    const { control } = this;
    return html`<button
      type="button"
      class="button small quiet add"
      part="button"
      aria-label=${control.say('recordCreateFor', { name: control.name })}
      ?disabled=${control.disabled || this.selection.isFull}
      @click=${this.create}
    >
      ${icon('plus')}${control.say('recordCreate')}
    </button>`;
  }

  private readonly create = (): void =>
    createRecord(this.control, this.source, (record) => {
      this.finder.forget();
      this.selection.add(record);
    });

  private readonly removeChip = (index: number): void => {
    this.focus();
    this.selection.removeAt(index);
  };

  private focus(): HTMLElement | null {
    const input = this.control.view.host.root.getElementById(this.control.id);
    input?.focus();
    return input;
  }
}

const CREATE_MARK = html`<span class="record-create">${icon('plus')}</span>`;

function isRecord(option: Choice): option is RecordChoice {
  return 'record' in option;
}
