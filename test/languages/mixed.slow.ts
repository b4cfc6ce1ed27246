import { expect, it } from 'vitest';
import { startPullRequest } from '../github/pull-request.js';
import { runJob } from '../support/github/workflow.mjs';
import { describeWith, testChange, verdictsOf } from '../support/languages.js';

const JAVASCRIPT = {
  'package.json': JSON.stringify({ type: 'module', scripts: { test: 'node --test' } }),
  'big.js': 'export const big = (n) => n > 10;\n',
  'big.test.js':
    "import assert from 'node:assert';\nimport { test } from 'node:test';\nimport { big } from './big.js';\ntest('big', () => assert(!big(10)));\n",
};
const SCRIPT = { 'tools/release.py': 'def is_late(days):\n    return days > 3\n' };

describeWith('Python and Go', 'python3 -m pytest --version && go version', () => {
  it('gives one pull request in three languages one review and one check', async () => {
    const { github, folder } = await startPullRequest({
      ...JAVASCRIPT,
      'big.test.js': JAVASCRIPT['big.test.js'].replace('big(10)', 'big(1)'),
      'api/pyproject.toml': '[project]\nname = "api"\nversion = "1"\n',
      'api/fee.py': 'def is_free(total):\n    return total >= 50\n',
      'api/test_fee.py': 'from fee import is_free\n\n\ndef test_is_free():\n    assert is_free(80)\n',
      'worker/go.mod': 'module worker\n\ngo 1.21\n',
      'worker/late.go': 'package worker\n\nfunc Late(days int) bool { return days > 3 }\n',
      'worker/late_test.go':
        'package worker\n\nimport "testing"\n\nfunc TestLate(t *testing.T) {\n\tif !Late(9) {\n\t\tt.Fail()\n\t}\n}\n',
    });
    const job = await runJob(github, folder, {
      inputs: { operators: 'boundary', suggest: false },
      install: () => undefined,
    });
    expect(job).toMatchObject({ exitCode: 1, outputs: { outcome: 'fail', survived: '3' } });
    expect(github.reviews).toHaveLength(1);
    expect(github.checks).toMatchObject([{ conclusion: 'failure' }]);
    expect(github.inlineComments.map(({ path }) => path).sort()).toEqual([
      'api/fee.py',
      'big.js',
      'worker/late.go',
    ]);
  });
});

it.for([[[]], [['--test-command', 'node --test']]])(
  'leaves a script with no tests out of a JavaScript project, given %j',
  async ([args]) => {
    const { exitCode, report } = await testChange({}, { ...JAVASCRIPT, ...SCRIPT }, [
      '--operators',
      'boundary',
      ...args,
    ]);
    expect(exitCode).toBe(0);
    expect(report().files['tools/release.py'].mutants).toMatchObject([{ status: 'Ignored' }]);
    expect(report().mutagate).toMatchObject({
      score: 100,
      notices: [expect.stringContaining('No Python tests are set up here')],
    });
  },
);

it('does not pass a project of another language that has no tests', async () => {
  const { exitCode, report } = await testChange({}, SCRIPT, ['--operators', 'boundary']);
  expect(exitCode).toBe(3);
  expect(verdictsOf(report())).toEqual({ 'boundary: > → >=': 'Pending' });
});

it('loads no grammar for JavaScript', async () => {
  const hook = `const { readFileSync: read } = (fs = require('fs'));
    fs.readFileSync = (path, ...rest) => (/wasm/.test(path) && console.error('GRAMMAR'), read(path, ...rest));
    require('module').syncBuiltinESMExports();`;
  const loads = async (files) => {
    const run = await testChange({ '.hook.cjs': hook }, files, ['--operators', 'boundary'], {
      NODE_OPTIONS: '--require ./.hook.cjs',
    });
    return run.stderr.includes('GRAMMAR');
  };
  expect([await loads(JAVASCRIPT), await loads(SCRIPT)]).toEqual([false, true]);
});

it('stops with a diagnosis when the build rejects any edit', async () => {
  const source = 'exports.f = (a, b, c) => a + b + c + a + b + c + a;\n';
  const check = `process.exit(require('fs').readFileSync('f.js', 'utf8') === ${JSON.stringify(source)} ? 0 : (console.log('f.js(1,1): error TS1005: checksum'), 1));`;
  const { exitCode, stderr } = await testChange({ 'test/check.cjs': check }, { 'f.js': source }, [
    '--test-command',
    'node test/check.cjs',
  ]);
  expect(exitCode).toBe(3);
  expect(stderr).toContain('5 mutants in a row did not build');
});
