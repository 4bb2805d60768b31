/** An element's listener methods, with the types of its own events in place of the DOM's. */
export interface TypedEvents<Events> {
  <Type extends keyof Events>(
    type: Type,
    listener: (event: Events[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  (...parameters: Parameters<HTMLElement['addEventListener']>): void;
}
