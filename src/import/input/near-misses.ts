import { UserError } from '../../model/errors.js';
import type { Input } from './input.js';

const DUMP = 'Run `cosmic-ray dump session.sqlite > results.jsonl`, and import that file.';
const JUNIT =
  'Run `mutmut junitxml --untested-policy error --suspicious-policy error > mutmut.xml`, and import that file.';
const PIT_XML = 'Run PIT with `-DoutputFormats=XML`, and import `mutations.xml`.';
const OUTCOMES = 'Import the `mutants.out` folder, or its `outcomes.json`.';
const JSON_LOG =
  "Import Infection's `json` log (`logs.json` in `infection.json5`), or go-mutesting's `report.json`.";

/** What a user may take for a result: a mark in its text, what it is, and how to get the real one. */
const NEAR_MISSES: [RegExp, string, string][] = [
  [/^SQLite format 3\0[^]*\bwork_items\b/, "is Cosmic Ray's SQLite session", DUMP],
  [/^SQLite format 3\0[^]*\bMutant\b/, "is mutmut 2's SQLite cache", JUNIT],
  [/^SQLite format 3\0/, 'is a SQLite database', `${DUMP} For mutmut 2: ${JUNIT}`],
  // eslint-disable-next-line no-control-regex
  [/^(?:PK\x03\x04|\x1f\x8b)/, 'is an archive', 'Unpack it, and import the folder.'],
  [/^.{0,3}\0[^\0]\0[^\0]\0/s, 'is UTF-16 that is cut short or has no byte-order mark', 'Save it as UTF-8.'],
  [
    /^(?!\s*(?:[<{]|\[\s*[[{]))[^]{1,2000}?\n(?:<\?xml |<testsuite|\[?\{\s*")/,
    'has other text before its JSON or XML',
    "Remove that text, such as a script runner's banner or a warning.",
  ],
  [/"mutagate":\s*\{|content="Mutagate"/, "is Mutagate's own report", 'Give it to `mutagate merge`.'],
  [
    /"no_tests":|"tests_by_mangled_function_name":/,
    "holds only mutmut's totals and timings",
    'Import the whole `mutants` folder.',
  ],
  [/"totalMutantsCount":/, 'holds only totals', JSON_LOG],
  [/"escaped_count":|^Escaped mutants:/m, 'lists no killed mutants, so gives no score', JSON_LOG],
  [
    /^The mutation score is /m,
    "is go-mutesting's console output",
    'Import the `report.json` that the forks of avito-tech and jonbaldie write.',
  ],
  [/^\[job-id\] |^total jobs: \d|<title>Cosmic Ray/m, 'is a report of Cosmic Ray for people to read', DUMP],
  [/^To apply a mutant on disk:/m, "is mutmut 2's list of survivors, which has no killed mutants", JUNIT],
  [/,org\.pitest\./, "is PIT's CSV report, which does not describe its mutants", PIT_XML],
  [/Pit Test Coverage Report|pitest\.org/, "is PIT's HTML report", PIT_XML],
  [/"genre":/, "is cargo-mutants' list of mutants, which has no outcomes", OUTCOMES],
  [/^(?:\w+ +)?\S+\.rs:\d+:(?:\d+:)? (?:replace|delete) /m, "is one of cargo-mutants' lists", OUTCOMES],
  [
    /"childResults":/i,
    'is from a Stryker.NET older than the report schema',
    'Update Stryker.NET, and run it again.',
  ],
  [
    /<testsuites?\b/,
    'is a JUnit report of tests, not of mutants',
    'Import the output of `mutmut junitxml` or `cr-xml`.',
  ],
];

export const TOOLS = 'Stryker, PIT, Infection, mutmut, Cosmic Ray, go-mutesting or cargo-mutants';

/** Says what a file is that no reader takes. */
export function notAResult({ name, text }: Input): UserError {
  if (text.trim() === '') {
    return new UserError({
      cause: `${name} is empty.`,
      remedy:
        'Check that the tool ran to its end, and export its result again. `mutmut results` needs `--all true`.',
    });
  }
  const ends = text.length > 400_000 ? text.slice(0, 200_000) + text.slice(-200_000) : text;
  const [, what, remedy] = NEAR_MISSES.find(([mark]) => mark.test(ends)) ?? [];
  const kind = /^\s*[[{]/.test(text)
    ? 'is JSON, but not'
    : /^\s*</.test(text)
      ? 'is XML or HTML, but not'
      : 'is not';
  return new UserError({
    cause: `${name} ${what ?? `${kind} a result of ${TOOLS}`}.`,
    remedy: remedy ?? "Import the tool's own result file. Mutagate's docs/import.md says how to get each.",
  });
}
