import { join } from 'node:path';
import { expect, it } from 'vitest';
import { python } from '../../../src/languages/python/index.js';
import { projectWith, type Files } from '../../support/repository.js';

function planFor(files: Files, folder = '.') {
  const { root } = projectWith(files);
  return python.ci.plan({ root, directory: join(root, folder) }, new Set(Object.keys(files)));
}

const pip = (wanted: string) => `python -m pip install ${wanted}`;

it.each<[Files, string | undefined]>([
  [{ 'poetry.lock': '' }, 'pipx install poetry\npoetry install --all-extras --no-interaction'],
  [{ 'pdm.lock': '' }, 'pipx install pdm\npdm install --group :all'],
  [{ 'Pipfile.lock': '' }, 'pipx install pipenv\npipenv sync --dev'],
  [{ 'setup.py': '' }, pip('-e .')],
  [{ 'pyproject.toml': '[tool.poetry]' }, pip('-e .')],
  [{ 'setup.py': 'extras_require={\n  "docs": [], "test"  : [] }' }, pip("-e '.[test]'")],
  [{ 'setup.py': "extras_require={'dev': []}" }, pip("-e '.[dev]'")],
  [{ 'setup.cfg': '[metadata]\n[options.extras_require]\ndev = a\ntesting = b' }, pip("-e '.[testing]'")],
  [
    { 'pyproject.toml': '[project]\n[project.optional-dependencies]\na = ["b"]\ntests = []\n[c]\ntest = 1' },
    pip("-e '.[tests]'"),
  ],
  [{ 'pyproject.toml': '[dependency-groups]\ndev = []' }, `${pip('--upgrade pip')}\n${pip('--group dev')}`],
  [
    { 'test-requirements.txt': '', 'requirements/base.txt': '' },
    pip('-r requirements/base.txt -r test-requirements.txt'),
  ],
  [{ 'docs/requirements.txt': '', 'requirements.txt.bak': 'pytest', 'requirements-docs.txt': '' }, undefined],
  [{ 'pyproject.toml': '# [project]', 'setup.cfg': '# [metadata]' }, undefined],
  [{ 'conftest.py': '', 'a.py': '' }, pip('pytest')],
  [{ 'requirements-ci.in': 'pytest' }, pip('pytest')],
  [{ 'test_a.py': '', 'test_b.py': 'def test_b(): ...' }, pip('pytest')],
  [{ 'test_a.py': '', 'old-tox.ini': 'pytest', 'Pipfile.bak': 'pytest' }, undefined],
])('installs %j', async (files, run) => {
  expect((await planFor(files)).steps.slice(1)).toEqual(run === undefined ? [] : [{ run }]);
});

it('guesses the version, and says so', async () => {
  expect(await planFor({ 'a/requirements.txt': '', 'requirements.txt': '', 'poetry.lock': '' }, 'a')).toEqual(
    {
      summary: 'pip, and the latest Python',
      steps: [
        { uses: 'actions/setup-python@v6', with: { 'python-version': '3.x' } },
        { run: pip('-r requirements.txt'), 'working-directory': 'a' },
      ],
      reads: ['a/requirements.txt'],
      hasTests: false,
      advice: [expect.stringContaining('`.python-version`')],
    },
  );
});

it("takes the version and uv's lockfile from the workspace above", async () => {
  expect(await planFor({ '.python-version': '', 'uv.lock': '', 'a/test_a.py': '' }, 'a')).toMatchObject({
    summary: 'uv, and Python from `.python-version`',
    steps: [{ with: { 'python-version-file': '.python-version' } }, { 'working-directory': 'a' }],
    reads: ['.python-version', 'uv.lock'],
    hasTests: true,
    advice: [],
  });
});

it.each([
  ['', ['pyproject.toml', 'a.py'], true],
  ['', ['pyproject.toml', 'a.txt'], false],
  ['', ['requirements.txt', 'a.py'], false],
  ['', ['requirements.txt', 'a.py', 'test_a.py'], true],
  ['a', ['a/setup.cfg', 'ab/c.py'], false],
  ['a/tests', ['a/tests/setup.py'], false],
  ['test', ['test/setup.py'], false],
  ['latest', ['latest/setup.py'], true],
  ['testbed', ['testbed/setup.py'], true],
])('takes %j with %j for a project: %s', (folder, paths, expected) => {
  expect(python.ci.isProject?.(folder, new Set(paths))).toBe(expected);
});
