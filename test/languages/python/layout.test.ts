import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { python } from '../../../src/languages/python/index.js';
import { pythonFor } from '../../../src/languages/python/project/interpreter.js';
import { testFilesOf } from '../../../src/languages/python/project/layout.js';
import { testArguments } from '../../../src/languages/python/project/test-command.js';
import { projectWith, type Files } from '../../support/repository.js';

const withFiles = (...paths: string[]) => projectWith(Object.fromEntries(paths.map((path) => [path, ''])));

beforeEach(() => {
  for (const name of ['VIRTUAL_ENV', 'UV_PROJECT_ENVIRONMENT', 'PYTHONPATH', 'PYTHONHASHSEED'])
    vi.stubEnv(name, undefined);
});
afterEach(() => void vi.unstubAllEnvs());

describe('files', () => {
  it.each([
    ['a/order_pb2.py', '', false],
    ['order_pb2_grpc.py', '', false],
    ['alembic/a.py', '', false],
    ['testing/a.py', '', false],
    ['a/setup.py', 'import setuptools', false],
    ['a/setup.py', '', true],
    ['a/testing/b.py', '', true],
    ['api_version.py', '', true],
    ['data_migrations/a.py', '', true],
    ['my_setup.py', '', true],
  ])('takes %s with %j for source: %s', (path, text, expected) => {
    expect(python.isSource({ path, text, encoding: 'utf8' })).toBe(expected);
  });

  it('finds tests by their names, and not in environments or build output', () => {
    const tests = [
      'a/cart_tests.py',
      'mybuild/test.py',
      'test/testcart.py',
      'tests/testcart.py',
      'tests_cart.py',
    ];
    const others = [
      'latest.py',
      'tests/testing.py',
      'tests/testutil.py',
      'test_a.pyc',
      'pyvenv.cfg',
      'e/pyvenv.cfg',
      'c/conda-meta/a',
    ];
    const hidden = ['.tox', 'build', 'a.egg', 'ab.egg-info', 'e', 'c'].map((folder) => `${folder}/test_a.py`);
    expect(
      testFilesOf(withFiles(...tests, ...others, ...hidden, 'a/a_test.py', 'a.b/test.py', 'builder/test.py')),
    ).toEqual([...tests, 'a/a_test.py', 'a.b/test.py', 'builder/test.py'].sort());
  });

  it.each([
    ...[
      'setup.py',
      'setup.cfg',
      'Pipfile',
      'manage.py',
      'pytest.ini',
      'pytest.toml',
      'tox.ini',
      'requirements.txt',
    ].map((name): [string[], string] => [[`a/${name}`, 'a/test_a.py'], 'a']),
    [['a/b/setup.py', 'a/b/c.py', 'a/setup.py', 'a/test_a.py'], 'a'],
    [['a/b/setup.py', 'a/b/__init__.py', 'a/b/test_a.py', 'a/setup.py'], 'a'],
    [['a/b/tests/test_a.py', 'a/setup.py'], 'a'],
    [['a/b/tests/test_a.py', 'a/b/__init__.py', 'a/test/a.txt'], 'a'],
    [['a/b/tests/a.txt', 'a/tests/test_a.py'], 'a'],
    [['a/b/test_a.py'], '.'],
  ])('finds the project among %j in %s', async (paths, folder) => {
    const start = withFiles(...paths);
    const [[{ directory }]] = await python.findProjects(['a/b/c.py'], start);
    expect(directory).toBe(join(start.root, folder));
  });
});

