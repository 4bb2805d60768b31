/** What Safari reports for the key that ends a composition, which it has already called over by then. */
const IME_KEY_CODE = 229;

/** Whether a key press belongs to an input method, as when Enter confirms a Japanese word. */
export function isComposing(event: KeyboardEvent): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- the only sign that Safari gives
  return event.isComposing || event.keyCode === IME_KEY_CODE;
}
