import type { Cause, KillingTest } from '../../model/finding.js';
import { count } from '../../model/words.js';
import type { FindingView } from '../finding-view.js';
import { splitAtDifference } from '../line-difference.js';
import { blocks, indent, printable, printableLines, type Style } from './style.js';

const MARGIN = 2;
const MOST_OTHERS = 3;

const CAUSES: Record<Cause, string> = {
  'not-covered': 'not covered',
  'missed-edge-case': 'missed edge case',
  'weak-assertion': 'weak assertion',
  'likely-equivalent': 'likely equivalent',
  timing: 'timing',
  'state-dependent': 'depends on state',
};

export function findingLines(view: FindingView, style: Style): string[] {
  const { finding } = view;
  const { bold, dim, yellow } = style.paint;
  const place = bold(`${style.path(finding.file)}:${finding.line}`);
  const body = blocks(
    style.prose(view.headline, MARGIN),
    indent(diffLines(view, style)),
    [...style.prose(finding.hint, MARGIN), ...reachedFrom(view, style)],
    finding.cause === 'likely-equivalent' && finding.ignoreComment
      ? indent([printable(finding.ignoreComment)])
      : [],
    ...finding.tests.map((test) => testLines(test, style)),
    otherLines(view, style),
  );
  return [
    `${yellow('●')} ${place}  ${dim(`${CAUSES[finding.cause]} · ${printable(finding.id)}`)}`,
    ...indent(body),
  ];
}

function diffLines({ before, after, quoted }: FindingView, { paint }: Style): string[] {
  if (quoted) return quoted.map(printable);
  const [old, mutated] = [before.map(printable), after.map(printable)];
  const paired = old.length === 1 && mutated.length === 1;
  const stress = (line: string, other = ''): string => {
    if (!paired) return line;
    const [same, differing, sameAgain] = splitAtDifference(line, other);
    return same + (differing && paint.inverse(differing)) + sameAgain;
  };
  return [
    ...old.map((line) => paint.red(`- ${stress(line, mutated[0])}`)),
    ...mutated.map((line) => paint.green(`+ ${stress(line, old[0])}`)),
  ];
}

function reachedFrom({ finding, testFiles: [nearest, ...more] }: FindingView, style: Style): string[] {
  if (nearest === undefined || finding.tests.length > 0) return [];
  const others = more.length > 0 ? ` and ${count(more.length, 'other file')}` : '';
  return [style.paint.dim(`Reached from ${style.path(nearest)}${others}.`)];
}

const testLines = ({ file, code }: KillingTest, style: Style): string[] => [
  `${style.paint.green('✔')} Verified test for ${style.path(file)}:`,
  '',
  ...indent(printableLines(code)),
];

function otherLines({ others }: FindingView, style: Style): string[] {
  if (others.length === 0) return [];
  const { dim } = style.paint;
  const shown = others.slice(0, others.length > MOST_OTHERS + 1 ? MOST_OTHERS : undefined);
  const rest = others.length - shown.length;
  return [
    dim('Also unnoticed:'),
    ...indent(
      shown.flatMap(({ line, description }) => style.item(dim(`line ${line}:`), description, 2 * MARGIN)),
    ),
    ...(rest > 0 ? indent([dim(`and ${rest} more`)]) : []),
  ];
}
