import { join, posix } from 'node:path';
import { UserError } from '../../../model/errors.js';
import type { Crash, FuzzBench, FuzzInput, FuzzTarget } from '../../../model/fuzzer.js';
import type { CommandResult } from '../../../model/harness.js';
import type { Project } from '../../../model/runner.js';
import type { FuzzSettings } from '../../../model/settings.js';
import { code, snippet } from '../../../model/words.js';
import { quoteForShell } from '../../../system/shell.js';
import { corpusIn, emptyFolder, inputsIn, stage } from '../../common/fuzzing.js';
import { filesOf, textOf } from '../../common/projects.js';
import { isTest } from '../mutator.js';
import { withProbes } from './probes.js';

const SANITIZER_FLAGS: Partial<Record<string, string>> = { address: '-asan', memory: '-msan', race: '-race' };
/** So many names fit on any command line. */
const MOST_AT_ONCE = 500;
/** Go gives an input ten seconds, and then writes it down. */
const GRACE_MS = 40_000;

type Result = Omit<CommandResult, 'durationMs'>;

export async function goFuzzTarget(
  settings: FuzzSettings,
  project: Project,
): Promise<FuzzTarget | undefined> {
  const test = await findTest(settings, project);
  if (!test) return undefined;
  const { folder, name } = test;
  const flags = settings.sanitizers.map((each) => SANITIZER_FLAGS[each] ?? unknownSanitizer(each));
  const own = posix.join(folder, 'testdata/fuzz', name);
  const programOf = ({ scratch }: FuzzBench): string => join(scratch, 'fuzz.exe');
  const stagedIn = (bench: FuzzBench): string => join(bench.project.directory, own);
  const shell = (bench: FuzzBench, words: string[], timeMs: number): Promise<Result> =>
    bench.shell(
      { command: words.map(quoteForShell).join(' '), directory: join(bench.project.directory, folder) },
      timeMs,
    );
  const run = (bench: FuzzBench, words: string[], timeMs: number): Promise<Result> =>
    shell(bench, [programOf(bench), '-test.paniconexit0', ...words], timeMs);

  return {
    corpus: corpusIn(project, settings.corpus ?? own),
    minimises: true,
    withProbes,
    show: (bytes) => Buffer.from(bytes).toString().trimEnd(),
    async build(bench, timeMs) {
      const { build: command } = settings;
      const first = command && (await bench.shell({ command, directory: bench.project.directory }, timeMs));
      if (first && first.status !== 'passed') return first;
      return shell(
        bench,
        ['go', 'test', '-c', `-fuzz=^${name}$`, ...flags, '-o', programOf(bench), '.'],
        timeMs,
      );
    },
    async seeds(bench, timeMs) {
      emptyFolder(stagedIn(bench));
      const { output } = await run(bench, ['-test.v', `-test.run=^${name}$`], timeMs);
      // Only the end of a long output is kept, so they are counted from the last.
      const last = Math.max(-1, ...[...output.matchAll(/\/seed#(\d+)/g)].map(([, at]) => Number(at)));
      return Array.from({ length: last + 1 }, (_, at) => ({ name: `seed#${at}` }));
    },
    async replay(bench, inputs, timeMs) {
      for (let at = 0; at === 0 || at < inputs.length; at += MOST_AT_ONCE) {
        const part = inputs.slice(at, at + MOST_AT_ONCE);
        stage(stagedIn(bench), part);
        const names = part.map((input, index) => (input.bytes ? String(index) : input.name));
        const result = await run(
          bench,
          ['-test.v', '-test.failfast', `-test.run=^${name}$/^(${names.join('|')})$`],
          timeMs,
        );
        if (result.status === 'passed') continue;
        const last =
          /^\s*--- FAIL: \w+\/(\S+)/m.exec(result.output) ??
          [...result.output.matchAll(/^=== RUN +\w+\/(\S+)/gm)].at(-1);
        return crashOf(result, part[names.indexOf(last?.[1] ?? '')]);
      }
      return undefined;
    },
    async campaign(bench, inputs, { seconds }) {
      stage(stagedIn(bench), inputs);
      const cache = emptyFolder(join(bench.scratch, 'grown'));
      const terms = [
        `-test.fuzztime=${seconds}s`,
        '-test.fuzzminimizetime=500x',
        '-test.parallel=1',
        `-test.fuzzcachedir=${cache}`,
      ];
      const result = await run(
        bench,
        ['-test.run=^$', `-test.fuzz=^${name}$`, ...terms],
        seconds * 1000 + GRACE_MS,
      );
      const found = inputsIn(join(cache, name));
      const failed = /(?:Failing input written to|seed corpus entry:) \S*?([^\s/\\]+)\r?$/m.exec(
        result.output,
      )?.[1];
      // Go at times takes the end of the time for a failure.
      if (
        result.status === 'passed' ||
        (failed === undefined && result.output.includes('context deadline exceeded'))
      )
        return { found };
      const input = failed?.startsWith('seed#')
        ? { name: failed }
        : inputsIn(stagedIn(bench)).find((each) => each.name === failed);
      return { crash: crashOf(result, input), found };
    },
  };
}

function unknownSanitizer(name: string): never {
  throw new UserError({
    cause: `Go has no ${code(name)} sanitizer.`,
    remedy: `Choose from: ${Object.keys(SANITIZER_FLAGS).join(', ')}.`,
  });
}

/** `target` is a fuzz test's name, which its package's folder may precede. */
async function findTest(
  { target, build }: FuzzSettings,
  project: Project,
): Promise<{ folder: string; name: string } | undefined> {
  const name = posix.basename(target);
  const wanted = target.includes('/') ? posix.normalize(posix.dirname(target)) : undefined;
  const defines = (path: string): boolean =>
    /^Fuzz\w*$/.test(name) &&
    new RegExp(String.raw`^func ${name}\(`, 'm').test(textOf(project.directory, path));
  const tests = (await filesOf(project)).filter(
    (path) => isTest(path) && (wanted ?? posix.dirname(path)) === posix.dirname(path),
  );
  const [folder, other] = new Set(tests.filter(defines).map((path) => posix.dirname(path)));
  if (folder === undefined && build !== undefined) return undefined;
  if (folder === undefined)
    throw new UserError({
      cause: `\`fuzz\` has no \`build\`, and no Go fuzz test is named ${snippet(target)}.`,
      remedy: 'Name a function such as `FuzzParse`. For libFuzzer, add `build` and `corpus`.',
    });
  if (other !== undefined)
    throw new UserError({
      cause: `Several packages have a ${code(name)}.`,
      remedy: `Put the folder of one before it, as in ${code(`${folder}/${name}`)}.`,
    });
  return { folder, name };
}

function crashOf({ status, output }: Result, input?: FuzzInput): Crash {
  const isHang = status === 'overran';
  const panic = /(?:^|\s)(?:panic|fatal error): (?:runtime error: )?(.*?)(?: \[[-\w:, ]*\].*)?\r?$/m.exec(
    output,
  )?.[1];
  const failure = output.includes('DATA RACE')
    ? 'a data race'
    : panic
      ? `a panic, ${snippet(panic)}`
      : 'a failed check';
  return { what: isHang ? 'a hang, or too much memory' : failure, isHang, input, output };
}
