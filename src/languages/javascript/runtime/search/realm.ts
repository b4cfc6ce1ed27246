/** The tests' global object. Under Jest it is not the one that this code sees. */
export const tested = { realm: globalThis };

/** For good: forgetting the modules also clears the globals that can be deleted. */
export function defineHook(name: string, hook: (...args: never[]) => unknown): void {
  Object.defineProperty(tested.realm, name, { value: hook });
}
