import { autoUpdate, computePosition, flip, offset, shift } from '@floating-ui/dom';

const MARGIN = 6;

/** Keeps a popup by its anchor until it is closed or removed. Resolves when it is first in place. */
export function keepBeside(anchor: Element, popup: HTMLElement): Promise<void> {
  // A help text touches its button, so that the pointer can move on to it.
  const gap = anchor.matches('.box') ? MARGIN : 0;
  Object.assign(popup.style, {
    inset: '0 auto auto 0',
    margin: '0',
    positionArea: 'none',
    positionTry: 'none',
  });
  const move = async (): Promise<void> => {
    const { x, y } = await computePosition(anchor, popup, {
      strategy: 'fixed',
      placement: 'bottom-start',
      middleware: [offset(gap), flip(), shift({ crossAxis: true, padding: MARGIN })],
    });
    Object.assign(popup.style, { left: `${x}px`, top: `${y}px` });
    // A popup that goes shrinks to nothing, which is one of the changes that bring us here.
    if (!popup.matches(':popover-open')) stop();
  };
  const stop = autoUpdate(anchor, popup, () => void move());
  return move();
}
