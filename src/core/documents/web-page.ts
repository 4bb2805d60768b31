import { OmniError } from '../errors.js';

/** For formats that may hold markup themselves, so that only the start of a whole page counts. */
export function assertNoWebPage(text: string, place: string, expected: string): void {
  if (!/^<(!doctype html|html)[\s>]/i.test(text.trimStart())) return;
  throw new OmniError(
    'parse',
    `${place} is an HTML page, not ${expected}. It may be a sign-in or error page.`,
  );
}
