// Black-box observation of the page. Knows no contender; pierces open shadow roots.

const CONTROL = 'input:not([type=hidden], [aria-hidden=true]), select, textarea';

/** Depth-first search for the first element under `root` that passes `test`. */
function find(root, test) {
  for (let el = root.firstElementChild; el; el = el.nextElementSibling) {
    const hit = test(el) ? el : (el.shadowRoot && find(el.shadowRoot, test)) || find(el, test);
    if (hit) return hit;
  }
  return null;
}

function onScreen(el) {
  const box = el.getBoundingClientRect();
  return (
    box.height > 0 &&
    box.bottom > 0 &&
    box.top < innerHeight &&
    el.checkVisibility({ visibilityProperty: true, opacityProperty: true })
  );
}

export const firstInput = (root) =>
  find(root, (el) => el.localName === 'input' && el.type === 'text' && onScreen(el));

export function countControls(root) {
  let count = 0;
  find(root, (el) => {
    count += el.matches(CONTROL);
  });
  return count;
}

/** Whether `text` is on screen. Cells split by highlighting markup match on their whole text. */
export const showsText = (root, text) =>
  Boolean(find(root, (el) => el.childElementCount < 3 && el.textContent.trim() === text && onScreen(el)));

// Observing this element gives a callback after all animation-frame callbacks and layout,
// just before paint: what the callback sees is what that frame shows.
const sentinel = document.body.appendChild(document.createElement('div'));
sentinel.style.cssText = 'position:fixed;top:0;width:1px;height:1px;contain:strict';

let probeTime = 0;

/** The page clock, stopped while the probe itself is searching the DOM. */
export const now = () => performance.now() - probeTime;

/** Runs `inspect` just before the next paint; resolves just after it with `{ seen, time }`. */
export function nextPaint(inspect = () => {}) {
  return new Promise((resolve) => {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      const start = performance.now();
      const seen = inspect();
      probeTime += performance.now() - start;
      scheduler.postTask(() => resolve({ seen, time: now() }), { priority: 'user-blocking' });
    });
    requestAnimationFrame(() => observer.observe(sentinel));
  });
}

/** Resolves with the time of the first painted frame in which `test` holds. */
export async function painted(test) {
  for (;;) {
    const { seen, time } = await nextPaint(test);
    if (seen) return time;
  }
}
