import { UserError } from '../../model/errors.js';
import { count } from '../../model/words.js';
import { damaged, type Input } from '../input/input.js';
import type { Element } from '../input/xml.js';
import { filesOf, verdictFor, type Reading } from '../result.js';
import { editFromDiff } from '../source/unified-diff.js';
import { COSMIC_RAY, OUTCOMES } from './cosmic-ray-dump.js';

const DIFF_MARK = '--- mutation diff ---';

/** What `cr-xml` prints. It marks survivors and errors only, so the rest is worked out from its totals. */
export function readCosmicRayXml(suite: Element, input: Input): Reading | undefined {
  const cases = suite.children('testcase');
  if (suite.attribute('skips') === undefined || suite.attribute('name') !== undefined) return undefined;
  const total = (name: string): number => Number(suite.attribute(name) ?? 0);
  const marked = cases.map(markOf);
  const countOf = (status: string): number => marked.filter((mark) => mark === status).length;

  const hidden = total('skips') + total('errors') - countOf('exception');
  if (hidden > 0) {
    throw new UserError({
      cause: `${input.name} has ${count(hidden, 'skipped or crashed mutant')}, which \`cr-xml\` writes just as it writes killed ones.`,
      remedy: 'Run `cosmic-ray dump session.sqlite > results.jsonl`, and import that file.',
    });
  }
  // `failures` counts the finished jobs that did not survive, and the unfinished ones come last.
  const finished = total('failures') + countOf('survived');
  if (total('tests') !== cases.length || !(finished <= cases.length))
    throw damaged(input, 'its totals are not those of its test cases');

  const jobs = cases.map((element, at) => {
    // In older versions, the test case itself has these attributes.
    const mutation = element.child('mutation') ?? element;
    const [path, line] = [mutation.attribute('file'), Number(mutation.attribute('line'))];
    if (path === undefined || !Number.isInteger(line))
      throw damaged(input, `its test case number ${at + 1} has no file or line`);
    const output = element.child('failure')?.text ?? '';
    const diff = output.slice(Math.max(0, output.lastIndexOf(DIFF_MARK)));
    const status = marked[at] ?? (at < finished ? 'killed' : 'pending');
    return { path, line, diff, key: mutation.attribute('classname'), verdict: verdictFor(status, OUTCOMES) };
  });
  return {
    tool: COSMIC_RAY,
    files: filesOf(
      jobs,
      ({ path }) => path,
      ({ line, diff, key, verdict }, source) => ({
        ...(editFromDiff(source, diff) ?? { span: source.mutatedLine(line) }),
        key,
        verdict,
      }),
    ),
  };
}

function markOf(element: Element): string | undefined {
  if (element.child('error')) return 'exception';
  const output = element.child('failure')?.text;
  if (output === undefined) return undefined;
  // A test command that could not start is called a survivor too.
  return /^Traceback .*\n.*cosmic_ray[\\/]testing\.py/.test(output) ? 'incompetent' : 'survived';
}
