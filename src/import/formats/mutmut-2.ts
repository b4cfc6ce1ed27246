import type { Verdict } from '../../model/mutant.js';
import { damaged, type Input } from '../input/input.js';
import type { Element } from '../input/xml.js';
import { filesOf, verdictFor, type Reading } from '../result.js';
import { differsAt } from '../source/misfit.js';
import { editFromDiff } from '../source/unified-diff.js';

const STATUSES: Record<string, Verdict> = {
  ok_killed: { status: 'Killed' },
  bad_survived: { status: 'Survived' },
  bad_timeout: { status: 'Timeout' },
  ok_suspicious: {
    status: 'RuntimeError',
    reason: 'mutmut calls it suspicious: the tests took much longer.',
  },
  untested: { status: 'Pending' },
  skipped: { status: 'Ignored', reason: 'mutmut skipped it.' },
};

const BLIND_SPOT =
  "mutmut 2's JUnit file shows skipped mutants as killed. So it does untested and suspicious ones, unless it is written with `--untested-policy error --suspicious-policy error`.";

/** What `mutmut junitxml` prints. */
export function readMutmutJunit(root: Element, input: Input): Reading | undefined {
  const suites = root.children('testsuite').filter((suite) => suite.attribute('name') === 'mutmut');
  if (suites.length === 0) return undefined;
  const cases = suites
    .flatMap((suite) => suite.children('testcase'))
    .map((element, at) => {
      const [path, line] = [element.attribute('file'), Number(element.attribute('line'))];
      if (path === undefined || !Number.isInteger(line))
        throw damaged(input, `its test case number ${at + 1} has no file or line`);
      const mark = element.child('failure') ?? element.child('error') ?? element.child('skipped');
      const verdict = verdictFor(mark ? (mark.attribute('message') ?? '') : 'ok_killed', STATUSES);
      return { path, line, verdict, diff: mark?.text ?? '', seen: element.child('system-out')?.text };
    });
  return {
    tool: 'mutmut',
    notices: [BLIND_SPOT],
    files: filesOf(
      cases,
      ({ path }) => path,
      ({ line, verdict, diff, seen }, source) => {
        if (seen !== undefined && !source.hasLine(line, seen)) throw differsAt(line);
        return { ...(editFromDiff(source, diff) ?? { span: source.mutatedLine(line) }), verdict };
      },
    ),
  };
}
