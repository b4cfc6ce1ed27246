import { BaselineError, NoTestsError } from '../../model/errors.js';
import type { CommandResult, Limits } from '../../model/harness.js';
import type { TestCommand } from '../../model/runner.js';
import { code } from '../../model/words.js';
import { type Job, timeLeft } from '../job.js';

const SHOWN_LINES = 60;
const SHOWN_CHARACTERS = 6_000;
const TIME_FACTOR = 3;
const TIME_MARGIN_MS = 3_000;
/** A build with nothing to do says little about one that has. */
const BUILD_MARGIN_MS = 600_000;
const MEMORY_FACTOR = 4;
const MEMORY_MARGIN_BYTES = 1.5 * 2 ** 30;

export const lastLines = (output: string): string =>
  output.trimEnd().split('\n').slice(-SHOWN_LINES).join('\n').slice(-SHOWN_CHARACTERS);

/** A run with no mutant has only the `time-limit`. */
export const baselineLimits = (job: Job): Limits => ({ timeMs: timeLeft(job), memoryBytes: Infinity });

/** How long a mutant may take over what took the original this long. */
export const allowanceFor = (durationMs: number): number => TIME_FACTOR * durationMs + TIME_MARGIN_MS;

export const limitsFrom = (control: CommandResult, job: Job): Limits => ({
  timeMs: Math.min(allowanceFor(control.testMs ?? control.durationMs), timeLeft(job)),
  buildTimeMs: Math.min(TIME_FACTOR * control.durationMs + BUILD_MARGIN_MS, timeLeft(job)),
  memoryBytes: MEMORY_FACTOR * control.peakBytes + MEMORY_MARGIN_BYTES,
});

export const noTests = (cause: string, output?: string): NoTestsError =>
  new NoTestsError({
    cause,
    remedy: 'Add a test, or set `test-command` to the command that runs your tests.',
    output: output && lastLines(output),
  });

export function requireTests(result: CommandResult, command: TestCommand, job: Job): void {
  if (job.language.readOutput(result.output) !== 'no-tests') return;
  throw noTests(`${code(command.command)} found no tests.`, result.output);
}

export function redTests(result: CommandResult, command: TestCommand): BaselineError {
  const output = lastLines(result.output);
  if (result.status === 'not-built') {
    return new BaselineError({
      cause: `The build fails before any mutation: ${code(command.build ?? '')}.`,
      remedy: 'Make the build pass, or set `test-command` to a command that needs none.',
      output,
    });
  }
  const isMissing = /: (command )?not found$|is not recognized as an internal/m.test(output);
  return new BaselineError({
    cause: `The tests fail before any mutation: ${code(command.command)}.`,
    remedy: isMissing
      ? "Install the project's dependencies first, or set `test-command` to a command that exists."
      : 'Make the tests pass, or set `test-command` to the command that runs them.',
    output,
  });
}
