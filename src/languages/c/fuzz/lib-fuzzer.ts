import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UserError } from '../../../model/errors.js';
import type { Crash, FuzzBench, FuzzInput, FuzzTarget } from '../../../model/fuzzer.js';
import type { CommandResult } from '../../../model/harness.js';
import type { Project } from '../../../model/runner.js';
import type { FuzzSettings } from '../../../model/settings.js';
import { snippet } from '../../../model/words.js';
import { quoteForShell } from '../../../system/shell.js';
import { corpusIn, emptyFolder, inputsIn, stage } from '../../common/fuzzing.js';
import { withProbes } from './probes.js';

/** So many short names fit on any command line. */
const MOST_AT_ONCE = 100;
const GRACE_MS = 30_000;

type Result = Omit<CommandResult, 'durationMs'>;

export function libFuzzerTarget(settings: FuzzSettings & { build: string }, project: Project): FuzzTarget {
  if (settings.corpus === undefined)
    throw new UserError({
      cause: '`fuzz` has a `build`, and no `corpus`.',
      remedy: "Name the folder of the target's inputs.",
    });
  // Flags of the user's, such as `-dict=`, may follow the program.
  const [program = '', ...flags] = settings.target.trim().split(/\s+(?=-)/);
  const run = (
    { project: { directory }, ...bench }: FuzzBench,
    words: string[],
    timeMs: number,
  ): Promise<Result> => {
    const command = [
      resolve(directory, program),
      ...flags,
      `-artifact_prefix=${join(artifactsOf(bench), '/')}`,
      ...words,
    ];
    return bench.shell(
      { command: command.map(quoteForShell).join(' '), directory, env: runOptions() },
      timeMs,
    );
  };
  return {
    corpus: corpusIn(project, settings.corpus),
    minimises: false,
    withProbes,
    show,
    build: (bench, timeMs) =>
      bench.shell(
        { command: settings.build, directory: bench.project.directory, env: buildFlags(settings) },
        timeMs,
      ),
    async replay(bench, inputs, timeMs) {
      emptyFolder(artifactsOf(bench));
      const folder = join(bench.scratch, 'inputs');
      for (let at = 0; at === 0 || at < inputs.length; at += MOST_AT_ONCE) {
        const own = inputs.slice(at, at + MOST_AT_ONCE);
        stage(folder, own);
        const result = await run(
          bench,
          own.length > 0 ? own.map((_, index) => join(folder, String(index))) : ['-runs=0'],
          timeMs,
        );
        if (result.status === 'passed') continue;
        const [, state, index] =
          [...result.output.matchAll(/^(Running:|Executed) .*[/\\](\d+)(?: in \d+ ms)?\r?$/gm)].at(-1) ?? [];
        return crashOf(
          result,
          state === 'Running:' || own.length === 1 ? own[Number(index ?? 0)] : undefined,
        );
      }
      return undefined;
    },
    async campaign(bench, inputs, { seconds, hangSeconds, seed }) {
      const [known, grown] = [join(bench.scratch, 'inputs'), emptyFolder(join(bench.scratch, 'grown'))];
      stage(known, inputs);
      // With no file at all it would say so, and start from nothing anyway.
      if (inputs.length === 0) writeFileSync(join(known, 'empty'), '');
      const artifacts = emptyFolder(artifactsOf(bench));
      const terms = [
        `-max_total_time=${seconds}`,
        `-timeout=${hangSeconds}`,
        `-seed=${seed}`,
        '-verbosity=0',
      ];
      const result = await run(
        bench,
        [...terms, grown, known],
        (seconds + 2 * hangSeconds) * 1000 + GRACE_MS,
      );
      const input = inputsIn(artifacts).find(({ name }) => !name.startsWith('slow-unit'));
      return {
        crash: result.status === 'passed' ? undefined : crashOf(result, input),
        found: inputsIn(grown),
      };
    },
  };
}

const artifactsOf = ({ scratch }: Pick<FuzzBench, 'scratch'>): string => join(scratch, 'artifacts');

/** The variables that OSS-Fuzz gives a build script. */
function buildFlags({ sanitizers }: FuzzSettings): Record<string, string> {
  const { CC, CXX, CFLAGS = '', CXXFLAGS = '', LDFLAGS = '' } = process.env;
  const names = sanitizers.map((name) => (name === 'race' ? 'thread' : name));
  const fatal = sanitizers.includes('undefined') ? ' -fno-sanitize-recover=undefined' : '';
  const flags = `-fsanitize=${['fuzzer-no-link', ...names].join(',')}${fatal}`;
  return {
    ...(!CC && { CC: 'clang' }),
    ...(!CXX && { CXX: 'clang++' }),
    CFLAGS: `-g -O1 ${CFLAGS} ${flags}`,
    CXXFLAGS: `-g -O1 ${CXXFLAGS} ${flags}`,
    LDFLAGS: `${LDFLAGS} ${flags}`,
    LIB_FUZZING_ENGINE: '-fsanitize=fuzzer',
    // Clang adds these to every command line, so a build that reads none of the above is not silently left without them.
    CCC_OVERRIDE_OPTIONS: `# ${flags.replace(/\S+/g, '+$&')}`,
  };
}

/** Naming the frames of a crash takes longer than all else in a replay. The user's own options come later, and win. */
const runOptions = (): Record<string, string> =>
  Object.fromEntries(
    ['ASAN', 'UBSAN', 'MSAN', 'TSAN'].map((each) => {
      const own = process.env[`${each}_OPTIONS`] ?? '';
      // Suppressions match by those names.
      const isNamed = `${own}${process.env.LSAN_OPTIONS ?? ''}`.includes('suppressions');
      return [`${each}_OPTIONS`, `symbolize=${Number(isNamed)}:halt_on_error=1:${own}`];
    }),
  );

function crashOf({ status, output }: Result, input?: FuzzInput): Crash {
  const isHang = status === 'overran' || /ERROR: libFuzzer: (?:timeout|out-of-memory)/.test(output);
  return { what: isHang ? 'a hang, or too much memory' : describe(output), isHang, input, output };
}

function describe(output: string): string {
  const assertion = /Assertion (?:`(.*)' failed|failed: \((.*)\), function)/.exec(output);
  if (assertion) return `a failed assertion, ${snippet(assertion[1] ?? assertion[2] ?? '')}`;
  if (output.includes('ERROR: LeakSanitizer')) return 'a leak of memory';
  if (output.includes(': runtime error: ')) return 'undefined behaviour';
  const [, sanitizer, kind] = /SUMMARY: (\w+Sanitizer): ([\w-]+(?: race)?)/.exec(output) ?? [];
  return sanitizer && kind ? `${sanitizer}'s ${snippet(kind)}` : 'a crash';
}

/** A command that writes the input, since a comment can't hold a file. */
function show(bytes: Uint8Array, path: string): string {
  const escaped = [...bytes].map((byte, at) => {
    const character = String.fromCharCode(byte);
    const isPlain = /[ -~]/.test(character) && !/['%\\`]/.test(character) && !(at === 0 && character === '-');
    return isPlain ? character : `\\${byte.toString(8).padStart(3, '0')}`;
  });
  return `printf '${escaped.join('')}' > ${quoteForShell(path)}`;
}
