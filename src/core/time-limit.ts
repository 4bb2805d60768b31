import { OmniError } from './errors.js';

const USUAL_SECONDS = 120;
/** A longer timer would fire at once. */
const MAX_SECONDS = 2_000_000;

/** Waits for a host's command or fetcher, which may never settle. With no answer in time, the outcome is unknown. */
export function withTimeLimit<Answer>(
  name: string,
  ask: () => Answer | PromiseLike<Answer>,
  seconds = USUAL_SECONDS,
  uri?: string,
): Promise<Answer> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<Answer>((resolve, reject) => {
    const giveUp = (): void =>
      reject(new OmniError('network', `${name} gave no answer for ${seconds} seconds.`, { uri }));
    timer = setTimeout(giveUp, Math.min(seconds, MAX_SECONDS) * 1000);
    Promise.resolve(ask()).then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}
