/** An ISO time or a count of milliseconds, in the reader's language. Anything else stays as it is. */
export function moment(text: string, locale: string): string {
  const date = new Date(/^\d{11,}$/.test(text) ? Number(text) : text);
  return Number.isNaN(date.getTime())
    ? text
    : date.toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
}
