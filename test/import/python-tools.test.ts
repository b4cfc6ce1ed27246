import { describe, expect, it } from 'vitest';
import { filesIn } from './recorded.js';
import { place, read, readIn } from './support.js';

const TEXT = 'def f(a):\n    return a + 1\n';
const DIFF = '@@ -2 +2 @@\n-    return a + 1\n+    return a - 1\n';
const EDIT = { original: '+', replacement: '-' };
const LINE = { original: 'return a + 1' };
const verdict = (status: string, reason?: string) => ({
  status,
  reason: reason && expect.stringContaining(reason),
});

describe('mutmut 2', () => {
  const report = (inner: string, attributes = 'file="a.py" line="2"') =>
    read(
      `<testsuites><testsuite name="mutmut"><testcase ${attributes}>${inner}</testcase></testsuite></testsuites>`,
    );

  it.each([
    ['', verdict('Killed'), LINE],
    [`<failure message="bad_survived">${DIFF}</failure>`, verdict('Survived'), EDIT],
    ['<error message="bad_timeout"/>', verdict('Timeout'), LINE],
    ['<error message="ok_suspicious"/>', verdict('RuntimeError', 'much longer'), LINE],
    ['<error message="untested"/>', verdict('Pending'), LINE],
    ['<skipped message="skipped"/>', verdict('Ignored', 'skipped'), LINE],
    ['<error type="error"/>', verdict('RuntimeError', 'unknown'), LINE],
  ])('reads %j', (inner, expected, edit) => {
    const [mutant] = place(report(inner), TEXT);
    expect(mutant).toMatchObject(edit);
    expect(mutant.verdict).toEqual(expected);
  });

  it('warns of what its file hides, and notices another line', () => {
    expect(report('')).toMatchObject({ tool: 'mutmut', notices: [expect.stringContaining('as killed')] });
    expect(() => place(report('<system-out>    return a</system-out>'), TEXT)).toThrow('line 2 differs');
  });

  it.each(['line="2"', 'file="a.py"'])('refuses a test case with only %s', (attributes) => {
    expect(() => report('', attributes)).toThrow('its test case number 1 has no file or line');
  });
});

