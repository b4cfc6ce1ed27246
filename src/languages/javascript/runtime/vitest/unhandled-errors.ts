interface Judge {
  config: { dangerouslyIgnoreUnhandledErrors?: boolean };
  state: {
    catchError(error: unknown, type: string): void;
    /** The config's, since Vitest 4. */
    onUnhandledError?: (error: object) => unknown;
  };
}

/** The names under which a worker reports what its tests left unhandled. */
const FROM_TESTS = ['Uncaught Exception', 'Unhandled Rejection'];

/** Only the host knows whether the config forgives an error. A worker's report of one is rejected unless it does. */
export function judgeUnhandledErrors(vitest: object): void {
  const { config, state } = vitest as Judge;
  const catchError = state.catchError.bind(state);
  state.catchError = (thrown, type) => {
    if (!FROM_TESTS.includes(type)) return catchError(thrown, type);
    const error =
      typeof thrown === 'object' && thrown !== null ? { ...thrown, type } : { message: thrown, type };
    // That is how a test skips itself.
    if ('code' in error && error.code === 'VITEST_PENDING') return;
    if (!config.dangerouslyIgnoreUnhandledErrors && state.onUnhandledError?.(error) !== false)
      throw new Error('It fails the run.');
  };
}
