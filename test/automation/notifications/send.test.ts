import assert from 'node:assert/strict';
import { test } from 'node:test';
import { APP, office } from './office.js';

const TEMPLATE = `$uri:template:${APP}/template/note`;
const BOTH = { 'x-pipeforce-multilang': true, 'x-pipeforce-multichannel': 'true' };

test('the simple form gives one mail, with each address once', async () => {
  const { send, sent } = office();
  await send({
    to: '"Doe, Jo" <jo@example.org>; $uri:user:ida, IDA@example.org',
    cc: ['$uri:group:buyers'],
    bcc: ['$uri:email:jon@example.org', 'boss@example.org'],
    from: 'shop@example.org',
    fromName: 'Shop',
    subject: 'Stock',
    message: 'Low',
  });
  assert.deepEqual(sent, [
    {
      channel: 'email',
      locale: 'en',
      to: ['jo@example.org', 'ida@example.org'],
      cc: ['jon@example.org', 'kim@example.org'],
      bcc: ['boss@example.org'],
      subject: 'Stock',
      content: 'Low',
      contentType: 'text/plain',
      headers: { from: '"Shop" <shop@example.org>' },
    },
  ]);
});

test('each header turns on its own split, across to, cc and bcc', async () => {
  const { mime, lines } = office();
  const addresses = { to: '$uri:user:ida', cc: '$uri:user:jon', bcc: ['$uri:user:kim?locale=de'] };
  const split = async (headers) => (
    await mime({ ...addresses, ...headers }),
    lines('channel', 'locale', 'to', 'cc', 'bcc')
  );
  assert.deepEqual(await split({ 'X-Pipeforce-Multilang': true }), [
    'email | de | ida@example.org |  | kim@example.org',
    'email | en |  | jon@example.org | ',
  ]);
  assert.deepEqual(await split({ 'x-pipeforce-multichannel': true }), [
    'email | en | ida@example.org | jon@example.org | ',
    'slack | en |  | jon | ',
    'sms | en |  |  | +15550100',
  ]);
});

test('an excluded user gets nothing, by any address', async () => {
  const { mime, lines } = office();
  const to = ['$uri:group:buyers', 'KIM@example.org', '$uri:sms:+15550100'];
  await mime({ to, 'x-pipeforce-exclude-addresses': ['$uri:group:away', 'jon@example.org'], ...BOTH });
  assert.deepEqual(lines('channel', 'to'), ['email | ida@example.org', 'slack | jon']);
});

test('suffixes are computed, static or none', async () => {
  const { mime, put, lines } = office();
  for (const suffix of ['', '_de', '_teams', '_teams_de', '_chat_de', '_teams_all']) {
    await put(`template/note${suffix}`, `note${suffix}`);
  }
  const used = async (headers) => {
    await mime({ to: '$uri:teams:ops?locale=de_CH', subject: TEMPLATE, ...headers }, { content: TEMPLATE });
    return lines('subject', 'content').join();
  };
  assert.equal(await used({}), 'note | note');
  assert.equal(await used({ 'x-pipeforce-multilang': true }), 'note_de | note_de');
  assert.equal(await used({ 'x-pipeforce-multichannel': true }), 'note_teams | note_teams');
  assert.equal(await used(BOTH), 'note_teams_de | note_teams_de');
  assert.equal(
    await used({ ...BOTH, 'x-pipeforce-multichannel-suffix': 'chat' }),
    'note_chat_de | note_chat_de',
  );
  assert.equal(
    await used({ ...BOTH, 'x-pipeforce-multilang-suffix': '_all' }),
    'note_teams_all | note_teams_all',
  );
  assert.equal(
    await used({ ...BOTH, 'x-pipeforce-multilang-suffix': '', 'x-pipeforce-multichannel-suffix': '' }),
    'note | note',
  );
});

test('a template sees the headers and recipients, but nobody in bcc', async () => {
  const { mime, put, sent } = office();
  await put(
    'template/note_email_de',
    '${headers["Content-Lang"]} ${headers["x-pipeforce-channel"]} ${to[0].firstName} ${bcc?size} ${headers.bcc!"-"}',
  );
  await mime(
    { to: '$uri:user:ida', bcc: '$uri:email:boss@example.org?locale=de', 'X-Order': 7, ...BOTH },
    { content: TEMPLATE },
  );
  assert.equal(sent[0].content, 'de email Ida 0 -');
  assert.deepEqual(sent[0].headers, { 'X-Order': '7', 'Content-Lang': 'de', 'x-pipeforce-channel': 'email' });
});

test('values are escaped for HTML and Slack, and the words around them are not', async () => {
  const { send, put, lines, pipeline } = office();
  const to = ['a@example.org', '$uri:slack:ops', '$uri:sms:1'];
  const model = { name: '<!here> & ${1}' };
  await put('template/note', '<p>Hi ${name}</p>');
  await send({ to, message: TEMPLATE, model });
  const expected = [
    'email | <p>Hi &lt;!here&gt; &amp; ${1}</p>',
    'slack | Hi &lt;!here&gt; &amp; ${1}',
    'sms | Hi <!here> & ${1}',
  ];
  assert.deepEqual(lines('channel', 'content'), expected);

  await pipeline([
    { 'body.set': { value: { name: "${'<!here> & $' + '{1}'}" } } },
    { 'mail.send': { to, message: '<p>Hi ${body.name}</p>' } },
  ]);
  assert.deepEqual(lines('channel', 'content'), expected);

  await send({ to: '$uri:slack:ops', message: '<https://example.org|Open> ${name}', model });
  assert.deepEqual(lines('content'), ['<https://example.org|Open> &lt;!here&gt; &amp; ${1}']);
});

