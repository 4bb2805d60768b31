/** What an HTML page in reply to a write seems to be. */
export interface PageSummary {
  /** Its title and its visible words. */
  readonly text: string;
  readonly isSignIn: boolean;
  readonly isNotFound: boolean;
  /** Such as a firewall's block, or the output of a script that has crashed. */
  readonly isError: boolean;
  /** It shows nothing until its scripts run, as the `index.html` of a single-page app. */
  readonly isAppShell: boolean;
  /** It has a password box, or is a short form that speaks of signing in. */
  readonly offersSignIn: boolean;
  readonly saysThanks: boolean;
}

/** Enough for any page's purpose to show, and little enough for the patterns below. */
const READ_CHARACTERS = 200_000;
/** A page with a password box and no more words than this has no other purpose. */
const SIGN_IN_CHARACTERS = 400;

const SIGN_IN = /\b(sign|log)[ -]?(in|on)\b|session (has )?expired/i;
const NOT_FOUND = /\b404\b|not found/i;
const FAILURE = /\b(error|exception|rejected|denied|forbidden|blocked|unavailable|maintenance)\b/i;
const CRASH = /\b(fatal|parse) error\b|traceback \(|stack trace/i;
const THANKS =
  /thank|success|dank|erfolgreich|merci|gracias|grazie|obrigad|dziękuj|teşekkür|شكر|ありがとう|谢谢|感谢/i;

export function readPage(source: string): PageSummary {
  const html = source.slice(0, READ_CHARACTERS);
  const shown = html.replace(/<(script|style|noscript|template)\b[^]*?(<\/\1\s*>|$)|<!--[^]*?(-->|$)/gi, ' ');
  const headings = wordsOf(shown.match(/<(title|h1)\b[^]*?(<\/\1\s*>|$)/gi)?.join(' ') ?? '');
  const body = wordsOf(shown.replace(/<title\b[^]*?(<\/title\s*>|$)/i, ''));
  const asksForPassword = /<input\b[^<>]*\btype\s*=\s*["']?password/i.test(shown);
  const saysThanks = THANKS.test(headings) || THANKS.test(body.slice(0, SIGN_IN_CHARACTERS));
  const seemsSignIn =
    SIGN_IN.test(headings) ||
    /name=["']?SAMLRequest/.test(html) ||
    (asksForPassword && body.length < SIGN_IN_CHARACTERS);
  return {
    text: `${headings} ${body}`,
    isSignIn: seemsSignIn && !saysThanks,
    isNotFound: NOT_FOUND.test(headings) && !saysThanks,
    isError: (FAILURE.test(headings) || CRASH.test(body.slice(0, SIGN_IN_CHARACTERS))) && !saysThanks,
    isAppShell: body === '' && !saysThanks && /<script\b[^<>]*\b(src\s*=|module)/i.test(html),
    offersSignIn:
      asksForPassword ||
      (body.length < SIGN_IN_CHARACTERS && SIGN_IN.test(body) && /<(input|button)\b/i.test(shown)),
    saysThanks,
  };
}

function wordsOf(html: string): string {
  return html
    .replace(/<[^<>]*>/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}
