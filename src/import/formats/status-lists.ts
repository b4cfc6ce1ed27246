import * as z from 'zod/mini';
import type { Verdict } from '../../model/mutant.js';
import type { TextEdit } from '../../model/source.js';
import { count } from '../../model/words.js';
import { damaged, type Input } from '../input/input.js';
import { isRecord, shaped } from '../input/json.js';
import { filesOf, verdictFor, type Reading } from '../result.js';
import { editTo } from '../source/edits.js';
import type { Source } from '../source/source.js';
import { editFromDiff } from '../source/unified-diff.js';
import { editFromReprint } from './infection-edit.js';

const SHARED: Record<string, Verdict> = {
  killed: { status: 'Killed' },
  escaped: { status: 'Survived' },
  timeouted: { status: 'Timeout' },
  uncovered: { status: 'NoCoverage' },
  notCovered: { status: 'NoCoverage' },
};
const INFECTION: Record<string, Verdict> = {
  ...SHARED,
  escaped: { status: 'Survived', reachedFrom: [] },
  killedByStaticAnalysis: { status: 'Killed', reason: 'Static analysis rejects it.' },
  errored: { status: 'Killed', reason: 'It ends the tests with a fatal error.' },
  syntaxErrors: { status: 'CompileError', reason: 'It is not valid PHP.' },
  ignored: { status: 'Ignored', reason: "Infection's settings leave it out." },
};
const GO_MUTESTING: Record<string, Verdict> = {
  ...SHARED,
  skipped: { status: 'CompileError', reason: 'The compiler rejects it.' },
  errored: {
    status: 'RuntimeError',
    reason: 'The test command ended with a code that go-mutesting does not know.',
  },
};

const text = z.nullish(z.string());
const ENTRY = z.object({
  mutator: z.object({
    mutatorName: z.string(),
    originalFilePath: z.string(),
    originalStartLine: z.int(),
    originalSourceCode: text,
    mutatedSourceCode: text,
    // Where a `//line` directive names another place, this is the real one.
    location: z.nullish(z.object({ physical: z.object({ filename: z.string(), line: z.int() }) })),
  }),
  diff: text,
});
type Entry = z.infer<typeof ENTRY>;

/** Infection's JSON log, and go-mutesting's copy of its layout: totals, and a list for each status. */
export function readStatusLists(json: Record<string, unknown>, input: Input): Reading | undefined {
  const { stats, sources } = json;
  if (!isRecord(stats) || !('escaped' in json)) return undefined;
  const lists = Object.entries(json).filter(
    ([name, list]) =>
      Array.isArray(list) && (name in SHARED || list.some((entry) => isRecord(entry) && 'mutator' in entry)),
  );
  const entries = Object.entries(
    shaped(z.record(z.string(), z.array(ENTRY)), Object.fromEntries(lists), input),
  ).flatMap(([list, own]) => own.map((entry) => ({ ...entry, list })));
  const isGo = entries[0] ? pathOf(entries[0]).endsWith('.go') : !('uncovered' in json);
  const tool = isGo ? 'go-mutesting' : 'Infection';

  for (const list of ['killed', 'escaped']) {
    const [total, listed] = [stats[`${list}Count`], entries.filter((entry) => entry.list === list).length];
    if (typeof total === 'number' && total > listed) {
      throw damaged(input, `it counts ${count(total, `${list} mutant`)}, but lists ${listed}`);
    }
  }
  const unlisted = Number(stats.totalMutantsCount) - entries.length;
  return {
    tool,
    notices:
      unlisted > 0
        ? [
            `${tool} counts ${count(unlisted, 'mutant')} that ${input.name} does not list, such as skipped ones. The score leaves them out.`,
          ]
        : [],
    files: filesOf(entries, pathOf, (entry, source) => {
      const { mutatorName: operator, originalStartLine, location } = entry.mutator;
      const seen = isRecord(sources) ? sources[entry.mutator.originalFilePath] : undefined;
      const edit = isGo ? goEdit(entry, source, seen) : phpEdit(entry, source);
      const place = edit ?? { span: source.mutatedLine(location?.physical.line ?? originalStartLine) };
      return { ...place, operator, verdict: verdictFor(entry.list, isGo ? GO_MUTESTING : INFECTION) };
    }),
  };
}

const pathOf = ({ mutator }: Entry): string =>
  mutator.location?.physical.filename ?? mutator.originalFilePath;

function goEdit({ mutator, diff }: Entry, source: Source, seen: unknown): TextEdit | undefined {
  const original = mutator.originalSourceCode || seen;
  if (typeof original === 'string') source.expect(original);
  const { mutatedSourceCode: mutated } = mutator;
  const whole = { start: 0, end: source.text.length };
  return editFromDiff(source, diff ?? '') ?? (mutated ? editTo(source, whole, mutated) : undefined);
}

function phpEdit({ mutator }: Entry, source: Source): TextEdit | undefined {
  const { originalSourceCode: original, mutatedSourceCode: mutated, originalStartLine: line } = mutator;
  if (!original || !mutated) return undefined;
  const isVerbatim = source.withLineEndings(original).trimEnd() === source.text.trimEnd();
  if (!isVerbatim) return editFromReprint(source, original, mutated, line);
  return editTo(source, { start: 0, end: source.text.trimEnd().length }, mutated.trimEnd());
}
