/** Mutagate decides how many workers run at once, so Vitest must never hold one back. */
const UNLIMITED = 256;

interface PoolOptions {
  singleFork?: boolean;
  singleThread?: boolean;
  maxForks?: number;
  maxThreads?: number;
  isolate?: boolean;
}

/** Vitest 3 has limits for each pool, and later versions have one. */
interface Limits {
  pool?: string;
  isolate?: boolean;
  maxWorkers?: number | string;
  /** Vitest 5 fills in a default for `maxWorkers`, and notes here whether the project set it. */
  providedOptions?: { maxWorkers?: boolean };
  fileParallelism?: boolean;
  poolOptions?: Record<string, PoolOptions | undefined>;
}

export function workerLimits(config: object): number[] {
  const { pool = '', maxWorkers, providedOptions, fileParallelism, poolOptions } = config as Limits;
  const chosen = providedOptions?.maxWorkers === false ? undefined : maxWorkers;
  const own = poolOptions?.[pool] ?? {};
  const isSerial = fileParallelism === false || own.singleFork === true || own.singleThread === true;
  return [isSerial ? 1 : 0, chosen, own.maxForks, own.maxThreads].map(Number).filter((limit) => limit > 0);
}

export function startsWorkerPerFile(config: object): boolean {
  const { pool = '', isolate, poolOptions } = config as Limits;
  const own = poolOptions?.[pool] ?? {};
  return !pool.startsWith('vm') && (own.isolate ?? isolate) !== false && !own.singleFork && !own.singleThread;
}

export function liftLimits(config: object): void {
  const { poolOptions } = config as Limits;
  Object.assign(config, { isolate: true, fileParallelism: true, maxWorkers: UNLIMITED, minWorkers: 0 });
  if (!poolOptions) return;
  for (const pool of ['forks', 'threads', 'vmForks', 'vmThreads']) {
    const forks = { singleFork: false, minForks: 0, maxForks: UNLIMITED };
    const threads = { singleThread: false, minThreads: 0, maxThreads: UNLIMITED };
    poolOptions[pool] = { ...poolOptions[pool], ...forks, ...threads, ...{ isolate: true } };
  }
}
