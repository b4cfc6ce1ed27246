import { dirname, join } from 'node:path';
import * as z from 'zod/mini';
import { BaselineError } from '../../model/errors.js';
import type { Verdict } from '../../model/mutant.js';
import { snippet } from '../../model/words.js';
import { shortName } from '../advice/hints.js';
import { readCompanion, type Input } from '../input/input.js';
import { parseJson, shaped } from '../input/json.js';
import { filesOf, verdictFor, type Placed, type Reading } from '../result.js';
import { differsAt } from '../source/misfit.js';
import type { Source } from '../source/source.js';
import { editFromDiff } from '../source/unified-diff.js';

const STATUSES: Record<string, Verdict> = {
  CaughtMutant: { status: 'Killed' },
  MissedMutant: { status: 'Survived' },
  Timeout: { status: 'Timeout' },
  Unviable: { status: 'CompileError', reason: 'The compiler rejects it.' },
  // With `--check`, a mutant is built and not tested.
  Success: { status: 'Pending' },
  Failure: { status: 'RuntimeError', reason: 'cargo-mutants could not tell how it ended.' },
};

const position = z.object({ line: z.int(), column: z.int() });
const span = z.object({ start: position, end: position });
const MUTANT = z.object({
  name: z.nullish(z.string()),
  file: z.string(),
  function: z.nullish(z.union([z.string(), z.object({ function_name: z.string(), span: z.nullish(span) })])),
  // Early versions give only the function's line.
  span: z.nullish(span),
  line: z.nullish(z.int()),
  replacement: z.string(),
  genre: z.nullish(z.string()),
  diff: z.nullish(z.string()),
});
const OUTCOMES = z.object({
  outcomes: z.array(
    z.object({
      scenario: z.union([z.string(), z.object({ Mutant: MUTANT })]),
      summary: z.string(),
      diff_path: z.nullish(z.string()),
    }),
  ),
});
type Mutant = z.infer<typeof MUTANT>;

const keyOf = ({ file, span, line, replacement }: Mutant): string =>
  JSON.stringify([file, span ?? line, replacement]);

/** `mutants.out/outcomes.json`, with the diffs and the list of mutants beside it, if they are there. */
export function readCargoMutants(json: Record<string, unknown>, input: Input): Reading | undefined {
  if (!Array.isArray(json.outcomes) || !('total_mutants' in json || 'missed' in json)) return undefined;
  const { outcomes } = shaped(OUTCOMES, json, input);
  if (outcomes.some(({ scenario, summary }) => typeof scenario === 'string' && summary !== 'Success')) {
    throw new BaselineError({
      cause: `${input.name} says that the build or the tests fail before any mutation.`,
      remedy: 'Make `cargo test` pass, and run cargo-mutants again.',
    });
  }
  const folder = dirname(input.path);
  const tested = outcomes.flatMap(({ scenario, summary, diff_path: diffPath }) => {
    if (typeof scenario === 'string') return [];
    const diff = diffPath ? readCompanion(folder, join(folder, diffPath))?.text : undefined;
    return { ...scenario.Mutant, diff, verdict: verdictFor(summary, STATUSES) };
  });
  const done = new Set(tested.map(keyOf));
  const left = plannedIn(json, input).filter((mutant) => !done.has(keyOf(mutant)));
  const all = [...tested, ...left.map((mutant) => ({ ...mutant, verdict: { status: 'Pending' as const } }))];
  return {
    tool: 'cargo-mutants',
    files: filesOf(
      all,
      ({ file }) => file,
      (mutant, source) => ({ ...place(mutant, source), verdict: mutant.verdict }),
    ),
  };
}

/** The file is written anew after each mutant, so that of a run that was stopped looks whole. */
function plannedIn(json: Record<string, unknown>, input: Input): Mutant[] {
  if (typeof json.end_time === 'string') return [];
  const folder = dirname(input.path);
  const list = readCompanion(folder, join(folder, 'mutants.json'));
  if (list) return shaped(z.array(MUTANT), parseJson(list)[0], list);
  if (json.end_time !== null) return [];
  throw new BaselineError({
    cause: `${input.name} is from a run that did not finish.`,
    remedy:
      'Let cargo-mutants finish, or import the whole `mutants.out` folder, which lists the untested mutants.',
  });
}

function place(mutant: Mutant, source: Source): Omit<Placed, 'verdict'> {
  const { replacement, function: owner } = mutant;
  const operator = mutant.genre ?? 'FnValue';
  const name = typeof owner === 'string' ? owner : owner?.function_name;
  const definition = name?.replace(/<impl .* for (.*)>/, '$1').replaceAll('::', '.');
  const body = definition !== undefined &&
    operator === 'FnValue' && {
      description: `the body of ${shortName(definition)} becomes ${snippet(replacement)}`,
      hint: `Check what ${shortName(definition)} returns or changes.`,
      gap: 'assertion' as const,
    };
  if (!mutant.span)
    return { span: source.mutatedLine(mutant.line ?? 0), operator, definition, advice: body || undefined };

  const span = { start: source.offsetOf(mutant.span.start), end: source.offsetOf(mutant.span.end) };
  // Only for its check of the lines around: the diff also holds a comment that cargo-mutants adds.
  editFromDiff(source, mutant.diff ?? '');
  if (!fits(mutant, source, source.slice(span))) throw differsAt(mutant.span.start.line);
  return {
    span,
    replacement,
    operator,
    definition,
    advice: body ? { ...body, bypasses: [span] } : undefined,
  };
}

function fits({ name, genre, function: owner }: Mutant, source: Source, old: string): boolean {
  if (old === '' || old !== old.trim()) return false;
  if (genre?.endsWith('Operator') && (/[\w\s]/.test(old) || name?.includes(` ${old} `) === false))
    return false;
  if (typeof owner === 'string' || !owner?.span) return true;
  const whole = source.text.slice(source.offsetOf(owner.span.start), source.offsetOf(owner.span.end));
  return whole.endsWith('}') && whole.includes(owner.function_name.split('::').at(-1) ?? '');
}
