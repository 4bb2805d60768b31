export type Props = Readonly<Record<string, unknown>>;

/** What the manifest says of an element. */
export interface ElementDescription {
  readonly name: string;
  readonly tag: string;
  readonly properties: readonly string[];
  /** The event's type by the name of its prop. */
  readonly events: Readonly<Record<string, string>>;
}

type Callback = (...parameters: unknown[]) => unknown;

/** Keeps one element in step with its props, and leaves alone whatever a render has not changed. */
export class Binding {
  private props: Props = {};
  private attributes: Props = {};
  /** What a property goes back to when its prop is taken away. */
  private readonly defaults: Props;

  constructor(
    private readonly element: HTMLElement,
    private readonly description: ElementDescription,
  ) {
    this.defaults = Object.fromEntries(
      description.properties.map((name) => [name, Reflect.get(element, name)]),
    );
    // These last as long as the element: React undoes the effects of a hidden tree, whose forms go on loading.
    for (const [name, type] of Object.entries(description.events)) {
      element.addEventListener(type, (event) => {
        if (event.target === element) this.call(name, event);
      });
    }
  }

  update(props: Props, attributes: Props): void {
    const before = this.props;
    this.props = props;
    for (const name of this.description.properties) {
      if (!isSame(before[name], props[name])) Reflect.set(this.element, name, this.valueFor(name));
    }
    // React 19 takes `lang` or `id` from a custom element by setting it to the text "undefined".
    for (const name of Object.keys(this.attributes)) {
      if (!(name in attributes)) this.element.removeAttribute(name);
    }
    this.attributes = attributes;
  }

  /** An element retries a failed load with each new fetcher, so it gets one function that calls the latest. */
  private valueFor(name: string): unknown {
    const value = this.props[name];
    if (typeof value !== 'function') return value ?? this.defaults[name];
    return (...parameters: unknown[]) => this.call(name, ...parameters);
  }

  private call(name: string, ...parameters: unknown[]): unknown {
    return (this.props[name] as Callback | undefined)?.(...parameters);
  }
}

/** An object or function that is written inline is a new one at each render, though nothing has changed. */
function isSame(before: unknown, after: unknown): boolean {
  return before === after || (typeof before === typeof after && contentOf(before) === contentOf(after));
}

function contentOf(value: unknown): string {
  try {
    return typeof value === 'function' ? 'function' : JSON.stringify(value);
  } catch {
    // The element will say what is wrong with it.
    return 'unreadable';
  }
}
