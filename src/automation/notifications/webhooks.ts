import { toBase64 } from '../../core/files/base64.js';
import type { ChannelMessage } from './channel.js';
import { escapeSlack } from './text.js';

/** What is posted to a channel's URL. */
export async function webhookBody(message: ChannelMessage): Promise<unknown> {
  if (message.channel === 'slack') return slackBody(message);
  if (message.channel === 'teams') return teamsBody(message);
  const attachments = message.attachments?.map(async ({ content, ...facts }) => ({
    ...facts,
    contentEncoding: 'base64',
    content: toBase64(new Uint8Array(await content.arrayBuffer())),
  }));
  return { ...message, ...(attachments && { attachments: await Promise.all(attachments) }) };
}

function slackBody({ subject, content }: ChannelMessage): unknown {
  const body = { text: [subject && `*${escapeSlack(subject)}*`, content].filter(Boolean).join('\n') };
  // Slack fails the preflight that a browser makes for application/json. Posted as text, it needs none.
  return 'origin' in globalThis ? JSON.stringify(body) : body;
}

/** A text run is not read as Markdown, as a TextBlock would be, so that no value becomes a link. */
function teamsBody({ subject, content }: ChannelMessage): unknown {
  const block = (text: string, style?: object): object => ({
    type: 'RichTextBlock',
    inlines: [{ type: 'TextRun', text, ...style }],
  });
  const lines = content.split(/\r?\n/).filter((line) => line.trim());
  const card = {
    $schema: 'http://adaptivecards.io/schemas/adaptive-card.json',
    type: 'AdaptiveCard',
    version: '1.2',
    body: [
      ...(subject ? [block(subject, { weight: 'Bolder', size: 'Medium' })] : []),
      ...lines.map((line) => block(line)),
    ],
  };
  return {
    type: 'message',
    attachments: [
      { contentType: 'application/vnd.microsoft.card.adaptive', contentUrl: null, content: card },
    ],
  };
}
