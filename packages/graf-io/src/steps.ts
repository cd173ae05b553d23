/** For work that can take minutes. */
export interface LongWork {
  /** Called now and then. The numbers have no unit: `done / total` is the share that is done. */
  readonly onProgress?: (progress: { readonly done: number; readonly total: number }) => void;
  /** Stops the work, which then leaves no file behind. */
  readonly signal?: AbortSignal;
}

/** Work that pauses now and then, giving the share that is done. The same code then serves both kinds of caller. */
export type Steps<T> = Generator<number, T, undefined>;

const MILLISECONDS_AT_A_STRETCH = 100;
/** So many that a progress bar shows a percentage, not a count. */
const WHOLE = 1_000_000;

export function finishAtOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Gives a function that reports progress, and lets timers and signals through when they have waited long enough. */
export function pacer({ onProgress, signal }: LongWork): (fraction: number) => Promise<void> {
  let since = performance.now();
  return async (fraction) => {
    onProgress?.({ done: Math.round(fraction * WHOLE), total: WHOLE });
    if (performance.now() - since > MILLISECONDS_AT_A_STRETCH) {
      await new Promise((resume) => setTimeout(resume));
      since = performance.now();
    }
    signal?.throwIfAborted();
  };
}

export async function finishInTurns<T>(steps: Steps<T>, options: LongWork): Promise<T> {
  const pause = pacer(options);
  let step = steps.next();
  while (!step.done) {
    // Throwing into the steps lets them release their files.
    step = await pause(step.value).then(
      () => steps.next(),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}