test("a user's text is never evaluated, loaded or taken for HTML", async () => {
  for (const text of [
    '${1 + 1} <#if true>x</#if>',
    TEMPLATE,
    `$uri:property:${APP}/template/note`,
    '<b>Hi</b>',
  ]) {
    const { put, context, lines } = office();
    await put('template/note', 'loaded');
    await put('data/one', { text });
    const step = (message, more = {}) => ({
      'mail.send': { to: 'a@example.org', subject: '${body.text}', message, ...more },
    });
    await put('pipeline/send', {
      pipeline: [
        step('${body.text}'),
        step('#{body.text}', { model: {} }),
        step(`$uri:property:${APP}/data/one#text`),
        {
          'notification.send': {
            input: {
              headers: { to: 'a@example.org', subject: '${body.text}' },
              body: { content: '${body.text}' },
            },
          },
        },
      ],
    });
    await context.fetch(`$uri:pipeline:${APP}/pipeline/send`, { method: 'post', body: { text } });
    assert.deepEqual(
      lines('subject', 'content', 'contentType'),
      Array(4).fill(`${text} | ${text} | text/plain`),
    );
  }
});

test('the body is the message unless one is given, and stays the body', async () => {
  const { pipeline, lines } = office();
  const result = await pipeline([
    { 'transform.ftl': '<p>${1 + 1}</p>' },
    { 'mail.send': { to: 'a@example.org' } },
  ]);
  assert.deepEqual([result, ...lines('contentType', 'content')], ['<p>2</p>', 'text/html | <p>2</p>']);
});

test('a line break adds no header', async () => {
  const { mime, sent } = office();
  const tail = '\r\nBcc: spy@example.org';
  const { problems } = await mime({
    to: ['a@example.org', `b@example.org${tail}`, '$uri:email:c@example.org%0ABcc:spy@example.org'],
    from: `Shop${tail} <shop@example.org>`,
    subject: `Hi${tail}`,
    'X-Note': `x${tail}`,
  });
  assert.equal(problems.length, 3);
  assert.deepEqual([sent[0].to, sent[0].bcc], [['a@example.org'], []]);
  assert.doesNotMatch(JSON.stringify(sent), /\\[rn]/);
  await assert.rejects(mime({ to: 'a@example.org', [`X${tail}`]: 1 }), /name of a header/);
});

test('what is unknown is reported by name, and the others get their message', async () => {
  const { mime, put, lines, log } = office();
  await put('template/note_en', 'Hello');
  const to = ['$uri:user:nobody', '$uri:group:ghosts', '$uri:user:ida', '$uri:user:jon', '$uri:user:lee'];
  const { problems, messages } = await mime({ to, 'x-pipeforce-multilang': true }, { content: TEMPLATE });
  assert.deepEqual(lines('to'), ['jon@example.org']);
  assert.deepEqual(
    messages.map(({ outcome }) => outcome),
    ['failed', 'delivered'],
  );
  for (const report of [problems.join(), await log()])
    assert.match(report, /"nobody".*"ghosts".*note_de.*"lee"/);
  await assert.rejects(mime({ to: '$uri:user:nobody' }), /no user "nobody"/);
  await assert.rejects(mime({ to: [] }), /no recipient/);
});

test('nested parts become alternatives and attachments', async () => {
  const { mime, sent } = office();
  const alternatives = [
    { contentType: 'text/plain', content: 'Plain' },
    { contentType: 'text/html; charset=utf-8', content: '<b>Rich</b>' },
  ];
  const file = { contentType: 'text/csv', name: 'a.csv', contentEncoding: 'base64', content: btoa('1,2') };
  await mime(
    { to: 'a@example.org' },
    { contentType: 'multipart/mixed', content: [{ content: alternatives }, file] },
  );
  const [
    {
      content,
      text,
      attachments: [attached],
    },
  ] = sent;
  assert.deepEqual(
    [content, text, attached.name, await attached.content.text()],
    ['<b>Rich</b>', 'Plain', 'a.csv', '1,2'],
  );
});

test('property.send.delivery mails the files of a record', async () => {
  const { put, run, pipeline, sent } = office();
  const path = `${APP}/data/claim`;
  await put('template/note', '<p>${name}</p>');
  await put('config/desk', ['desk@example.org']);
  await put('data/claim', {
    name: 'A & B',
    receipts: [{ name: 'taxi.txt', contentEncoding: 'base64', content: btoa('12') }],
  });
  await run('property.attachment.put', { path, name: 'hotel.txt', content: '80' });
  const recipients = [`$uri:property:${APP}/config/desk`];
  const message = `uri:property:${APP}/template/note`;
  await pipeline([
    {
      'property.send.delivery': {
        key: path,
        subject: 'Claim',
        recipients,
        message,
        model: `uri:property:${path}`,
      },
    },
  ]);
  assert.deepEqual([sent[0].to, sent[0].content], [['desk@example.org'], '<p>A &amp; B</p>']);
  const files = await Promise.all(
    sent[0].attachments.map(async ({ name, content }) => `${name} ${await content.text()}`),
  );
  assert.deepEqual(files, ['hotel.txt 80', 'taxi.txt 12']);
});

test('a group of 100,000 gets one mail', async () => {
  const users = Array.from({ length: 100_000 }, (_, n) => ({
    username: `u${n}`,
    email: `u${n}@example.org`,
    groups: ['all'],
  }));
  const { send, sent } = office({ users });
  await send({ bcc: '$uri:group:all', message: 'Hello' });
  assert.equal(sent[0].bcc.length, 100_000);
});
