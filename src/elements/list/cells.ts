import { html, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { isList, type Json } from '../../core/json.js';
import { isBlank } from '../../core/table/cell-type.js';
import { readerOf, type Column, type Row } from '../../core/table/columns.js';
import { fillUri } from '../../core/table/row-template.js';
import { safeUrl } from '../../core/uri/safe-url.js';
import { icon } from '../../ui/icons.js';
import type { ListScreen } from './list-screen.js';

/** What a cell shows at most, unless its column says less. An export has all of it. */
const LONGEST_TEXT = 300;
const MOST_BADGES = 20;
/** Text up to this length is not wrapped. */
const SHORT_TEXT = 28;

/** Made when a text first has to be cut, as it takes about as long as drawing a page of rows. */
let characters: Intl.Segmenter | undefined;

export function cell(screen: ListScreen, column: Column, row: Row): TemplateResult {
  // prettier-ignore
  return html`<td class=${column.type.kind} data-label=${screen.words(column.title)}>${cellContent(screen, column, row)}</td>`;
}

function cellContent(screen: ListScreen, column: Column, row: Row): unknown {
  const { style, type } = column;
  const [value, content] = [column.value(row), column.content(row)];
  const href = style.href && fillUri(style.href, readerOf(row, screen.state.columns.peek()));
  const link = href ? safeUrl(href) : undefined;
  if (style.fixedText !== undefined) {
    // A column that is nothing but a link has no value of its own.
    return isBlank(value) && !link
      ? nothing
      : item(screen, column, { value, link, text: screen.words(style.fixedText) });
  }
  const write = (part: Json): string =>
    type.kind === 'choice' ? screen.words(type.text(part)) : type.text(part);
  if (!isList(content) || type.kind === 'masked') {
    return isBlank(content) ? nothing : item(screen, column, { value, link, text: write(content) });
  }
  const badges = content.slice(0, MOST_BADGES).flatMap((part, index) => {
    const own = isList(value) ? value[index] : value;
    return isBlank(part)
      ? []
      : [item(screen, column, { value: own, link, text: write(part), isBadge: true }), ' '];
  });
  const more = content.length > MOST_BADGES ? `+${content.length - MOST_BADGES}` : nothing;
  return badges.length ? html`<span class="badges">${badges}${more}</span>` : nothing;
}

interface Item {
  /** The whole value behind the text, for the viewer or a download. */
  readonly value: Json | undefined;
  readonly text: string;
  readonly link?: string;
  readonly isBadge?: boolean;
}

function item(screen: ListScreen, column: Column, { value = null, text, link, isBadge }: Item): unknown {
  const { style, type } = column;
  const short = shortened(text, style.maxLength ?? LONGEST_TEXT);
  const whole = short !== text && text.length <= 10 * LONGEST_TEXT ? text : nothing;
  const dir = isLeftToRight(column) ? 'ltr' : nothing;
  // prettier-ignore
  const label = (isBadge ?? style.badgeColor)
    ? html`<bdi class="badge" part="badge" dir=${dir} title=${whole} style=${styleMap({ '--tint': style.badgeColor })}>${short}</bdi>`
    : html`<bdi class=${short.length > SHORT_TEXT ? 'long' : 'short'} dir=${dir} title=${whole}>${short}</bdi>`;
  if (!text) return nothing;
  if (link) return html`<a href=${link}>${label}</a>`;
  if (type.kind === 'masked' || (!style.opensViewer && type.kind !== 'file')) return label;
  const open = (): Promise<void> =>
    screen.attempt(style.opensViewer ? 'loadFailed' : 'downloadFailed', async () => {
      const { download, view } = await import('./cell-details.js');
      if (style.opensViewer) view(screen, screen.words(column.title), value);
      else await download(screen, text, value);
    });
  // prettier-ignore
  return html`<button type="button" class="cell-button" @click=${open}>${style.opensViewer ? nothing : icon('download')}${label}</button>`;
}

/** Any other text takes the direction of its first letter, and without a letter runs from the left. */
function isLeftToRight({ type, spec, style }: Column): boolean {
  const isAddress = /email|^[ui]r[il]|hostname/.test(spec.limits.format ?? '');
  return style.fixedText === undefined && (type.kind === 'number' || isAddress);
}

/** It counts whole characters, so that an emoji is not cut in two. */
function shortened(text: string, length: number): string {
  if (text.length <= length) return text;
  let count = 0;
  characters ??= new Intl.Segmenter();
  for (const { index } of characters.segment(text)) if (count++ >= length) return `${text.slice(0, index)}…`;
  return text;
}
