import { linesOfHtml } from '../../core/text/html-lines.js';
import type { Context } from '../context.js';
import { htmlOf, writeHtml, writeMessageOutput } from '../escaping/html.js';
import { joined } from '../escaping/writer.js';
import { composed, isOutside, setTraced, shareOrigins } from '../pipeline/origin.js';
import { escapeHtml } from '../template/markup.js';
import type { Audience, Recipient } from './audiences.js';
import type { ChannelMessage } from './channel.js';
import type { Draft, Part } from './draft.js';
import { sourceOf, type Reader, type Source } from './sources.js';
import { escapeSlack, isHtmlIn, oneLine, wordsOf } from './text.js';
import { asUri } from './written.js';

type Escape = (text: string) => string;
type Content = Pick<ChannelMessage, 'content' | 'contentType'>;

/** The message for an audience, but for its subject and content. */
export function envelopeOf(draft: Draft, { channel, locale, to, cc, bcc }: Audience): ChannelMessage {
  const addresses = (all: Recipient[]): string[] => all.map(({ address }) => address).filter(Boolean);
  const headers = { ...draft.passedOn };
  if (draft.byLanguage.isOn || draft.headers.has('content-lang')) headers['Content-Lang'] = locale;
  if (draft.byChannel.isOn) headers['x-pipeforce-channel'] = channel;
  const recipients = { to: addresses(to), cc: addresses(cc), bcc: addresses(bcc) };
  return { channel, locale, ...recipients, subject: '', content: '', contentType: 'text/plain', headers };
}

/** Writes the subject and the content into `message`. */
export async function compose(
  message: ChannelMessage,
  draft: Draft,
  audience: Audience,
  context: Context,
): Promise<void> {
  const { channel, locale, headers } = message;
  const [to, cc] = [audience.to.map(described), audience.cc.map(described)];
  const readerWith = (more: object): Reader => {
    // No template gets to see who is in bcc.
    const model = { channel, locale, headers, from: headers.from, to, cc, bcc: [], ...more, ...draft.model };
    return { draft, audience, model: shareOrigins(draft.model, model), context };
  };
  const ofSubject = readerWith({});
  const subject = oneLine(await render(await sourceOf(draft.headers.get('subject'), ofSubject), ofSubject));
  message.subject = subject;

  const reader = readerWith({ subject, headers: { ...headers, subject } });
  const contents: Content[] = [];
  for (const part of draft.parts) contents.push(await contentOf(part, reader));
  const [html, plain] = ['text/html', 'text/plain'].map((type) =>
    contents.find((one) => one.contentType === type),
  );
  if (channel === 'email') Object.assign(message, html ?? plain, html && plain && { text: plain.content });
  else message.content = plain?.content ?? asChatText(html?.content ?? '', channel === 'slack');
}

function described({ address, user }: Recipient): object {
  const { username, firstName, lastName, email, locale } = user ?? {};
  return { address, username, firstName, lastName, email: email ?? address, locale };
}

async function contentOf(part: Part, reader: Reader): Promise<Content> {
  const { channel } = reader.audience;
  const source = await sourceOf(part.content, reader, reader.draft.isTemplate);
  // A chat's own template is not HTML just because the mail is.
  const isOwnTemplate = channel !== 'email' && source.uri !== undefined;
  const isSaidHtml = part.contentType === 'text/html' && (!isOwnTemplate || source.isHtml);
  if (part.contentType ? isSaidHtml : source.isHtml) {
    return { contentType: 'text/html', content: await render(source, reader, escapeHtml) };
  }
  const escape = channel === 'slack' ? escapeSlack : undefined;
  const content = source.isTemplate ? await render(source, reader, escape) : await render(source, reader);
  return { contentType: 'text/plain', content: escape && !source.isTemplate ? escape(content) : content };
}

function asChatText(html: string, isSlack: boolean): string {
  const text = linesOfHtml(html).join('\n');
  return isSlack ? escapeSlack(text) : text;
}

/** `escape` is for the values, and not for the words around them. */
async function render({ pieces, isTemplate, uri }: Source, reader: Reader, escape?: Escape): Promise<string> {
  const isHtml = escape === escapeHtml;
  if (!isTemplate) return isHtml ? writeHtml(pieces) : joined(pieces);

  const { model, audience, context } = reader;
  const { renderTemplate } = await import('../template/index.js');
  const load = async (path: string): Promise<string> =>
    wordsOf(await context.fetch(asUri(path) ?? `$uri:template:${path}`, { as: 'text' }));
  // The template reads the values from its model, so that none becomes its code.
  const values = {};
  const words = pieces.map((piece, index) => {
    if (typeof piece === 'string') return piece;
    const isMarkup = isHtml && isOutside(piece) && isHtmlIn([piece]);
    setTraced(values, index, isMarkup ? { value: htmlOf(piece) } : composed([piece]));
    return `\${_pieces["${index}"]${isMarkup ? '?no_esc' : ''}}`;
  });
  return renderTemplate(
    words.join(''),
    pieces.every((piece) => typeof piece === 'string')
      ? model
      : shareOrigins(model, { ...model, _pieces: values }),
    { name: uri, escape, finish: isHtml ? writeMessageOutput : undefined, locale: audience.locale, load },
  );
}
