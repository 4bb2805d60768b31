import { fromBase64 } from '../../core/files/base64.js';

type Point = readonly [x: number, y: number];

const WIDTH = 900;
const HEIGHT = 360;
const MARGIN = 48;
/** The paper is part of the picture, so the ink shows on any page that it is put on. */
const PAPER = '#fff';
const INK = '#14204a';
const PEN_WIDTH = 5;
const HANDWRITING = 'italic 104px "Segoe Script", "Snell Roundhand", "Apple Chancery", Georgia, serif';

/** A sheet to sign on. It keeps its size in pixels however it is shown, so nothing is lost to a resize. */
export class Pad {
  readonly canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });

  private readonly pen = this.canvas.getContext('2d', {
    willReadFrequently: true,
  }) as CanvasRenderingContext2D;
  private stroke?: { readonly pointerId: number; tip: Point; drawnTo: Point };
  /** Counts the times that the sheet was wiped, so that a picture which is decoded late is dropped. */
  private sheet = 0;

  constructor() {
    Object.assign(this.pen, { strokeStyle: INK, lineWidth: PEN_WIDTH, lineCap: 'round', lineJoin: 'round' });
    this.clear();
  }

  get picture(): string {
    return this.canvas.toDataURL('image/png');
  }

  clear(): void {
    this.sheet++;
    this.stroke = undefined;
    this.pen.fillStyle = PAPER;
    this.pen.fillRect(0, 0, WIDTH, HEIGHT);
  }

  write(name: string): void {
    this.clear();
    Object.assign(this.pen, { fillStyle: INK, font: HANDWRITING, textAlign: 'center' });
    this.pen.fillText(name, WIDTH / 2, HEIGHT * 0.66, WIDTH - 2 * MARGIN);
  }

  /** Rejects if it is no picture. It is decoded by hand, as a strict policy lets no image load a `data:` URL. */
  async show(dataUrl: string): Promise<void> {
    this.clear();
    const { sheet } = this;
    const bytes = dataUrl.startsWith('data:image/') ? fromBase64(dataUrl) : undefined;
    const bitmap = await createImageBitmap(new Blob(bytes && [bytes]));
    const scale = Math.min(WIDTH / bitmap.width, HEIGHT / bitmap.height);
    const [width, height] = [bitmap.width * scale, bitmap.height * scale];
    if (sheet === this.sheet)
      this.pen.drawImage(bitmap, (WIDTH - width) / 2, (HEIGHT - height) / 2, width, height);
    bitmap.close();
  }

  press(event: PointerEvent): void {
    if (this.stroke || event.button !== 0) return;
    const tip = this.pointOf(event);
    this.stroke = { pointerId: event.pointerId, tip, drawnTo: tip };
    // A line of no length draws nothing, yet a tap should dot an i.
    this.curveTo([tip[0] + 0.1, tip[1]]);
    if (event.isTrusted) this.canvas.setPointerCapture(event.pointerId);
  }

  /** Curves between the midpoints of the samples make a smooth line of them. */
  drag(event: PointerEvent): void {
    const { stroke } = this;
    if (stroke?.pointerId !== event.pointerId) return;
    const next = this.pointOf(event);
    this.curveTo([(stroke.tip[0] + next[0]) / 2, (stroke.tip[1] + next[1]) / 2]);
    stroke.tip = next;
  }

  /** Returns whether this ended a stroke. */
  lift({ pointerId }: PointerEvent): boolean {
    if (this.stroke?.pointerId !== pointerId) return false;
    this.curveTo(this.stroke.tip);
    this.stroke = undefined;
    return true;
  }

  private curveTo(end: Point): void {
    const { pen, stroke } = this;
    if (!stroke) return;
    pen.beginPath();
    pen.moveTo(...stroke.drawnTo);
    pen.quadraticCurveTo(...stroke.tip, ...end);
    pen.stroke();
    stroke.drawnTo = end;
  }

  private pointOf({ clientX, clientY }: PointerEvent): Point {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    return [((clientX - left) / width) * WIDTH, ((clientY - top) / height) * HEIGHT];
  }
}
