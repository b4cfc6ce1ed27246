"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.judgeUnhandledErrors = judgeUnhandledErrors;
const FROM_TESTS = ['Uncaught Exception', 'Unhandled Rejection'];
function judgeUnhandledErrors(vitest) {
    const { config, state } = vitest;
    const catchError = state.catchError.bind(state);
    state.catchError = (thrown, type) => {
        if (!FROM_TESTS.includes(type))
            return catchError(thrown, type);
        const error = typeof thrown === 'object' && thrown !== null ? { ...thrown, type } : { message: thrown, type };
        if ('code' in error && error.code === 'VITEST_PENDING')
            return;
        if (!config.dangerouslyIgnoreUnhandledErrors && state.onUnhandledError?.(error) !== false)
            throw new Error('It fails the run.');
    };
}
