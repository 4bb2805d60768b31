const NATIVE = 'input beforeinput transitionrun transitionstart transitionend transitioncancel';
const SHOELACE = `blur focus change input invalid clear hover select selection-change remove close request-close
  show after-show hide after-hide tab-show tab-hide expand after-expand collapse after-collapse
  initial-focus reposition resize load error`;

const INNER_EVENTS = [...NATIVE.split(' '), ...SHOELACE.split(/\s+/).map((name) => `sl-${name}`)];

/** Stops the events that would cross the shadow root and look like the element's own. */
export function containInnerEvents(root: ShadowRoot): void {
  const contain = (event: Event): void => {
    // What the host has slotted in passes through here too, and is the host's to hear.
    if (!root.host.contains(event.target as Node)) event.stopPropagation();
  };
  for (const type of INNER_EVENTS) root.addEventListener(type, contain);
}
