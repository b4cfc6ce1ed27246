import { describeProblem } from '../model/errors.js';
import type { Cause } from '../model/finding.js';
import { allMutants, type Report, type ReportMutant } from '../model/report.js';
import type { Location } from '../model/source.js';
import { code, count } from '../model/words.js';
import { CAUSES } from './causes.js';
import { describeMutant, viewFindings, type FindingView } from './finding-view.js';
import { GENERATOR } from './generator.js';
import { messageText, relativeUri } from './sarif-text.js';

// GitHub code scanning keeps 5,000 results of a run, and 100 locations of a result.
const MOST_RESULTS = 5000;
const MOST_RELATED = 99;
const MOST_LINKS = 10;

const RULES = Object.keys(CAUSES) as Cause[];
const BACKGROUND = 'Mutagate made a small, deliberate bug here (a mutant), and no test failed.';

type Level = 'note' | 'warning' | 'error';

/** `report.sarif`: SARIF 2.1.0, with a rule for each cause and a result for each finding. */
export function renderSarif(report: Report): string {
  const { outcome, score, threshold } = report.mutagate;
  const views = viewFindings(report);
  const mutants = new Map(allMutants(report).map((mutant) => [mutant.id, mutant]));
  const run = {
    tool: { driver: { name: 'Mutagate', rules: RULES.map(rule) } },
    invocations: [
      {
        // Without this, a run that judged nothing would read as one that found nothing.
        executionSuccessful: outcome !== 'incomplete',
        toolExecutionNotifications: notifications(report, views.length - MOST_RESULTS),
      },
    ],
    columnKind: 'utf16CodeUnits',
    results: views.slice(0, MOST_RESULTS).map((view) => result(view, mutants)),
    properties: { outcome, score, threshold, ...GENERATOR },
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return `${JSON.stringify(log, null, 2)}\n`;
}

const levelOf = (cause: Cause): Level => (cause === 'likely-equivalent' ? 'note' : 'warning');

function rule(cause: Cause): object {
  const { label, meaning, advice } = CAUSES[cause];
  const help = [
    `${BACKGROUND} ${meaning}`,
    advice,
    'If it is not worth a test, put a comment above the line: `mutagate-ignore: <reason>`.',
  ].join('\n\n');
  return {
    id: cause,
    name: cause.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase()),
    shortDescription: { text: `Surviving mutant: ${label.toLowerCase()}` },
    fullDescription: { text: `${BACKGROUND} ${meaning}` },
    help: { text: help, markdown: help },
    defaultConfiguration: { level: levelOf(cause) },
    properties: { tags: ['mutation-testing', 'testability'] },
  };
}

function result(view: FindingView, mutants: ReadonlyMap<string, ReportMutant>): object {
  const { finding, mutant } = view;
  const related = view.others.slice(0, MOST_RELATED).flatMap(({ id }) => mutants.get(id) ?? []);
  return {
    ruleId: finding.cause,
    ruleIndex: RULES.indexOf(finding.cause),
    level: levelOf(finding.cause),
    message: { text: resultText(view) },
    locations: [place(finding.file, mutant.location)],
    relatedLocations: related.map((other, at) => ({
      id: at + 1,
      ...place(finding.file, other.location),
      message: { text: messageText(`The tests also pass if ${describeMutant(other)}.`) },
    })),
    // GitHub reads only this key. An id holds no line number, so an alert outlasts edits around it.
    partialFingerprints: { primaryLocationLineHash: `${finding.id}:1` },
    properties: { finding: finding.id, operator: mutant.mutatorName },
  };
}

function resultText({ headline, finding, others }: FindingView): string {
  // GitHub shows a related location only where the message links to it.
  const links = others.slice(0, MOST_LINKS).map(({ line }, at) => `[line ${line}](${at + 1})`);
  if (others.length > links.length) links.push(`and ${others.length - links.length} more`);
  const [test] = finding.tests;
  return [
    `${messageText(headline)} ${messageText(finding.hint)}`.trim(),
    links.length > 0 && `Related changes that also go unnoticed: ${links.join(', ')}.`,
    test && messageText(`The run's \`killing-tests.patch\` has a verified test for ${code(test.file)}.`),
  ]
    .filter(Boolean)
    .join('\n');
}

const place = (file: string, { start, end }: Location): object => ({
  physicalLocation: {
    artifactLocation: { uri: relativeUri(file), uriBaseId: '%SRCROOT%' },
    region: { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column },
  },
});

function notifications({ mutagate }: Report, leftOut: number): object[] {
  const { outcome, problem, reason, skippedFiles, notices } = mutagate;
  const note = (level: Level, text: string): object => ({ level, message: { text: messageText(text) } });
  return [
    ...(outcome === 'incomplete' ? [note('error', problem ? describeProblem(problem) : reason)] : []),
    ...(leftOut > 0 ? [note('warning', `${count(leftOut, 'more finding')}: see \`report.json\`.`)] : []),
    ...skippedFiles.map((skipped) =>
      note('warning', `${code(skipped.file)} was not mutated: ${skipped.reason}`),
    ),
    ...notices.map((notice) => note('note', notice)),
  ];
}
