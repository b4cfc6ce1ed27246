import Module, { isBuiltin } from 'node:module';
import { changedKeys, describe, type Descriptors } from '../descriptors.js';
import { intercept } from '../intercept.js';

/** They change by themselves. */
const UNWATCHED = /^(node:)?(process|test|console)$/;

/** Notices when tests stub one of Node's own modules and leave it so. That lasts as long as the process. */
export class BuiltIns {
  /** Off while the framework sets itself up. */
  isWatching = false;
  private readonly before = new Map<object, Descriptors>();

  install(): void {
    const load = (Module as unknown as { _load: (name: string) => object })._load.bind(Module);
    intercept(Module, '_load', ([name]) => {
      if (!this.isWatching || typeof name !== 'string' || !isBuiltin(name) || UNWATCHED.test(name)) return;
      const exports = load(name);
      if (!this.before.has(exports)) this.before.set(exports, describe(exports));
    });
  }

  get haveChanged(): boolean {
    // Some load a part of themselves when it is first asked for.
    const isStub =
      (before: Descriptors) =>
      (key: PropertyKey): boolean =>
        before.get(key)?.value !== undefined;
    return [...this.before].some(([owner, before]) =>
      changedKeys(before, describe(owner)).some(isStub(before)),
    );
  }
}
