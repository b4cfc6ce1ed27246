type Callable = (...args: unknown[]) => unknown;

/** Has `before` see each call of a method, and throw to refuse it. The method keeps its name and properties. */
export function intercept(
  owner: object,
  name: string,
  before: (args: unknown[], receiver?: unknown) => void,
): void {
  const methods = owner as Record<string, Callable | undefined>;
  const original = methods[name];
  if (typeof original !== 'function') return;
  methods[name] = new Proxy(original, {
    apply(target, receiver, args: unknown[]): unknown {
      before(args, receiver);
      return Reflect.apply(target, receiver, args);
    },
    construct(target, args: unknown[], newTarget): object {
      before(args);
      return Reflect.construct(target, args, newTarget) as object;
    },
  });
}
