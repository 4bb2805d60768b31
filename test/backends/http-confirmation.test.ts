import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hostReply } from '../../src/core/form/host-reply.js';
import { write } from '../../src/core/uri/write.js';
import { serve } from './http-server.js';

const SENT = { name: 'Ada' };
const json = (value, status = 200) => ({ status, body: JSON.stringify(value) });
const page = (body) => ({ body: `<!doctype html>${body}` });
const to = (status, location) => ({ status, headers: { location } });
const SIGN_IN = page('<title>Intranet</title><form><input name=u><input type="password"></form>');
const ARTICLE = '<p>Opening hours, news and much else. '.repeat(30);

/** Replies by `METHOD path`, by path, or by `*`. */
const CASES: [string, string, object][] = [
  ['a 301 that adds a slash', 'refused', { '/o': to(301, '/o/'), '/o/': json([]) }],
  [
    'a 302 to a list that has the same record already',
    'refused',
    { '/o': to(302, '/o/'), '/o/': json([SENT]) },
  ],
  ['a 301 to a page that thanks anyone', 'refused', { '/o': to(301, '/o/'), '/o/': page('<h1>Thanks</h1>') }],
  [
    'a 301 to another version of the API',
    'unknown',
    { '/o': to(301, '/v2/o'), '/v2/o': json({ results: [] }) },
  ],
  [
    'a 307 that keeps the post',
    'saved',
    { '/o': to(307, '/o/'), 'POST /o/': json({ id: 1 }), '/o/': json([]) },
  ],
  ['a 308 to a place that takes only posts', 'saved', { '/o': to(308, '/o/'), 'POST /o/': json({}) }],
  ['a 303 to the new record', 'saved', { '/o': to(303, '/o/7'), '/o/7': json({ id: 7 }) }],
  ['a 303 to a list with the record', 'saved', { '/o': to(303, '/all'), '/all': json([{ ...SENT, id: 7 }]) }],
  ['a 303 to a thank-you page', 'saved', { '/o': to(303, '/done'), '/done': page('<h1>Vielen Dank!</h1>') }],
  ['a 302 to some page', 'unknown', { '/o': to(302, '/'), '/': page(ARTICLE) }],
  ['a 302 to a sign-in page', 'refused', { '/o': to(302, '/auth'), '/auth': SIGN_IN }],
  ['a sign-in page', 'refused', { '/o': SIGN_IN }],
  ['a single sign-on page', 'refused', { '/o': page('<title>Sign in to your account</title><a>Go on</a>') }],
  ['a "not found" page with status 200', 'refused', { '/o': page('<h1>Page not found</h1>') }],
  [
    'the shell of an app',
    'refused',
    { '/o': page('<title>App</title><div id=root></div><script src=a.js></script>') },
  ],
  ['the page that any address gets', 'refused', { '*': page(`<h1>Welcome</h1>${ARTICLE}`) }],
  ['a long page with a password box', 'unknown', { '/o': page(`${ARTICLE}<input type=password>`) }],
  [
    'a thank-you page with a password box',
    'saved',
    { '/o': page('<h1>Thank you</h1><input type=password>') },
  ],
  ['a plain page of its own', 'saved', { '/o': page('<p>We have your message.'), '*': page(ARTICLE) }],
  ['success: false', 'refused', { '/o': json({ success: false, data: 'The mailbox is full.' }) }],
  ['ok: false', 'refused', { '/o': json({ ok: false, error: 'invalid_auth' }) }],
  ['status: error', 'refused', { '/o': json({ status: 'error', message: 'No' }) }],
  ['a stored record with success: false', 'saved', { '/o': json({ id: 7, success: false }) }],
  ['an echo with success: false', 'saved', { '/o': json({ ...SENT, success: false }) }],
  [
    'success: false with an id and a complaint',
    'refused',
    { '/o': json({ success: false, id: 1, message: 'Locked' }) },
  ],
  ['success: false with the id 0', 'refused', { '/o': json({ success: false, id: 0 }) }],
  [
    'an echo with a complaint',
    'refused',
    { '/o': json({ ...SENT, success: false, message: 'Insert failed' }) },
  ],
  [
    'a stored job that has failed',
    'saved',
    { '/o': json({ ...SENT, id: 7, status: 'failed', error: 'No disk' }) },
  ],
  ['errors alone', 'refused', { '/o': json({ errors: [{ path: '/name', message: 'Taken' }], data: null }) }],
  ['an error alone', 'refused', { '/o': json({ error: 'No such table' }) }],
  ['no errors', 'saved', { '/o': json({ errors: [], error: null }) }],
  ['errors beside a result', 'saved', { '/o': json({ imported: 4, errors: ['Row 5 was skipped'] }) }],
  ["a firewall's page", 'unknown', { '/o': page('<title>Request Rejected</title>Your support ID is 4711') }],
  ["a script's crash", 'unknown', { '/o': { body: '<br />\n<b>Fatal error</b>: Uncaught PDOException' } }],
  [
    'a sign-in page with no password',
    'unknown',
    { '/o': page('<h1>Acme</h1><button>Sign in with Acme</button>') },
  ],
  ['a plain page with a link to sign in', 'saved', { '/o': page('<p>We have it. <a href=/in>Log in</a>') }],
  ['a gateway that gave up', 'unknown', { '/o': { status: 504 } }],
  ['a server error', 'refused', { '/o': { status: 500 } }],
];

for (const [name, outcome, routes] of CASES) {
  test(`${name}: ${outcome}`, async (t) => {
    const { fetcher } = await serve(
      t,
      ({ method, path }) => routes[`${method} ${path}`] ?? routes[path] ?? routes['*'] ?? { status: 404 },
    );
    const ending = write(fetcher, '/o', { method: 'post', body: SENT }).then(
      () => 'saved',
      (error) => error.outcome,
    );
    assert.equal(await ending, outcome);
  });
}

for (const [name, outcome, routes] of [
  ['a sign-in page', 'refused', { '/o': SIGN_IN }],
  ['a 302 to a sign-in page', 'refused', { '/o': to(302, '/auth'), '/auth': SIGN_IN }],
  ['a 301 that adds a slash', 'unknown', { '/o': to(301, '/o/'), '/o/': json([]) }],
  ['a 303 to the new record', 'saved', { '/o': to(303, '/o/7'), '/o/7': json({ id: 7 }) }],
  ['a thank-you page', 'saved', { '/o': page('<h1>Thank you</h1>') }],
]) {
  test(`${name} in reply to a host's own fetch: ${outcome}`, async (t) => {
    const { url } = await serve(t, ({ path }) => routes[path]);
    const ending = hostReply(fetch(`${url}/o`, { method: 'POST', body: '{}' }), SENT).then(
      () => 'saved',
      (error) => error.outcome,
    );
    assert.equal(await ending, outcome);
  });
}

test('a post that a redirect turned into a read names the address to use', async (t) => {
  const { fetcher, url } = await serve(t, ({ path }) => (path === '/o' ? to(301, '/o/') : json([])));
  await assert.rejects(fetcher('/o', { method: 'post', body: SENT }), {
    message: new RegExp(`${url}/o/.*GET`),
  });
});
