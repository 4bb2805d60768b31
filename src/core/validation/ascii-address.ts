/** For each format, what comes before its host name. */
const BEFORE_HOST = new Map<string | undefined, RegExp>([
  ['uri', /^[^/?#]*\/\/([^/?#]*@)?/],
  ['uri-reference', /^[^/?#]*\/\/([^/?#]*@)?/],
  ['email', /^.*@/],
  ['hostname', /^/],
]);

/** A web or email address as its format wants it: the host in Punycode, and the rest of a URI percent-encoded. */
export function asciiAddress(text: string, format: string | undefined): string {
  const beforeHost = BEFORE_HOST.get(format);
  if (!beforeHost) return text;
  const start = beforeHost.exec(text)?.[0];
  const [, host = '', rest = text] =
    start === undefined ? [] : (/^([^/?#:]*)(.*)/s.exec(text.slice(start.length)) ?? []);
  const url = `http://${host}`;
  const ascii = /[^ -~]/.test(host) && URL.canParse(url) ? new URL(url).hostname : host;
  // The brackets of an IPv6 host stand before the path.
  const escape = (part: string): string => part.replace(/[^ -~\s\p{Cs}]|[[\]{}|^"]/gu, encodeURIComponent);
  return (
    (start ?? '') +
    ascii +
    (format?.startsWith('uri') ? rest.replace(start === undefined ? /.*/s : /[/?#].*/s, escape) : rest)
  );
}
