/** Resolves to whether `work` has ended in time. It leaves no timer behind after `signal`. */
export function endsWithin(ms: number, work: Promise<void>, signal: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    const end = (hasEnded: boolean): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', giveUp);
      resolve(hasEnded);
    };
    const giveUp = (): void => end(false);
    const timer = setTimeout(giveUp, signal.aborted ? 0 : ms);
    signal.addEventListener('abort', giveUp);
    void work.then(() => end(true));
  });
}
