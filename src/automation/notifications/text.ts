import { textOf, type Json } from '../../core/json.js';
import { isOutside, textOfPiece, type Piece } from '../pipeline/origin.js';

const SLACK_ENTITIES = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
]);

/** Neither FreeMarker's `<#if>` nor Slack's `<https://…|link>` is among these. */
const HTML_TAG =
  /<(!doctype html|(html|body|p|div|span|br|hr|table|ul|ol|h[1-6]|a|b|i|strong|em|img|pre)(\s[^<>]*)?\/?>)/i;

export function wordsOf(value: unknown): string {
  return textOf(value as Json);
}

/** Fit for a header: nothing in it can start another. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
}

export function looksLikeHtml(text: string): boolean {
  return HTML_TAG.test(text);
}

/** Whether the author's words are HTML. The values among them have no say. */
export function isHtmlIn(pieces: readonly Piece[]): boolean {
  return looksLikeHtml(pieces.map(markupIn).join(''));
}

function markupIn(piece: Piece): string {
  if (!isOutside(piece)) return textOfPiece(piece);
  return piece.rendered?.fault ? piece.value : (piece.rendered?.html ?? '');
}

/** Slack decodes these three and no others. */
export function escapeSlack(text: string): string {
  return text.replace(/[&<>]/g, (sign) => SLACK_ENTITIES.get(sign) ?? sign);
}

export function unescapeSlack(text: string): string {
  return text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
}
