import * as z from 'zod/mini';
import type { TestRef, Verdict } from '../../model/mutant.js';
import type { Position, Span } from '../../model/source.js';
import { snippet } from '../../model/words.js';
import { cutShort, damaged, type Input } from '../input/input.js';
import { endOfValue, isRecord, shaped } from '../input/json.js';
import { verdictFor, type Placed, type Reading, type ResultFile } from '../result.js';
import { mask } from '../source/mask.js';
import type { Source } from '../source/source.js';

const STATUSES: Record<string, Verdict> = {
  Killed: { status: 'Killed' },
  Survived: { status: 'Survived' },
  NoCoverage: { status: 'NoCoverage' },
  Timeout: { status: 'Timeout' },
  TimedOut: { status: 'Timeout' },
  CompileError: { status: 'CompileError', reason: 'The compiler rejects it.' },
  BuildError: { status: 'CompileError', reason: 'The compiler rejects it.' },
  RuntimeError: { status: 'RuntimeError', reason: 'The test runner failed on it.' },
  Ignored: { status: 'Ignored', reason: "The tool's settings leave it out." },
  Skipped: { status: 'Ignored', reason: "The tool's settings leave it out." },
  Pending: { status: 'Pending' },
  NotRun: { status: 'Pending' },
};

const text = z.nullish(z.string());
const id = z.union([z.string(), z.number()]);
const position = z.object({ line: z.int(), column: z.int() });
const MUTANT = z.object({
  mutatorName: z.string(),
  replacement: text,
  description: text,
  location: z.object({ start: position, end: position }),
  status: z.string(),
  statusReason: text,
  coveredBy: z.nullish(z.array(id)),
  killedBy: z.nullish(z.array(id)),
});
const FILE = z.object({ source: z.string(), language: text, mutants: z.array(MUTANT) });
const REPORT = z.object({
  projectRoot: text,
  framework: z.nullish(z.object({ name: text })),
  files: z.record(z.string(), FILE),
  testFiles: z.nullish(
    z.record(z.string(), z.object({ tests: z.array(z.object({ id, name: z.string() })) })),
  ),
});
type Mutant = z.infer<typeof MUTANT>;

/** Older reports don't name their tool. */
const TOOL_BY_EXTENSION: [RegExp, string][] = [
  [/\.cs$/, 'Stryker.NET'],
  [/\.scala$/, 'Stryker4s'],
  [/\.php$/, 'Infection'],
  [/\.(?:java|kt)$/, 'PIT'],
  [/\.(?:[cm]?[jt]sx?|vue|svelte)$/, 'StrykerJS'],
];

/** The mutation-testing-report-schema, in any version and from any tool. */
export function readStryker(json: Record<string, unknown>, input: Input): Reading | undefined {
  if (!isRecord(json.files) || 'mutagate' in json) return undefined;
  const hasMutants = Object.values(json.files).some((file) => isRecord(file) && 'mutants' in file);
  if (!hasMutants && !('schemaVersion' in json && 'thresholds' in json)) return undefined;

  const { files, testFiles, framework, projectRoot } = shaped(REPORT, json, input);
  const [somePath = ''] = Object.keys(files);
  const named = framework?.name?.replace(/[^\w .-]/g, '').slice(0, 40);
  const tool = named || (TOOL_BY_EXTENSION.find(([pattern]) => pattern.test(somePath))?.[1] ?? 'Stryker');
  const tests = new Map(
    Object.entries(testFiles ?? {}).flatMap(([file, { tests }]) =>
      tests.map(({ id, name }): [string, TestRef] => [String(id), { file, name }]),
    ),
  );
  return {
    tool,
    files: Object.entries(files).map(([path, file]): ResultFile => ({
      paths: [path],
      root: projectRoot ?? undefined,
      size: file.mutants.length,
      showsAllCode: true,
      place(source) {
        source.expect(file.source);
        return file.mutants.map((mutant) => {
          const span = spanOf(mutant, source, tool === 'StrykerJS' && file.source.startsWith('\uFEFF'));
          if (!span)
            throw damaged(
              input,
              `a mutant lies outside ${snippet(path)}, on line ${mutant.location.start.line}`,
            );
          const operator = mutant.mutatorName;
          return { ...editOf(mutant, span, source, tool), operator, verdict: verdictOf(mutant, tests) };
        });
      },
    })),
  };
}

function spanOf({ location }: Mutant, { lines }: Source, countsByteOrderMark: boolean): Span | undefined {
  const offset = ({ line, column }: Position): number => {
    const before = column - 1 - (line === 1 && countsByteOrderMark ? 1 : 0);
    return lines.lineStart(line) + Math.max(0, Math.min(before, lines.lineText(line).length));
  };
  if (location.start.line < 1 || location.start.line > lines.lineCount) return undefined;
  const start = offset(location.start);
  return { start, end: Math.max(start, offset(location.end)) };
}

function editOf(
  mutant: Mutant,
  span: Span,
  source: Source,
  tool: string,
): Pick<Placed, 'span' | 'replacement'> {
  const { replacement: given, location } = mutant;
  // Infection gives the first line's new text for a mutant of many lines, and PIT's plugin gives no text.
  const isUnsure =
    /^infection/i.test(tool) && (location.start.line !== location.end.line || given?.includes('\n'));
  if (typeof given !== 'string' || isUnsure || /^pit/i.test(tool)) return { span };
  const replacement = source.withLineEndings(given);
  return {
    span,
    replacement: needsParentheses(source, span, replacement) ? `(${replacement})` : replacement,
  };
}

/** Stryker swaps a node, so `a && b && c` becomes `(a || b) && c`, but it prints only `a || b`. */
function needsParentheses(source: Source, span: Span, replacement: string): boolean {
  const before = source.text
    .slice(Math.max(0, span.start - 80), span.start)
    .trimEnd()
    .slice(-2);
  const after = source.text
    .slice(span.end, span.end + 80)
    .trimStart()
    .slice(0, 2);
  const neighbours = [before, after].filter((text) => text === '&&' || text === '??');
  if (neighbours.length === 0) return false;
  let outermost = mask(replacement, source.language);
  for (let last = ''; last !== outermost;)
    [last, outermost] = [outermost, outermost.replace(/\([^()]*\)/g, '')];
  return outermost.includes('||') || (outermost.includes('&&') && neighbours.includes('??'));
}

function verdictOf(mutant: Mutant, tests: ReadonlyMap<string, TestRef>): Verdict {
  const { status, reason } = verdictFor(mutant.status, STATUSES);
  const coveredBy = mutant.coveredBy?.flatMap((id) => tests.get(String(id)) ?? []);
  const own = Object.hasOwn(STATUSES, mutant.status) ? mutant.statusReason?.trim().slice(0, 500) : undefined;
  return {
    status,
    reason: reason && (own || reason),
    coveredBy: coveredBy?.length === mutant.coveredBy?.length ? coveredBy : undefined,
    killedBy: tests.get(String(mutant.killedBy?.[0])),
  };
}

/** The report in a page or a script for the standard viewer. */
export function embeddedReport(input: Input): Input | undefined {
  const { text } = input;
  const opening = /(?:\bapp|-app['"]\))\.report = (?=\{\s*")/.exec(text);
  if (!opening) return undefined;
  const start = opening.index + opening[0].length;
  const end = endOfValue(text, start);
  if (end === undefined) throw cutShort(input, 'in the middle of its JSON');
  // Each `<` ends a string there, so that none can end the script.
  return { ...input, text: text.slice(start, end).replaceAll('<"+"', '<') };
}
