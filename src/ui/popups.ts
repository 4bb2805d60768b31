let hasSoundAnchors: boolean | undefined;

/** Makes all the popups in a shadow root behave towards the page around them. */
export class Popups {
  constructor(private readonly root: ShadowRoot) {
    root.addEventListener('keydown', (event) => this.takeEscape(event as KeyboardEvent));
    for (const type of ['beforetoggle', 'toggle']) {
      root.addEventListener(type, (event) => place(event as ToggleEvent), true);
    }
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

/** Where CSS cannot put a popup by its anchor, script does. If that does not load, the popup shows as it is. */
function place({ type, target, newState }: ToggleEvent): void {
  const popup = target as HTMLElement;
  const anchor = newState === 'open' && popup.matches('.popup') && popup.closest('.popup-anchor');
  if (!anchor || (hasSoundAnchors ??= tryAnchors(anchor))) return;
  if (type === 'beforetoggle') {
    popup.style.opacity = '0';
    return;
  }
  const show = (): string => (popup.style.opacity = '');
  import('./popup-placement.js').then(({ keepBeside }) => keepBeside(anchor, popup)).then(show, show);
}

/** Some browsers have no anchors, and some miss one that is transformed, as in many a host's modal. */
function tryAnchors(parent: Element): boolean {
  const [anchor, follower] = [document.createElement('div'), document.createElement('div')];
  anchor.style.cssText = 'position: fixed; top: 0; translate: 0 50px; anchor-name: --trial';
  follower.style.cssText = 'position: fixed; top: 0; top: anchor(--trial top)';
  parent.append(anchor, follower);
  const miss = anchor.getBoundingClientRect().top - follower.getBoundingClientRect().top;
  anchor.remove();
  follower.remove();
  return Math.abs(miss) < 1 && CSS.supports('anchor-scope: --popup');
}
