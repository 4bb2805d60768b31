/** Makes all the popups in a shadow root behave towards the page around them. */
export class Popups {
  constructor(private readonly root: ShadowRoot) {
    root.addEventListener('keydown', (event) => this.takeEscape(event as KeyboardEvent));
    if (!CSS.supports('anchor-scope: --popup')) root.addEventListener('beforetoggle', place, true);
  }

  /** A popup that the pointer has opened is closed by Escape wherever the focus is. */
  listen(signal: AbortSignal): void {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!event.composedPath().includes(this.root)) this.takeEscape(event);
    };
    addEventListener('keydown', onKeyDown, { capture: true, signal });
  }

  /** The Escape that closes a popup must not close a dialog around us, be it native or a library's. */
  private takeEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    const open = this.root.querySelectorAll<HTMLElement>('.popup:popover-open:not([popover=manual])');
    if (!open.length) return;
    if (!event.defaultPrevented) open[open.length - 1]?.hidePopover();
    event.preventDefault();
    event.stopPropagation();
  }
}

/** For browsers without CSS anchor positioning. If the code does not load, the popup is centred. */
function place(event: Event): void {
  const popup = event.target as HTMLElement;
  const anchor = popup.closest('.popup-anchor');
  if ((event as ToggleEvent).newState !== 'open' || !anchor || !popup.matches('.popup')) return;
  const show = (): string => (popup.style.opacity = '');
  popup.style.opacity = '0';
  import('./popup-placement.js').then(({ keepBeside }) => keepBeside(anchor, popup)).then(show, show);
}
