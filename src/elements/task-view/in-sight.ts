import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';

/** Scrolls to a notice when it appears, and again whenever `cause` is another. The focus stays where it is. */
export function inSight(cause: unknown, notice: unknown): unknown {
  return html`${keyed(cause, html`<div class="news" ${ref(reveal)}>${notice}</div>`)}`;
}

function reveal(news: Element | undefined): void {
  // By the next frame it is in the page, and what it took the place of has gone.
  requestAnimationFrame(() => {
    const view = news?.closest('.view');
    if (!news?.isConnected || !view) return;
    const isOnScreen =
      view.getBoundingClientRect().bottom > 0 && news.getBoundingClientRect().top < innerHeight;
    // Someone who is reading another part of the page is not taken away from it.
    if (isOnScreen || view.matches(':focus-within')) news.scrollIntoView({ block: 'nearest' });
  });
}
