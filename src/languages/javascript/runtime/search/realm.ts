/** The tests' global object. Under Jest it is not the one that this code sees. */
export const tested = { realm: globalThis };

/** For good: forgetting the modules also clears the globals that can be deleted. */
export function defineHook(name: string, hook: (...args: never[]) => unknown): void {
  Object.defineProperty(tested.realm, name, { value: hook });
}

// Taken before a test can fake them.
export const now = performance.now.bind(performance);
const { setTimeout: startTimer, clearTimeout: stopTimer } = globalThis;

/** Waits for the work, and says whether it took too long for that. */
export async function orLate(work: Promise<unknown>, timeMs: number): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => (timer = startTimer(() => resolve(true), timeMs)));
  try {
    return await Promise.race([work.then(() => false), late]);
  } finally {
    stopTimer(timer);
  }
}
