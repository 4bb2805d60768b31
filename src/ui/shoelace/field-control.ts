import type { LitElement, ReactiveController } from 'lit';

/** What a screen reader says of a control. It is given as text, since no id reaches into a shadow root. */
export interface Announcement {
  readonly name: string;
  readonly description?: string;
  readonly valueText?: string;
  readonly isInvalid?: boolean;
  readonly isRequired?: boolean;
}

type Host = LitElement & { announcement?: Announcement };

/**
 * Makes a Shoelace control fit to be a field: its inner element is named and described, it follows the direction
 * of its ancestors, and a click on a `<label>` reaches it. For the last, its class must be `formAssociated`.
 */
export class FieldControl implements ReactiveController {
  private readonly description = Object.assign(document.createElement('span'), {
    id: 'description',
    hidden: true,
  });

  constructor(
    private readonly host: Host,
    private readonly inner: () => HTMLElement,
    private readonly onLabelClick?: () => void,
  ) {
    host.addController(this);
    for (const type of ['keydown', 'pointerover']) {
      host.addEventListener(type, () => this.hostUpdate(), { capture: true });
    }
    host.addEventListener('click', this.onClick, { capture: true });
  }

  /** Left alone, Shoelace would take the direction of `<html>`. This property sets no attribute. */
  hostUpdate(): void {
    this.host.dir = this.host.matches(':dir(rtl)') ? 'rtl' : 'ltr';
  }

  hostUpdated(): void {
    const { name, description = '', valueText, isInvalid, isRequired } = this.host.announcement ?? {};
    if (!this.description.parentNode) this.host.renderRoot.append(this.description);
    this.description.textContent = description;
    const inner = this.inner();
    inner.setAttribute('aria-describedby', this.description.id);
    inner.ariaLabel = name ?? null;
    inner.ariaValueText = valueText ?? null;
    inner.ariaInvalid = isInvalid ? 'true' : null;
    inner.ariaRequired = isRequired ? 'true' : null;
  }

  private readonly onClick = (event: Event): void => {
    if (event.composedPath()[0] !== this.host) return;
    event.stopImmediatePropagation();
    this.inner().focus();
    this.onLabelClick?.();
  };
}
