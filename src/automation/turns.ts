/** Runs the pieces of work that share a name one after the other. */
export class Turns {
  private readonly last = new Map<string, Promise<unknown>>();

  take<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    const result = (this.last.get(name) ?? Promise.resolve()).then(work);
    const released = result
      .catch(() => undefined)
      .finally(() => this.last.get(name) === released && this.last.delete(name));
    this.last.set(name, released);
    return result;
  }
}
