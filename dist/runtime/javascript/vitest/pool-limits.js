"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.workerLimits = workerLimits;
exports.startsWorkerPerFile = startsWorkerPerFile;
exports.liftLimits = liftLimits;
const UNLIMITED = 256;
function workerLimits(config) {
    const { pool = '', maxWorkers, providedOptions, fileParallelism, poolOptions } = config;
    const chosen = providedOptions?.maxWorkers === false ? undefined : maxWorkers;
    const own = poolOptions?.[pool] ?? {};
    const isSerial = fileParallelism === false || own.singleFork === true || own.singleThread === true;
    return [isSerial ? 1 : 0, chosen, own.maxForks, own.maxThreads].map(Number).filter((limit) => limit > 0);
}
function startsWorkerPerFile(config) {
    const { pool = '', isolate, poolOptions } = config;
    const own = poolOptions?.[pool] ?? {};
    return !pool.startsWith('vm') && (own.isolate ?? isolate) !== false && !own.singleFork && !own.singleThread;
}
function liftLimits(config) {
    const { poolOptions } = config;
    Object.assign(config, { isolate: true, fileParallelism: true, maxWorkers: UNLIMITED, minWorkers: 0 });
    if (!poolOptions)
        return;
    for (const pool of ['forks', 'threads', 'vmForks', 'vmThreads']) {
        const forks = { singleFork: false, minForks: 0, maxForks: UNLIMITED };
        const threads = { singleThread: false, minThreads: 0, maxThreads: UNLIMITED };
        poolOptions[pool] = { ...poolOptions[pool], ...forks, ...threads, ...{ isolate: true } };
    }
}
