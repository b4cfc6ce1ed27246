import type { KillingTest } from '../../model/finding.js';
import { CONFIG_FILE } from '../../model/settings.js';
import { count, snippet } from '../../model/words.js';
import type { FindingView, OtherSurvivor } from '../finding-view.js';
import { byteLength, fenced, fit, folded, literal, paragraphs, prose } from './text.js';

const MOST_TESTS = 3;
const MOST_NAMED_TESTS = 5;
const LARGEST_TEST = 6000;
const ROOM_FOR_OTHERS = 2000;

/**
 * One finding: the consequence, the change, the missing test, and the other ways out.
 * It holds no line number and no commit, so that it stays the same after a rebase.
 */
export function renderFinding(view: FindingView): string {
  const tests = view.finding.tests
    .filter((test) => byteLength(test.code) <= LARGEST_TEST)
    .slice(0, MOST_TESTS);
  return paragraphs(
    `**${prose(view.headline)}**`,
    renderChange(view),
    [prose(view.finding.hint), whereToTest(view, tests)].filter(Boolean).join(' '),
    ...renderTests(tests),
    moreTests(view.finding.tests.length - tests.length),
    isNeedless(view) ? fenced(view.finding.ignoreComment ?? '', languageOf(view.finding.file)) : undefined,
    renderOthers(view),
    renderReach(view),
    `<sub>${[verification(view, tests), waysOut(view)].filter(Boolean).join('<br>')}</sub>`,
  );
}

const isNeedless = ({ finding }: FindingView): boolean =>
  finding.cause === 'likely-equivalent' && finding.ignoreComment !== undefined;

const renderChange = ({ before, after, quoted, finding }: FindingView): string =>
  quoted
    ? fenced(quoted.join('\n'), languageOf(finding.file))
    : fenced([...before.map((line) => `- ${line}`), ...after.map((line) => `+ ${line}`)].join('\n'), 'diff');

function whereToTest(view: FindingView, tests: KillingTest[]): string | undefined {
  const { finding, testFiles } = view;
  if (isNeedless(view)) return 'To do that, put this above the line:';
  if (tests[0]?.input !== undefined) return `\`mutagate apply\` adds it as ${literal(tests[0].file)}:`;
  if (tests[0]) {
    const one = tests.length === 1;
    const check = one
      ? 'If the expected value is right, add this'
      : 'If the expected values are right, add these';
    const isNew = /^--- \/dev\/null$/m.test(tests[0].patch);
    return `${check} to ${isNew ? 'a new file, ' : ''}${literal(tests[0].file)}:`;
  }
  const [nearest, ...more] = testFiles;
  if (nearest === undefined || finding.cause === 'likely-equivalent') return undefined;
  const others = more.length > 0 ? ` and ${count(more.length, 'other file')}` : '';
  return `The tests that run this line are in ${literal(nearest)}${others}.`;
}

function renderTests(tests: KillingTest[]): string[] {
  return [...new Set(tests.map(({ file }) => file))].flatMap((file, at) => {
    const block = fenced(joinTests(tests.filter((test) => test.file === file)), languageOf(file));
    return at === 0 ? block : [`And to ${literal(file)}:`, block];
  });
}

/** Each test may open with a paragraph of imports. Pasted twice, an import would be an error. */
function joinTests(tests: KillingTest[]): string {
  const parts = tests.map(
    ({ code }) => /^(?:((?:.+\n)+)\n(?=\S))?([^]*)$/.exec(code.replace(/\r\n/g, '\n')) ?? [],
  );
  const imports = new Set(parts.flatMap(([, opening = '']) => opening.split(/^(?=\w)/m)));
  return paragraphs([...imports].join('').trimEnd(), ...parts.map(([, , body = '']) => body.trimEnd()));
}

function moreTests(hidden: number): string | undefined {
  if (hidden === 0) return undefined;
  return `The run's \`killing-tests.patch\` holds ${count(hidden, 'verified test')} not shown here.`;
}

/** GitHub knows languages by their extensions. A short one can never be `suggestion`. */
const languageOf = (file: string): string => /\.(?:[cm](?=[jt]s$))?([a-z]{1,5})$/.exec(file)?.[1] ?? '';

function renderOthers({ mutant, others }: FindingView): string | undefined {
  if (others.length === 0) return undefined;
  const entry = ({ description, line }: OtherSurvivor): string => {
    const distance = line - mutant.location.start.line;
    const place = `${count(Math.abs(distance), 'line')} ${distance < 0 ? 'above' : 'below'}`;
    return `- ${prose(description)}${distance === 0 ? '' : ` (${place})`}`;
  };
  const list = fit(others.map(entry), ROOM_FOR_OTHERS, '\n', (n) => `…and ${n} more.`);
  return folded(
    `${count(others.length, 'related change')} also ${others.length === 1 ? 'goes' : 'go'} unnoticed`,
    list,
  );
}

function renderReach({ reachedBy }: FindingView): string | undefined {
  if (reachedBy.length === 0) return undefined;
  const entries = reachedBy
    .slice(0, MOST_NAMED_TESTS)
    .map(({ file, name }) => `- ${literal(file)}: ${prose(snippet(name.split(' > ').at(-1) ?? ''))}`);
  const more = reachedBy.length > entries.length ? [`- and ${reachedBy.length - entries.length} more`] : [];
  return folded(
    reachedBy.length === 1 ? 'The test that runs this line' : 'The tests that run this line',
    [...entries, ...more].join('\n'),
  );
}

/** Claims only the kills that were seen. */
function verification({ mutant, others }: FindingView, tests: KillingTest[]): string | undefined {
  if (tests.length === 0) return undefined;
  const kills = new Set(tests.flatMap((test) => test.kills));
  const related = others.filter(({ id }) => kills.has(id)).length;
  const share = related === others.length ? '' : `${related} of `;
  const relatedChanges =
    others.length === 1 ? 'the related one' : `${share}the ${others.length} related ones`;
  const verified =
    tests.length === 1 ? 'Verified: passes on your code, fails' : 'Verified: they pass on your code, fail';
  if (kills.has(mutant.id))
    return `${verified} with this change${related > 0 ? ` and ${relatedChanges}` : ''}.`;
  return related > 0 ? `${verified} not with this change but with ${relatedChanges}.` : undefined;
}

function waysOut(view: FindingView): string {
  const { finding } = view;
  if (finding.importedFrom !== undefined) {
    const entry = literal(`- id: ${finding.id}`);
    return `Found by ${prose(finding.importedFrom)}. Not worth a test? Put ${entry} under \`ignore:\` in ${literal(CONFIG_FILE)}.`;
  }
  const reproduce = `Reproduce: ${literal(`mutagate run --only ${finding.id}`)}.`;
  if (finding.ignoreComment === undefined || isNeedless(view)) return reproduce;
  return `${reproduce} Not worth a test? Put ${literal(finding.ignoreComment)} above the line.`;
}
