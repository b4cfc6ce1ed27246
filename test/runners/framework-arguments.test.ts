import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseCLI } from 'vitest/node';
import { plainWords as jestWords } from '../../src/languages/javascript/runners/jest/command.js';
import { plainWords as vitestWords } from '../../src/languages/javascript/runners/vitest/command.js';
import { optionsAmong } from '../../src/languages/javascript/runtime/vitest/arguments.js';
import {
  liftLimits,
  startsWorkerPerFile,
  workerLimits,
} from '../../src/languages/javascript/runtime/vitest/pool-limits.js';
import { PROJECT_ROOT } from '../support/repository.js';

const words = (line: string) => line.split(' ').filter(Boolean);

describe("Vitest's arguments", () => {
  it.each([
    ['', ''],
    ['run', ''],
    ['watch unit e2e', ''],
    ['--config a.js run unit', '--config a.js'],
    ['run --mode dev', '--mode dev'],
    ['--project run', '--project run'],
    ['run --project unit unit', '--project unit'],
    ['run unit --dir unit', '--dir unit'],
    ['--globals unit --isolate false', '--globals --isolate false'],
    ['run --retry 2 2', '--retry 2'],
    ['run --project=a a -t a', '--project=a -t a'],
    ['run unit -- --own flag', '-- --own flag'],
  ])('in `%s` have the options `%s`', (line, options) => {
    expect(optionsAmong(words(line), parseCLI)).toEqual(words(options));
  });

  /** What Vitest makes of the plain command. */
  function plainRun(line: string, paths: string[]) {
    const { filter } = parseCLI(['vitest', ...words(line)]);
    return parseCLI(vitestWords({ filter, options: optionsAmong(words(line), parseCLI) }, paths));
  }

  it("choose the given files in place of the script's", () => {
    expect(plainRun('dev --project unit unit', ['a.test.js'])).toMatchObject({
      filter: ['a.test.js'],
      options: { run: true, project: ['unit'], bail: 1, coverage: { enabled: false } },
    });
  });

  it("choose the script's files when none is given", () => {
    expect(plainRun('run --changed main unit', [])).toMatchObject({
      filter: ['unit'],
      options: { changed: 'main' },
    });
  });

  it.each(['--bail 3', '--bail=3'])('keep the script’s own %s', (line) => {
    expect(plainRun(line, ['a.test.js']).options.bail).toBe(3);
  });

  it('may turn coverage off themselves', () => {
    expect(plainRun('--no-coverage', []).options.coverage).toEqual({ enabled: false });
  });
});

describe("Vitest's limits", () => {
  it.each([
    [{}, []],
    [{ maxWorkers: 3 }, [3]],
    [{ maxWorkers: 3, providedOptions: { maxWorkers: true } }, [3]],
    [{ maxWorkers: 3, providedOptions: { maxWorkers: false } }, []],
    [{ fileParallelism: false }, [1]],
    [{ pool: 'forks', poolOptions: { forks: { singleFork: true } } }, [1]],
    [{ pool: 'threads', poolOptions: { forks: { singleFork: true }, threads: { maxThreads: 2 } } }, [2]],
  ])('on workers in %j are %j', (config, limits) => {
    expect(workerLimits(config)).toEqual(limits);
  });

  it.each([
    [{ pool: 'forks' }, true],
    [{ pool: 'vmThreads' }, false],
    [{ pool: 'forks', isolate: false }, false],
    [{ pool: 'forks', isolate: true, poolOptions: { forks: { isolate: false } } }, false],
    [{ pool: 'threads', poolOptions: { threads: { singleThread: true } } }, false],
  ])('in %j give each file a worker: %s', (config, isolates) => {
    expect(startsWorkerPerFile(config)).toBe(isolates);
  });

  it("can be lifted, and the pool's other options stay", () => {
    const forks = { singleFork: true, isolate: false, execArgv: ['--expose-gc'] };
    const config = { pool: 'forks', fileParallelism: false, maxWorkers: 1, poolOptions: { forks } };
    liftLimits(config);
    expect(Math.min(...workerLimits(config))).toBeGreaterThan(100);
    expect(startsWorkerPerFile(config)).toBe(true);
    expect(config.poolOptions.forks.execArgv).toEqual(['--expose-gc']);
  });
});

describe("Jest's arguments", () => {
  /** What Jest makes of the plain command. */
  async function plainRun(line: string, paths: string[]) {
    const { buildArgv } = createRequire(join(PROJECT_ROOT, 'test/toolchains/current/package.json'))(
      'jest-cli',
    );
    const patterns = (await buildArgv(words(line)))._;
    return buildArgv(jestWords(words(line), patterns, paths).slice(1));
  }

  it.each(['-i .spec.js', '.spec.js -i .spec.js', '-i --selectProjects a -- .spec.js'])(
    'in `%s` choose the given files in place of the pattern',
    async (line) => {
      expect(await plainRun(line, ['a.spec.js'])).toMatchObject({
        _: ['a.spec.js'],
        runTestsByPath: true,
        runInBand: true,
        coverage: false,
      });
    },
  );

  it("choose the script's files when none is given, changed or not", async () => {
    const argv = await plainRun('--onlyChanged unit', []);
    expect(argv).toMatchObject({ _: ['unit'], all: true });
    expect(argv.runTestsByPath).toBeUndefined();
  });

  it('keep a value that is spelt like a pattern', async () => {
    expect(await plainRun('unit --selectProjects unit', ['a.spec.js'])).toMatchObject({
      selectProjects: ['unit'],
    });
  });
});
