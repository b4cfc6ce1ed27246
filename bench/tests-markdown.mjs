// Writes the results of `--tests` as Markdown.
import { machineLine, section, tableOf } from './markdown.mjs';

/**
 * @typedef {import('./tests-row.mjs').TestsRow} TestsRow
 * @typedef {import('./tests-row.mjs').Yield} Yield
 */

/** @type {[title: string, cell: (figures: Yield) => string | number][]} */
const columns = [
  ['Survivors', ({ survivors }) => survivors],
  ['Findings', ({ findings }) => findings],
  [
    'Survivors per finding',
    ({ survivors, findings }) => (findings ? (survivors / findings).toFixed(1) : '–'),
  ],
  ['With a verified test', ({ withTest }) => withTest],
  ['Share', ({ withTest, findings }) => (findings ? `${Math.round((100 * withTest) / findings)}%` : '–')],
  ['Likely equivalent', ({ likelyEquivalent }) => likelyEquivalent],
  ['Search s', ({ searchSeconds }) => searchSeconds.toFixed(1)],
  ['Budget s', ({ budgetSeconds }) => budgetSeconds.toFixed(1)],
];

/** @param {Yield[]} all At least one. @returns {Yield} */
const sum = (all) =>
  all.reduce((a, b) => ({
    survivors: a.survivors + b.survivors,
    findings: a.findings + b.findings,
    withTest: a.withTest + b.withTest,
    likelyEquivalent: a.likelyEquivalent + b.likelyEquivalent,
    searchSeconds: a.searchSeconds + b.searchSeconds,
    budgetSeconds: a.budgetSeconds + b.budgetSeconds,
  }));

/** @param {string} title @param {Yield} [figures] */
const cells = (title, figures) => [title, ...columns.map(([, cell]) => (figures ? cell(figures) : 'failed'))];

/** @param {TestsRow} row */
function checkLine({ name, checked }) {
  if (!checked) return [];
  const { tests, alone, passed, claims, confirmed, claimedMutants, killedAfterwards } = checked;
  if (tests === 0) return `- ${name}: no tests.`;
  return [
    `- ${name}: ${alone} of ${tests} tests tried alone, of which ${passed} pass on the original;`,
    `${confirmed} of ${claims} claimed kills confirmed.`,
    `With all tests added, Mutagate kills ${killedAfterwards} of ${claimedMutants} claimed mutants.`,
  ].join(' ');
}

/** @param {TestsRow[]} rows @param {import('./markdown.mjs').Machine} machine */
export function testsMarkdown(rows, machine) {
  const measured = rows.filter(({ figures }) => figures);
  const repeats = measured.filter(({ partOf }) => measured.some(({ name }) => name === partOf));
  const counted = measured.flatMap((row) => (!repeats.includes(row) && row.figures) || []);
  const body = [
    ...rows.map(({ name, change, figures }) => cells(`${name} ${change}`, figures)),
    ...(counted.length > 0 ? [cells('Total', sum(counted))] : []),
  ];
  const notes = repeats.map(
    ({ name, partOf }) => `- The total leaves out ${name}, whose mutants ${partOf} has.`,
  );
  const failures = rows.flatMap(({ name, failures }) =>
    failures.map((failure) => `- ${name}: ${failure.replace(/\s+/g, ' ')}`),
  );
  return [
    tableOf(['Subject', ...columns.map(([title]) => title)], body),
    [...notes, machineLine(machine)].join('\n'),
    ...section('Tests held against plain runs', rows.flatMap(checkLine)),
    ...section('Failures', failures),
  ].join('\n\n');
}
