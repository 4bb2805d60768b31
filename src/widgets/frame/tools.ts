import { html, nothing } from 'lit';
import { textOf } from '../../core/json.js';
import { isCheckbox } from '../../core/schema/field-spec.js';
import { iconButton } from '../../ui/icon-button.js';
import { icon } from '../../ui/icons.js';
import type { Control } from './control.js';

/** The buttons that any field may have beside its label: reveal, copy and clear. */
export function fieldTools(control: Control): unknown {
  const { field } = control;
  const canReveal =
    field.readOnly && field.sensitive && field.spec.shape === 'value' && textOf(control.value) !== '';
  const canCopy = field.spec.options.copyable === true;
  // A checkbox has two states, and `null` is a third.
  const canClear = field.spec.nullable && isCheckbox(field.spec) && field.editable && !field.isAbsent;
  if (!canReveal && !canCopy && !canClear) return nothing;
  return html`<span class="tools"
    >${canReveal ? revealButton(control) : nothing}${canCopy ? copyButton(control) : nothing}${canClear ? clearButton(control) : nothing}</span
  >`;
}

export function revealButton(control: Control): unknown {
  const { revealed } = control.field;
  return iconButton({
    icon: revealed.value ? 'eyeOff' : 'eye',
    label: control.say(revealed.value ? 'conceal' : 'reveal'),
    run: () => (revealed.value = !revealed.value),
  });
}

function clearButton(control: Control): unknown {
  const run = (): Promise<void> => {
    control.set(undefined);
    return control.view.focus(control.field);
  };
  return iconButton({ icon: 'close', label: control.say('clearNamed', { name: control.name }), run });
}

function copyButton(control: Control): unknown {
  const text = textOf(control.value);
  const run = async ({ currentTarget }: Event): Promise<void> => {
    const status = (currentTarget as Element).previousElementSibling;
    if (!status) return;
    const isCopied = await copy(text);
    status.setAttribute('data-copied', String(isCopied));
    status.lastElementChild?.replaceChildren(control.say(isCopied ? 'copied' : 'notCopied'));
  };
  const forget = ({ currentTarget }: Event): void => {
    (currentTarget as Element).removeAttribute('data-copied');
    (currentTarget as Element).lastElementChild?.replaceChildren();
  };
  return html`<span class="copied" role="status" @animationend=${forget}>${icon('check')}<span></span></span>
    ${iconButton({ icon: 'copy', label: control.say('copy'), run, disabled: !text })}`;
}

/** Intranets on plain HTTP have no `navigator.clipboard`, but may still copy through the older command. */
async function copy(text: string): Promise<boolean> {
  if (isSecureContext)
    return navigator.clipboard.writeText(text).then(
      () => true,
      () => false,
    );
  const supply = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else works there
  const isCopied = document.execCommand('copy');
  document.removeEventListener('copy', supply);
  return isCopied;
}
