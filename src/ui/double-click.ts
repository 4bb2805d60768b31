const DOUBLE_TAP_MS = 500;
const DOUBLE_TAP_PIXELS = 24;
const BUTTONS = 'button, a, summary, [role=button], [role=option], [role=gridcell], [role=menuitem]';

/** Shared by all elements, since the second click may land in another one, such as a dialog's form. */
let first: { click: MouseEvent; isOnButton: boolean } | undefined;
let isTouch = false;

/**
 * Has a double click or tap, or a held Enter, act once. The second click would otherwise hit whatever the first has brought to
 * that spot, such as the next row's Remove. A button that is meant to be pressed in a row has `data-repeatable`.
 */
export function ignoreSecondClicks(root: ShadowRoot): void {
  // Safari calls every click a mouse's, and counts no taps.
  root.addEventListener(
    'pointerdown',
    (event) => (isTouch = (event as PointerEvent).pointerType !== 'mouse'),
    true,
  );
  root.addEventListener('click', (event) => judge(event as MouseEvent, root), true);
  root.addEventListener('keydown', (event) => {
    const { repeat, key, target } = event as KeyboardEvent;
    if (repeat && key === 'Enter' && (target as Element).matches('button:not([data-repeatable])'))
      event.preventDefault();
  });
}

function judge(click: MouseEvent, { host }: ShadowRoot): void {
  // A click by key or by script has no count. What the host has slotted in is the host's.
  if (!click.detail || click === first?.click || host.contains(click.target as Node)) return;
  const button = click.composedPath().find((node) => (node as Partial<Element>).matches?.(BUTTONS));
  const isOnButton = button instanceof Element && !button.hasAttribute('data-repeatable');
  if (first && (first.isOnButton || isOnButton) && isRepeat(click, first.click)) {
    click.preventDefault();
    click.stopPropagation();
  } else first = { click, isOnButton };
}

function isRepeat({ detail, timeStamp, x, y }: MouseEvent, earlier: MouseEvent): boolean {
  if (Math.hypot(x - earlier.x, y - earlier.y) > DOUBLE_TAP_PIXELS) return false;
  return detail === 2 || ((detail > 2 || isTouch) && timeStamp - earlier.timeStamp < DOUBLE_TAP_MS);
}
