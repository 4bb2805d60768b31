import { copyJson, sameJson, type Json } from '../../core/json.js';

const ECHO_MS = 1000;

/** The data as it crosses between a form and its host. Neither side ever holds the other's objects. */
export class HostData {
  private emitted: { data: Json | undefined; at: number }[] = [];
  private last?: { data: Json | undefined; copy: Json | undefined };

  /** The same copy for as long as the data is the same, so that a host may compare by identity. */
  copyOf(data: Json | undefined): Json | undefined {
    if (this.last?.data !== data) this.last = { data, copy: copyJson(data) };
    return this.last?.copy;
  }

  noteEmitted(data: Json | undefined): void {
    this.emitted = [...this.recent(), { data, at: performance.now() }];
  }

  /** Whether this is a value that the form itself emitted a moment ago. */
  isEcho(data: Json | undefined): boolean {
    return this.recent().some((emitted) => sameJson(emitted.data, data));
  }

  /** After a submit or a reset, a host that sets an earlier value means it. */
  forgetEmitted(): void {
    this.emitted = [];
  }

  private recent(): HostData['emitted'] {
    return this.emitted.filter(({ at }) => performance.now() - at < ECHO_MS);
  }
}