describe('mutmut 3', () => {
  const KEY = 'shop.a.x_f__mutmut_1';
  const meta = (code: number | null = 0, more = {}, key = KEY) =>
    JSON.stringify({ exit_code_by_key: { [key]: code }, ...more });
  const GENERATED =
    TEXT + TEXT.replace('f(', 'x_f__mutmut_orig(') + TEXT.replace('f(', 'x_f__mutmut_1(').replace('+', '-');
  const FOLDER = { 'mutants/src/shop/a.py.meta': meta(), 'mutants/src/shop/a.py': GENERATED };

  it.each([
    [[1, 3], verdict('Killed')],
    [[0], { status: 'Survived', reachedFrom: [] }],
    [[5, 33], verdict('NoCoverage')],
    [[36, 24, -24, 152, 255], verdict('Timeout')],
    [[37], verdict('CompileError', 'type checker')],
    [[34], verdict('Ignored', 'skipped')],
    [[-11, -9], verdict('RuntimeError', 'crashed')],
    [[null, 2], verdict('Pending')],
    [[35, 99], verdict('RuntimeError', 'suspicious')],
  ])('reads the exit codes %j', (codes, expected) => {
    for (const code of codes) expect(place(read(meta(code)), TEXT)[0].verdict).toEqual(expected);
  });

  it('takes the edit from the generated code, and the path from the place of that', () => {
    const [result] = readIn(FOLDER, 'mutants');
    expect(result).toMatchObject({
      tool: 'mutmut',
      files: [{ paths: ['src/shop/a.py'], showsAllCode: true }],
    });
    expect(result.path.startsWith(result.project!)).toBe(true);
    expect(place(result, TEXT)).toMatchObject([{ ...EDIT, key: KEY, definition: 'f' }]);
    expect(place(result, `# New.\n${TEXT}`)).toMatchObject([EDIT]);
    expect(() => place(result, `${TEXT}\nb = 1\n`)).toThrow('line 4 differs');
    expect(() => place(result, `b = 1\n${TEXT}`)).toThrow('line 1 differs');
    expect(() => place(result, TEXT.replace('+', '-'))).toThrow('`f` differs');
    expect(() => place(result, TEXT.replace('f(', 'g('))).toThrow('`f` is not in it');
  });

  it.each([
    ['mutants/other.py', TEXT],
    ['elsewhere/shop/a.py', TEXT],
  ])('goes by the module for %s, and points to `mutmut show`', (path, code) => {
    const [result] = readIn({ [`${path}.meta`]: meta(), [path]: code }, `${path}.meta`);
    expect(result.files).toMatchObject([{ paths: ['shop/a.py', 'shop/a/__init__.py'], showsAllCode: false }]);
    const advice = {
      description: 'mutmut changes `f`',
      hint: expect.stringContaining(`\`mutmut show ${KEY}\``),
      gap: 'assertion',
    };
    expect(place(result, TEXT)).toMatchObject([
      { original: 'def f(a):', somewhereIn: { start: 0, end: 26 }, advice },
    ]);
  });

  it('takes the place that newer versions keep, if it is in the function', () => {
    const at = (...range: number[]) =>
      place(read(meta(0, { source_span_by_key: { [KEY]: range } })), `a = 1\n${TEXT}b = 1`);
    expect(at(3, 11, 3, 16)).toMatchObject([
      { advice: { description: 'mutmut changes `a + 1`', gap: 'assertion' }, original: 'a + 1' },
    ]);
    expect(at(2, 0, 2, 3)).toMatchObject([{ original: 'def' }]);
    expect(() => at(1, 0, 1, 1)).toThrow('line 1 differs');
    expect(() => at(4, 0, 4, 1)).toThrow('line 4 differs');
  });

  it('tells a function from a method of its name, and finds a nested class', () => {
    const text = `${TEXT}class A:\n  class B:\n    def f(self):\n      pass\n`;
    expect(place(read(meta()), text)).toMatchObject([{ original: 'def f(a):' }]);
    expect(place(read(meta(0, {}, 'a.xǁBǁf__mutmut_12')), text)).toMatchObject([
      { original: 'def f(self):', definition: 'B.f' },
    ]);
  });

  it('reads a file with no mutants, and refuses a name that is none', () => {
    expect(read({ exit_code_by_key: {} })).toEqual({ tool: 'mutmut', files: [] });
    expect(() => read(meta(0, {}, 'a.f'))).toThrow('`a.f` is not the name of a mutant');
  });

  it('reads the printed list alone, if that has the kills', () => {
    const reading = read(`Results\n  \x1b[1m${KEY}\x1b[0m: no tests \r\nshop.a.x_f__mutmut_10: killed `);
    expect(reading).toMatchObject({
      tool: 'mutmut',
      notices: [expect.stringContaining('gives no lines')],
      files: [{ size: 2 }],
    });
    expect(place(reading, TEXT).map(({ verdict }) => verdict.status)).toEqual(['NoCoverage', 'Killed']);
    expect(() => read(`${KEY}: survived\n`)).toThrow(
      /lists no killed mutant.*\nTo fix: Import the `mutants` folder/,
    );
    expect(() => read(`${KEY}: killed\n${KEY}: surv`)).toThrow('it ends in the middle of a line');
  });

  it('loses no line to a byte-order mark that joining two files has left before it', () => {
    const reading = read(`shop.a.x_f__mutmut_2: killed\n\uFEFF    ${KEY}: survived\n`);
    expect(place(reading, TEXT).map(({ verdict }) => verdict.status)).toEqual(['Killed', 'Survived']);
  });

  it('fills the list in from the folder of the same run', () => {
    const listing = (status: string, files: object = FOLDER) =>
      readIn({ ...files, 'mutants/stats.json': '{}', 'a/list': `${KEY}: ${status}\n` }, 'a/list')[0];
    expect(listing('survived').tool).toBe('mutmut');
    expect(place(listing('survived'), TEXT)).toMatchObject([EDIT]);
    expect(listing('killed', {}).notices).toHaveLength(1);
    expect(() => listing('killed')).toThrow(
      /different runs: they disagree on `shop.a.x_f.*\nTo fix: Import the folder/,
    );
  });
});

describe("Cosmic Ray's dump", () => {
  const mutation = { module_path: 'a.py', operator_name: 'Add_Sub', start_pos: [2, 13], end_pos: [2, 14] };
  const job = { job_id: 'j', mutations: [mutation] };
  const normal = (test_outcome?: string, output?: string) => ({
    worker_outcome: 'normal',
    test_outcome,
    output,
  });

  it.each([
    [null, verdict('Pending')],
    [normal('survived', 'timeout'), verdict('Survived')],
    [normal('TestOutcome.KILLED'), verdict('Killed')],
    [normal('killed', 'timeout'), verdict('Timeout')],
    [normal('incompetent'), verdict('RuntimeError', 'could not run')],
    [normal(), verdict('RuntimeError', '`none`')],
    [{ worker_outcome: 'exception', test_outcome: 'killed' }, verdict('RuntimeError', 'raised')],
    [{ worker_outcome: 'abnormal' }, verdict('RuntimeError', 'crashed')],
    [{ worker_outcome: 'WorkerOutcome.NO_TEST' }, verdict('RuntimeError', 'could not make')],
    [{ worker_outcome: 'skipped' }, verdict('Ignored', 'filters')],
  ])('reads the outcome %j', (outcome, expected) => {
    expect(place(read([job, outcome]), TEXT)).toEqual([
      { span: { start: 23, end: 24 }, original: '+', key: 'j', operator: 'Add_Sub', verdict: expected },
    ]);
  });

  it('may be one list, and have the jobs of older versions', () => {
    const reading = read([
      [
        { job_id: 'j', ...mutation },
        { ...normal('killed'), diff: DIFF },
      ],
    ]);
    expect(reading?.tool).toBe('Cosmic Ray');
    expect(place(reading, TEXT)).toMatchObject([EDIT]);
    expect(() => read([[job, null], [{}]])).toThrow('its entry number 2 is not a job');
  });
});

describe("Cosmic Ray's XML", () => {
  const testCase = (inner = '') =>
    `<testcase><mutation classname="j" file="a.py" line="2"/>${inner}</testcase>`;
  const report = (totals: string, ...cases: string[]) =>
    read(`<testsuite ${totals}>${cases.join('')}</testsuite>`);

  it('has its kills worked out from the totals', () => {
    const reading = report(
      'skips="0" errors="1" failures="3" tests="5"',
      testCase(`<failure>@@ -1 +1 @@\n-a test's output\n--- mutation diff ---\n${DIFF}</failure>`),
      testCase('<error/>'),
      testCase('<failure>Traceback (last):\n File "cosmic_ray/testing.py"</failure>'),
      '<testcase file="a.py" line="2"/>',
      testCase(),
    );
    expect(place(reading, TEXT)).toMatchObject([
      { ...EDIT, key: 'j', verdict: { status: 'Survived' } },
      { ...LINE, verdict: verdict('RuntimeError', 'raised') },
      { verdict: verdict('RuntimeError', 'could not run') },
      { verdict: { status: 'Killed' } },
      { verdict: { status: 'Pending' } },
    ]);
  });

  it.each([
    [
      'skips="1" errors="1" tests="1"',
      testCase(),
      /has 2 skipped or crashed mutants.*\nTo fix: Run `cosmic-ray dump/,
    ],
    ['skips="0" tests="2"', testCase(), 'its totals are not those'],
    ['skips="0" tests="1" failures="2"', testCase(), 'its totals are not those'],
    [
      'skips="0" tests="1" failures="1"',
      '<testcase line="2"/>',
      'its test case number 1 has no file or line',
    ],
    ['skips="0" tests="1"', '<testcase file="a.py"/>', 'has no file or line'],
  ])('is refused with %s and %s', (totals, inner, message) => {
    expect(() => report(totals, inner)).toThrow(message);
  });
});

it.each([
  ['mutmut-3', 'results.txt'],
  ['cosmic-ray', 'results.jsonl'],
])('refuses an export of %s that was appended to another', (tool, name) => {
  const text = filesIn('recorded', tool)[name];
  expect(read(text)?.files).toHaveLength(1);
  expect(() => read(text + text)).toThrow('twice, as if it held two exports');
});
