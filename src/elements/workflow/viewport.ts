import type { Figure, Services } from './library.js';

const MARGIN = 24;
/** Below this, names cannot be read, so a diagram opens with a part of it in view. */
const READABLE_SCALE = 0.7;
const SCALES = { least: 0.1, most: 4 };

/** Which part of a diagram is in view. It follows the size of its box until the user takes over. */
export class Viewport {
  private isUsers = false;
  private favourite?: Figure;

  constructor(
    private readonly canvas: Services['canvas'],
    private readonly box: HTMLElement,
  ) {
    box.addEventListener('focusin', () => (this.isUsers = true));
    box.addEventListener('wheel', (event) => this.shareWheel(event), { capture: true, passive: true });
    this.panByTouch();
  }

  followSize(signal: AbortSignal): void {
    const observer = new ResizeObserver(() => {
      this.canvas.resized();
      if (!this.isUsers) this.fit(READABLE_SCALE);
    });
    observer.observe(this.box);
    signal.addEventListener('abort', () => observer.disconnect());
  }

  /** Keeps this figure in view, if not all can be. */
  favour(figure: Figure | undefined): void {
    if (figure === this.favourite) return;
    this.favourite = figure;
    if (!this.isUsers) this.fit(READABLE_SCALE);
  }

  reveal(figure: Figure): void {
    this.isUsers = true;
    this.canvas.scrollToElement(figure);
  }

  zoom(factor: number): void {
    this.isUsers = true;
    this.canvas.zoom(clamp(this.canvas.zoom() * factor, SCALES.least, SCALES.most));
  }

  showAll(): void {
    this.isUsers = true;
    this.fit(0);
  }

  private fit(leastScale: number): void {
    const { clientWidth, clientHeight } = this.box;
    const palette = this.box.querySelector<HTMLElement>('.djs-palette');
    const left = MARGIN + (palette ? palette.offsetLeft + palette.offsetWidth : 0);
    const [width, height] = [clientWidth - left - MARGIN, clientHeight - 2 * MARGIN];
    if (width <= 0 || height <= 0) return;
    const { inner } = this.canvas.viewbox(false);
    const scale = clamp(Math.min(width / inner.width, height / inner.height), leastScale, 1);
    const { x = inner.x, y = inner.y, width: across = 0, height: down = 0 } = this.favourite ?? {};
    this.canvas.viewbox({
      x: startOfView(inner.x, inner.width, width / scale, x + across / 2) - left / scale,
      y: startOfView(inner.y, inner.height, height / scale, y + down / 2) - MARGIN / scale,
      width: clientWidth / scale,
      height: clientHeight / scale,
    });
  }

  /** The wheel scrolls the page, until the user has gone into the diagram. */
  private shareWheel(event: WheelEvent): void {
    if (event.ctrlKey || this.box.matches(':focus-within')) this.isUsers = true;
    else event.stopPropagation();
  }

  /** bpmn-js knows only the mouse. */
  private panByTouch(): void {
    let last: PointerEvent | undefined;
    this.box.addEventListener('pointerdown', (event) => {
      const isOnPicture = (event.target as Element).closest('.djs-container > svg');
      last = event.pointerType === 'touch' && isOnPicture ? event : undefined;
    });
    this.box.addEventListener('pointermove', (event) => {
      if (event.pointerId !== last?.pointerId) return;
      this.isUsers = true;
      this.canvas.scroll({ dx: event.clientX - last.clientX, dy: event.clientY - last.clientY });
      last = event;
    });
  }
}

const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

/** Centres what fits. Of what does not, it shows as much as it can around `point`. */
function startOfView(start: number, length: number, view: number, point: number): number {
  return length <= view ? start - (view - length) / 2 : clamp(point - view / 2, start, start + length - view);
}
