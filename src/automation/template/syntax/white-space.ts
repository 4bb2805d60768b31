import type { Node, NodeOf } from './tree.js';

/** Something that stands on a line. Start and end tags do not count; a whole macro is one piece to its neighbours. */
interface Piece {
  node: Node;
  firstLine: number;
  lastLine: number;
  previous?: Piece;
  next?: Piece;
  /** Blank text that has only definitions, assignments and comments as neighbours is dropped. */
  isAmongSilent: boolean;
}

const SILENT = ['macro', 'function', 'assign', 'setting', 'import', 'comment'];
const TRIMS = ['t', 'lt', 'rt', 'nt'];
const OPAQUE = ['macro', 'function', 'capture'];
const LINE_BREAK = /\r\n?|\n/;

const isBlank = (text: string): boolean => !/[!-\uffff]/.test(text);
const lastLineStart = (text: string): number => Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;

/** Takes out the indent and line break of lines that hold only directives, and obeys `<#t>` and its kin. */
export function stripWhiteSpace(body: Node[], source: string, isAutomatic: boolean): void {
  const lineOf = lineFinder(source);
  const pieces: Piece[] = [];

  /** Chains the pieces of `nodes` after `previous`, and gives the last. `waiting` lack their `next`. */
  const chain = (nodes: Node[], before: Piece | undefined, waiting: Piece[]): Piece | undefined => {
    let previous = before;
    for (const [index, node] of nodes.entries()) {
      const sections = sectionsOf(node).filter((section) => section.length > 0);
      if (sections.length > 0 && !OPAQUE.includes(node.type)) {
        for (const section of sections) previous = chain(section, previous, waiting);
        continue;
      }
      const isAmongSilent = areSilent([nodes[index - 1], nodes[index + 1]], nodes === body);
      const piece = {
        node,
        firstLine: lineOf(node.offset),
        lastLine: lineOf(node.end - 1),
        previous,
        isAmongSilent,
      };
      pieces.push(piece);
      for (const each of waiting.splice(0)) each.next = piece;
      const inner: Piece[] = [];
      for (const section of sections) chain(section, previous, inner);
      waiting.push(piece, ...inner);
      previous = piece;
    }
    return previous;
  };
  chain(body, undefined, []);

  for (const piece of pieces) {
    const { node } = piece;
    const startsLine = node.offset === 0 || LINE_BREAK.test(source.charAt(node.offset - 1));
    if (node.type === 'text' && (startsLine || LINE_BREAK.test(node.text))) {
      strip(piece, node, isAutomatic && node !== body[0]);
    }
  }
  if (isAutomatic) dropBlanks(body, true);
}

function dropBlanks(nodes: Node[], isTop: boolean): void {
  let previous: Node | undefined;
  for (const [index, node] of nodes.entries()) {
    for (const section of sectionsOf(node)) dropBlanks(section, false);
    if (node.type === 'text' && isBlank(node.text) && areSilent([previous, nodes[index + 1]], isTop))
      node.text = '';
    const isGone = node.type === 'text' ? node.text === '' : TRIMS.includes(node.type);
    if (!isGone) previous = node;
  }
}

/** The start and end of the whole template are silent too. */
function areSilent(nodes: (Node | undefined)[], isTop: boolean): boolean {
  return nodes.every((node) => (node ? SILENT.includes(node.type) : isTop));
}

function strip(piece: Piece, node: NodeOf<'text'>, isAutomatic: boolean): void {
  const before = neighbours(piece, 'previous');
  const after = neighbours(piece, 'next');
  const has = (line: Piece[], ...types: string[]): boolean =>
    line.some((each) => types.includes(each.node.type));

  const lineBreak = LINE_BREAK.exec(node.text);
  const tailStart = lastLineStart(node.text);
  const headEnd = lineBreak ? lineBreak.index + lineBreak[0].length : 0;
  let head = node.text.slice(0, headEnd);
  let tail = node.text.slice(tailStart);
  let middle = node.text.slice(headEnd, tailStart);

  if (has(after, 't', 'lt')) tail = tail.trimStart();
  else if (isAutomatic && isBlank(tail) && !has(after, 'nt') && !after.some((each) => shows(each, 'start')))
    tail = '';

  if (has(before, 't', 'rt')) head = head.trimEnd();
  else if (isAutomatic && isBlank(head) && !has(before, 'nt') && !before.some((each) => shows(each, 'end')))
    head = '';

  // After trimming the end of a line with text, FreeMarker also drops blank lines that lead to nothing.
  const isRestIdle = has(after, 't', 'lt') || !after.some((each) => shows(each, 'end'));
  if (head && has(before, 't', 'rt') && isBlank(middle + tail) && isRestIdle) middle = tail = '';

  if (headEnd > 0 && head === '') piece.firstLine++;
  node.text = head + middle + tail;
}

/** The pieces that share this one's first line, or its last. */
function neighbours(piece: Piece, direction: 'previous' | 'next'): Piece[] {
  const found: Piece[] = [];
  for (let each = piece[direction]; each; each = each[direction]) {
    if (direction === 'next' ? each.firstLine !== piece.lastLine : each.lastLine !== piece.firstLine) break;
    found.push(each);
  }
  return found;
}

/** Whether a piece puts something on the line where it starts, or on that where it ends. */
function shows(piece: Piece, side: 'start' | 'end'): boolean {
  const { node } = piece;
  if (node.type !== 'text') return node.type === 'interpolation';
  if (node.text === '' || isDropped(piece)) return false;
  const lineBreak = node.text.search(LINE_BREAK);
  if (lineBreak < 0) return true;
  return !isBlank(
    side === 'start' ? node.text.slice(0, lineBreak) : node.text.slice(lastLineStart(node.text)),
  );
}

function isDropped({ node, isAmongSilent }: Piece): boolean {
  return isAmongSilent && node.type === 'text' && isBlank(node.text);
}

function sectionsOf(node: Node): Node[][] {
  if ('branches' in node) return node.branches.map(({ body }) => body);
  if ('otherwise' in node) return [node.body, node.otherwise];
  return 'body' in node ? [node.body] : [];
}

function lineFinder(source: string): (offset: number) => number {
  const starts = Array.from(source.matchAll(/\r\n?|\n/g), (found) => found.index + found[0].length);
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
}
