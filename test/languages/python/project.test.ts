import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { python } from '../../../src/languages/python/index.js';
import { pythonFor } from '../../../src/languages/python/project/interpreter.js';
import { testArguments } from '../../../src/languages/python/project/test-command.js';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';
import { Repository, temporaryFolder, type Files } from '../../support/repository.js';

const CASE = 'class T(unittest.TestCase): ...\n';

function projectOf(files: Files) {
  const { root } = new Repository(temporaryFolder()).write(files);
  return { root, directory: root };
}

describe('detection', () => {
  it.each<[Files, string]>([
    [{ 'tests/test_a.py': 'def test_a(): ...' }, '-m pytest -x -q'],
    [{ 'tests.py': 'def test_a(): ...' }, '-m pytest -x -q tests.py'],
    [{ 'test_a.py': CASE, 'pytest.ini': '' }, '-m pytest -x -q'],
    [{ 'tests/test_a.py': CASE }, '-m unittest discover -f -s tests'],
    [{ 'tests/test_a.py': CASE, 'tests/__init__.py': '' }, '-m unittest discover -f -s .'],
    [{ 'src/a/a_test.py': CASE }, '-m unittest -f a.a_test'],
    [{ 'manage.py': '', 'a/tests.py': CASE }, 'manage.py test --noinput --failfast'],
  ])('runs %j with %s', (files, expected) => {
    expect(testArguments(projectOf(files)).join(' ')).toBe(expected);
  });

  it('finds the nearest project that has tests, and the environment above it', async () => {
    const start = projectOf({
      'api/pyproject.toml': '',
      'api/tests/test_a.py': '',
      'api/a/b.py': '',
      '.venv/bin/python': '',
    });
    const [[project = start] = []] = await python.findProjects(['api/a/b.py'], start);
    expect(project.directory).toBe(join(start.root, 'api'));
    expect(pythonFor(project)).toBe(join(start.root, '.venv/bin/python'));
  });

  it('has no command where there are no tests', () => {
    expect(python.findTestCommand(projectOf({ 'a.py': '' }))).toBeUndefined();
  });
});

describe('the workflow', () => {
  it.each<[Files, string]>([
    [{ 'pyproject.toml': '', 'uv.lock': '' }, 'pipx install uv\nuv sync --locked --all-extras'],
    [
      { 'pyproject.toml': '[project]\n[project.optional-dependencies]\ntest = ["pytest"]\n' },
      "python -m pip install -e '.[test]' pytest",
    ],
    [{ 'requirements.txt': 'django\n' }, 'python -m pip install -r requirements.txt'],
  ])('installs %j', async (files, run) => {
    const { steps } = await python.ci.plan(projectOf(files), new Set(Object.keys(files)));
    expect(steps.at(-1)?.run).toBe(run);
  });

  it('has no steps for the tools of a JavaScript project', () => {
    expect(python.ci.isProject?.('', new Set(['package.json', 'pyproject.toml', 'docs/conf.py']))).toBe(
      false,
    );
  });
});

describeWith('pytest', 'python3 -m pytest --version', () => {
  it('finds a gap with no settings', async () => {
    const { report, repository } = await testChange(
      {
        'pyproject.toml': '[project]\nname = "shop"\n',
        'tests/test_fee.py': `from shop.fee import fee

class TestFee:
    def test_small(self):
        assert fee(10) == 5

    def test_large(self):
        assert fee(90) == 0
`,
      },
      {
        'src/shop/fee.py':
          'def fee(total):\n    return 0 if total >= 50 else 5\n\ndef tip(total):\n    return total * 2\n',
      },
      ['--no-suggest'],
    );
    expect(report().mutagate.runner).toBe('pytest');
    expect(verdictsOf(report())).toMatchObject({
      'boundary: >= → >': 'Survived',
      'condition: total >= 50 → False': 'Killed',
      'arithmetic: * → /': 'NoCoverage',
    });
    const names = report().testFiles?.['tests/test_fee.py']?.tests.map(({ name }) => name);
    expect(names?.sort()).toEqual(['TestFee > test_large', 'TestFee > test_small']);
    expect(
      repository
        .git('status', '--short', '--ignored')
        .replace(/.*\.mutagate.*\n?/, '')
        .trim(),
    ).toBe('?? src/');
  });
});
