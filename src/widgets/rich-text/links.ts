import type { Mark } from 'prosemirror-model';
import type { Command, EditorState } from 'prosemirror-state';
import { hasScheme } from '../../core/uri/relative.js';
import { safeUrl } from '../../core/uri/safe-url.js';
import { selectedText } from './commands.js';
import { schema, type Origin } from './schema.js';

const { link } = schema.marks;

interface LinkRange {
  readonly from: number;
  readonly to: number;
  readonly html?: Origin['html'];
}

/** The whole link that holds the selection, or else the selection. */
export function linkRange(state: EditorState): LinkRange {
  const { $from, from, to } = selectedText(state);
  const runs: { from: number; to: number; mark: Mark }[] = [];
  $from.parent.forEach((child, offset) => {
    const mark = link.isInSet(child.marks);
    const start = $from.start() + offset;
    const last = runs.at(-1);
    if (mark && last?.to === start && last.mark.eq(mark)) last.to += child.nodeSize;
    else if (mark) runs.push({ from: start, to: start + child.nodeSize, mark });
  });
  const run = runs.find((candidate) => candidate.from <= from && to <= candidate.to);
  return run ? { from: run.from, to: run.to, html: (run.mark.attrs as Origin).html } : { from, to };
}

/** What someone means by `example.org` or `name@example.org`; nothing if it is no safe address. */
export function typedAddress(text: string): string | undefined {
  const hasPort = /^[^/:]+:\d+(?:[/?#]|$)/.test(text) && !/^(?:tel|sms):/i.test(text);
  if ((hasScheme(text) && !hasPort) || /^[/#?.]/.test(text)) return safeUrl(text);
  const address = /^[^\s/@]+@[^\s/@]+$/.test(text) ? `mailto:${text}` : `https://${text}`;
  return /^[^/]*\s/.test(text) || !URL.canParse(address) ? undefined : safeUrl(address);
}

/** With nothing selected, `text` is inserted as the link. */
export function setLink(href: string, text: string): Command {
  return (state, dispatch) => {
    const { from, to, html } = linkRange(state);
    const mark = link.create({ html: { ...html, href } });
    const { tr } = state;
    if (from === to) tr.insertText(text);
    dispatch?.(tr.addMark(from, from === to ? from + text.length : to, mark));
    return true;
  };
}

export const removeLink: Command = (state, dispatch) => {
  const { from, to } = linkRange(state);
  dispatch?.(state.tr.removeMark(from, to, link));
  return true;
};
