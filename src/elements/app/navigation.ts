import { readRoute, type Route } from '../../core/app/routes.js';

export interface Traveller {
  /** Whether going to `route` would lose something. */
  hasEdits(route: Route | undefined): boolean;
  askToLeave(agreed: () => void): void;
  arrive(route: Route): void;
}

/** Keeps the route in the page's hash, and asks before a step that would lose edits. */
export class Navigation {
  route: Route = readRoute(location.hash) ?? { page: '', parameters: {} };
  private hash = location.hash;
  private agreedTo?: string;
  /** The hash of the page before this one, if that was a list. */
  private list?: string;

  constructor(private readonly traveller: Traveller) {}

  listen(root: ShadowRoot, signal: AbortSignal): void {
    addEventListener('hashchange', () => this.followHash(), { signal });
    root.addEventListener('click', (event) => this.followLink(event as MouseEvent), { signal });
  }

  /** Goes there without asking. */
  go(hash: string): void {
    location.hash = hash;
    this.accept();
  }

  /** Goes there, and asks first if that would lose edits. */
  leaveFor(hash: string): void {
    if (this.traveller.hasEdits(readRoute(hash))) this.traveller.askToLeave(() => this.go(hash));
    else this.go(hash);
  }

  /** Leaves a page whose record is gone, for the list that led to it or else for `hash`. Back passes it over. */
  withdraw(hash: string): void {
    location.replace(new URL(this.list ?? hash, location.href));
    this.accept();
  }

  /** Notes a place that the page has already moved to by itself. */
  note(hash: string): void {
    location.hash = hash;
    this.hash = location.hash;
    this.route = readRoute(hash) ?? this.route;
  }

  followHash(): void {
    const { hash } = location;
    if (hash === this.hash || !readRoute(hash)) return;
    if (hash === this.agreedTo || !this.traveller.hasEdits(readRoute(hash))) this.accept();
    else this.askAfterwards(hash);
  }

  private askAfterwards(hash: string): void {
    // A step through the history cannot be prevented, only undone.
    location.hash = this.hash;
    this.traveller.askToLeave(() => {
      this.agreedTo = hash;
      history.back();
    });
  }

  /** Left to the browser, such a link would lead to the address in a `<base>`. */
  private followLink(event: MouseEvent): void {
    const href = event
      .composedPath()
      .find((one) => one instanceof HTMLAnchorElement)
      ?.getAttribute('href');
    const wantsOtherTab = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (!href?.startsWith('#/') || wantsOtherTab || event.defaultPrevented) return;
    event.preventDefault();
    this.leaveFor(href);
  }

  private accept(): void {
    this.agreedTo = undefined;
    this.list = this.route.page === 'list' ? this.hash : undefined;
    this.hash = location.hash;
    this.route = readRoute(this.hash) ?? this.route;
    this.traveller.arrive(this.route);
  }
}