describe('the command', () => {
  const [PYTEST, UNITTEST] = ['-m pytest -x -q', '-m unittest discover -f -s .'];
  const DJANGO = 'manage.py test --noinput --failfast';

  it.each<[Files, string]>([
    [{ 'pytest.toml': '' }, PYTEST],
    [{ '.pytest.ini': '' }, PYTEST],
    [{ 'manage.py': '', 'pyproject.toml': '[a]\n[tool.pytest.ini_options]\nb = 1\n' }, PYTEST],
    [{ 'manage.py': '', 'tox.ini': '[pytest]\nb = 1\n[a]\n' }, PYTEST],
    [{ 'manage.py': '', 'setup.cfg': '[tool:pytest]\n' }, PYTEST],
    [
      {
        'manage.py': '',
        'pyproject.toml': '# [tool.pytest]',
        'tox.ini': '# [pytest]',
        'setup.cfg': '# [tool:pytest]',
      },
      DJANGO,
    ],
    [{ 'manage.py': '', 'pytest.ini': '' }, PYTEST],
    [{ 'manage.py': '', 'test_a.py': 'import pytest' }, DJANGO],
    [{ 'manage.py': '', 'conftest.py': '', 'test_a.py': 'import pytest' }, PYTEST],
    [{ 'test_a.py': 'if a:\n    from pytest import b' }, PYTEST],
    [{ 'test_a.py': 'async def test_a(): ...' }, PYTEST],
    [{ 'test_a.py': 'class TestCart: ...' }, PYTEST],
    [{ 'test_a.py': 'class Test(object): ...' }, PYTEST],
    [{ 'test_a.py': 'class Test(): ...' }, PYTEST],
    [
      {
        'test_a.py':
          '# import pytest\nclass TestA(Case):\n  class TestB: ...\n  def test_a(self): ...\ndef test_suite(): ...',
      },
      UNITTEST,
    ],
    [{ 'a/cart_test.py': 'import pytest' }, PYTEST],
    [{ 'test_cart.py': 'import pytest' }, PYTEST],
    [{ 'a/test_cart.py': '', 'a/b/__init__.py': '', 'a/b/test_b.py': '', 'a/__init__.py': '' }, UNITTEST],
    [{ 'a/b/__init__.py': '', 'a/b/test_b.py': '' }, '-m unittest -f a.b.test_b tests'],
    [{ 'src/a/test_b.py': '', 'src/__init__.py': '' }, '-m unittest -f src.a.test_b tests'],
    [{ 'src/test_b.py': '', 'a/src/bc/test_d.py': '' }, '-m unittest -f a.src.bc.test_d src.test_b tests'],
    [{ 'src/shop/test_b.py': '' }, '-m unittest -f shop.test_b tests'],
  ])('beside tests.py, runs %j with %s', (files, expected) => {
    expect(testArguments(projectWith({ 'tests.py': '', ...files })).join(' ')).toBe(expected);
  });

  it("heeds pytest's settings above the project", () => {
    const { root } = withFiles('pytest.ini', 'a/tests.py');
    expect(testArguments({ root, directory: join(root, 'a') }).join(' ')).toBe(PYTEST);
  });

  it('names the modules where discovery would start inside a package', () => {
    expect(testArguments(withFiles('a/b/__init__.py', 'a/b/test_c.py')).join(' ')).toBe(
      '-m unittest -f a.b.test_c',
    );
  });

  it.each([
    ['pytest -v', 'manage.py', '-m pytest -x -q -o python_files="a/test_b.py"'],
    ['py.test', 'a.py', '-m pytest -x -q -o python_files="a/test_b.py"'],
    ['python -m unittest', 'pytest.ini', '-m unittest -f a.test_b'],
    [undefined, 'manage.py', 'manage.py test --noinput --failfast a.test_b'],
  ])('runs one file of a project with the command %s and %s by %s', (command, path, expected) => {
    expect(testArguments({ ...withFiles(path), command }, ['a/test_b.py']).join(' ')).toBe(expected);
  });

  it.each(['pytest.ini', 'test_a.py'])(
    "starts the environment's interpreter for a project with %s",
    (path) => {
      const project = withFiles(path, 'venv/bin/python');
      expect(python.findTestCommand(project)).toEqual({
        command: `${join(project.root, 'venv/bin/python')} ${path === 'pytest.ini' ? PYTEST : UNITTEST}`,
        directory: project.directory,
      });
    },
  );

  it.each([
    ['no tests ran in 0.01s\n', 'no-tests'],
    ['a\n===== no tests ran in 0.01s =====\n\n', 'no-tests'],
    ['Ran 0 tests in 0.000s\n\nNO TESTS RAN', 'no-tests'],
    ['Ran 0 tests in 0.000s\n\nOK\n\nFound 0 test(s).\nSystem check identified no issues.\n', 'no-tests'],
    ['no tests ran in 0.01s\n1 passed in 0.2s\n', undefined],
    ['printed: no tests ran in 0.01s', undefined],
  ])('reads %j as %s', (output, expected) => {
    expect(python.readOutput(output)).toBe(expected);
  });

  it("compiles a file after a syntax error, with the project's Python if there is one", () => {
    vi.stubEnv('PATH', '');
    const project = withFiles('.venv/pyvenv.cfg', '.venv/bin/python');
    expect(python.syntaxCheck?.('a.py', 'E  IndentationError: a', project)).toMatch(
      /\.venv\/bin\/python -I -c .*compile\(open.* a\.py$/,
    );
    expect(python.syntaxCheck?.('a.py', 'E  ValueError: a', project)).toBeUndefined();
    expect(python.syntaxCheck?.('a.py', 'SyntaxError', withFiles('a.py'))).toBeUndefined();
  });
});

describe('the environment', () => {
  it.each<[string[], Record<string, string>, string]>([
    [['env', '.venv'], {}, '.venv'],
    [['.env'], {}, '.env'],
    [['.virtualenv'], {}, '.virtualenv'],
    [['.venv', 'own'], { UV_PROJECT_ENVIRONMENT: 'own' }, 'own'],
    [['.venv', 'env'], { VIRTUAL_ENV: 'env' }, 'env'],
    [['.venv', 'other'], { VIRTUAL_ENV: 'other' }, '.venv'],
    [['other'], { VIRTUAL_ENV: 'other' }, 'other'],
  ])('of %j with %j is %s', (folders, variables, expected) => {
    const project = withFiles(...folders.map((folder) => `${folder}/bin/python`));
    for (const [name, folder] of Object.entries(variables)) vi.stubEnv(name, join(project.root, folder));
    expect(pythonFor(project)).toBe(join(project.root, expected, 'bin/python'));
  });

  const project = { root: '/copy', directory: '/copy' };

  it("makes every process import the copy's code, and install nothing at home", () => {
    const home = withFiles('.venv/bin/python');
    const virtual = join(home.root, '.venv');
    vi.stubEnv('PATH', '/bin');
    expect(python.environment?.({ project, home, scratch: '/scratch' })).toEqual({
      PYTHONDONTWRITEBYTECODE: '1',
      PYTHONPYCACHEPREFIX: '',
      PYTHONHASHSEED: '0',
      PYTHONPATH: expect.stringMatching(/runtime.python.site$/),
      MUTAGATE_HOME: home.root,
      MUTAGATE_COPY: '/copy',
      MUTAGATE_IMPORT_ROOTS: '/copy',
      TOX_WORK_DIR: '/scratch/tox',
      VIRTUAL_ENV: virtual,
      UV_PROJECT_ENVIRONMENT: virtual,
      UV_NO_SYNC: '1',
      PATH: `${virtual}/bin${delimiter}/bin`,
    });
  });

  it("keeps the user's seed and path", () => {
    vi.stubEnv('PYTHONHASHSEED', '7');
    vi.stubEnv('PYTHONPATH', '/own');
    const variables = python.environment?.({ project, home: withFiles(), scratch: '' });
    expect(variables).toMatchObject({
      PYTHONHASHSEED: '7',
      PYTHONPATH: expect.stringMatching(/site.\/own$/),
    });
    expect(variables).not.toHaveProperty('VIRTUAL_ENV');
  });

  it.each<[Files, string[]]>([
    [{ 'src/a.py': '' }, ['src', '']],
    [{ 'src/__init__.py': '' }, ['']],
    [{ 'pyproject.toml': 'where  =  [  "lib"]' }, ['lib', '']],
    [{ 'pyproject.toml': 'packages = [{ include = "a", from="lib" }]' }, ['lib', '']],
    [{ 'setup.cfg': 'package_dir =\n    = lib' }, ['lib', '']],
    [{ 'setup.py': "package_dir={'': 'lib'}" }, ['lib', '']],
    [{ 'setup.cfg': 'name = lib' }, ['']],
  ])('imports the packages of %j from %j', (files, expected) => {
    const variables = python.environment?.({
      project,
      home: projectWith({ 'lib/a.py': '', ...files }),
      scratch: '',
    });
    expect(variables?.MUTAGATE_IMPORT_ROOTS.split(delimiter).map((each) => relative('/copy', each))).toEqual(
      expected,
    );
  });

  it('removes the bytecode of a copy, but for that of its linked packages', () => {
    const folders = ['.', 'a/b', '.github', 'my.git', 'node_modules/a', '.git'];
    const copy = withFiles('a/b.py', ...folders.map((folder) => `${folder}/__pycache__/a.pyc`));
    python.prepareCopy?.({ project: copy, home: copy, scratch: '' });
    expect(folders.filter((folder) => existsSync(join(copy.root, folder, '__pycache__')))).toEqual(
      folders.slice(-2),
    );
  });

  it('forgets the bytecode beside a file that is written, if there is any', () => {
    const { root } = withFiles('a.py', '__pycache__/a.pyc');
    python.forgetCompiled?.(join(root, 'a.py'));
    python.forgetCompiled?.(join(root, 'a.py'));
    expect(readdirSync(root)).toEqual(['a.py']);
  });
});
