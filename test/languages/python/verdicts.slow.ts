import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { Report } from '../../../src/model/report.js';
import { mutagate } from '../../support/cli.js';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';
import { Repository, temporaryFolder } from '../../support/repository.js';

const only = (operators: string) => ['--no-suggest', '--workers', '1', '--operators', operators];

/** Each line with a mutant, which is its only one, and the mutant's status. */
function byLine({ files }: Report) {
  return Object.values(files).flatMap(({ source, mutants }) =>
    mutants.map(({ location, status }) => ({
      line: source.split('\n')[location.start.line - 1] ?? '',
      status,
    })),
  );
}

const TRAPS = `import functools, sys
LIMIT = 6 * 2  # Killed
SPARE = 6 * 3  # Survived
if sys.platform == "plan9":
    SPARE = 6 * 4  # Ignored
settings = {}

def default(n=4 * 2):  # Killed
    return n

def doubled(f):
    def wrapper():
        return f() * 2  # Killed
    return wrapper

@doubled
def three():
    return 3

def at_collection(n):
    return n * 5  # Survived

@functools.lru_cache
def cached():
    return 7 * 2  # Killed

def for_fixture():
    return [8 * 2]  # Killed

def configure():
    settings["rate"] = 9 * 2  # Killed

def remember():
    settings["seen"] = 3

def recall():
    if "seen" in settings:
        return settings["seen"] * 2  # Killed
    return 6

def needy():
    return settings["seen"] * 3  # Survived

def in_child():
    return 10 * 2  # Killed

def in_thread():
    return 11 * 2  # Killed

def documented():
    """
    >>> documented()
    24
    """
    return 12 * 2  # Killed

def count_down(n):
    while n:
        n = n % 1  # Timeout
    return n

def slot():
    return 1 * 1  # Survived

def unused():
    return 13 * 2  # NoCoverage
`;

const TRAP_TESTS = `import subprocess, sys, time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
import pytest
import traps

def test_limit(): assert traps.LIMIT == 12
def test_default(): assert traps.default() == 8
def test_decorator(): assert traps.three() == 6

@pytest.mark.parametrize("expected", [traps.at_collection(10)], ids=["same"])
def test_collected(expected): assert traps.at_collection(10) == expected

def test_fills_cache(): traps.cached()
def test_reads_cache(): assert traps.cached() == 14

@pytest.fixture(scope="session")
def shared(): return traps.for_fixture()
def test_makes_fixture(shared): pass
def test_reads_fixture(shared): assert shared == [16]

def test_configures(): traps.configure()
def test_reads_settings(): assert traps.settings["rate"] == 18
def test_remembers(): traps.remember()
def test_recalls(): assert traps.recall() == 6
def test_needs_an_earlier_one(): traps.needy()

def test_child():
    code = "import traps; print(traps.in_child())"
    assert subprocess.check_output([sys.executable, "-c", code], env={}).strip() == b"20"

def test_thread():
    with ThreadPoolExecutor() as pool:
        assert pool.submit(traps.in_thread).result() == 22

def test_loop(): assert traps.count_down(3) == 0

def test_writes():
    traps.slot()
    Path("left-behind").open("x").close()

def test_is_slow_enough_to_be_worth_leaving_out(): time.sleep(0.1)
`;

describeWith('pytest', 'python3 -m pytest --version', () => {
  it('gives true verdicts where the quick way would not', async () => {
    const { report } = await testChange(
      { 'pytest.ini': '[pytest]\naddopts = --doctest-modules\n', 'test_traps.py': TRAP_TESTS },
      { 'traps.py': TRAPS },
      only('arithmetic'),
    );
    expect(report().mutagate.runner).toBe('pytest');
    const verdicts = byLine(report());
    expect(verdicts).toHaveLength(TRAPS.split('  # ').length - 1);
    expect(verdicts.filter(({ line, status }) => !line.endsWith(`# ${status}`))).toEqual([]);
  });

  it('takes no flaky test for a killer', async () => {
    const count = join(temporaryFolder(), 'count');
    const { report } = await testChange(
      {
        'test_big.py': `from big import big
def test_big():
    with open(${JSON.stringify(count)}, "a") as runs:
        runs.write("x")
        assert big(50) and runs.tell() != 3
`,
      },
      { 'big.py': 'def big(n):\n    return n > 10\n' },
      only('boundary'),
    );
    expect(verdictsOf(report())).toEqual({ 'boundary: > → >=': 'Survived' });
    expect(report().mutagate.notices.join()).toContain('passed and failed on the same code');
  });

  it.each([
    ['pytest', { PYTHONOPTIMIZE: '1' }],
    ['python-steps', {}],
  ])('has the %s runner, with %j, check just what a plain run does', async (runner, env) => {
    const { report } = await testChange(
      {
        'pytest.ini': '[pytest]\naddopts = --ignore=live\n',
        'live/test_tax.py': 'import tax\ndef test_fee(): assert tax.fee(5) == 6\n',
        'test_shop.py': 'import tax\ndef test_vat():\n    tax.fee(5)\n    assert tax.vat(5) == 10\n',
      },
      { 'tax.py': 'def vat(n):\n    return n * 2\ndef fee(n):\n    return n + 1\n' },
      [...only('arithmetic'), '--runner', runner],
      env,
    );
    expect(verdictsOf(report())).toEqual({ 'arithmetic: * → /': 'Killed', 'arithmetic: + → -': 'Survived' });
  });

  it('serves tests that start a thread as they load', async () => {
    const { report } = await testChange(
      {
        'test_tax.py': `from concurrent.futures import ThreadPoolExecutor
from tax import vat
pool = ThreadPoolExecutor(1)
pool.submit(int).result()
def test_vat(): assert pool.submit(vat, 5).result() == 10
`,
      },
      { 'tax.py': 'def vat(n):\n    return n * 2 + 0 * n\n' },
      only('arithmetic'),
    );
    expect(report().mutagate.runner).toBe('pytest');
    expect(verdictsOf(report())).toMatchObject({ 'arithmetic: + → -': 'Survived' });
    expect(byLine(report()).filter(({ status }) => status === 'Killed')).toHaveLength(1);
  });
});

describeWith('unittest', 'python3 -c "import venv"', () => {
  const TAX =
    'def vat(n):\n    return n * 2\n\ndef base():\n    return 3 + 1\n\ndef big(n):\n    return n > 9\n';
  const TESTS = `import unittest
from shop.tax import base, big, vat

class Tax(unittest.TestCase):
    @classmethod
    def setUpClass(cls): cls.base = base()
    def test_a_vat(self): self.assertEqual(vat(5), 10)
    def test_base(self): self.assertEqual(self.base, 4)
    def test_big(self): self.assertTrue(big(50))
`;

  it.each([
    ['unittest', []],
    ['python-steps', ['--runner', 'python-steps']],
    ['command', ['--test-command', 'python -m unittest discover -s tests']],
  ])('has the %s runner import the copy of an editable install', async (runner, flags) => {
    const repository = Repository.create({
      '.gitignore': '.venv\n__pycache__\n',
      'code/shop/__init__.py': '',
      'tests/test_tax.py': TESTS,
    }).write({ 'code/shop/tax.py': TAX });
    const python = join(repository.root, '.venv/bin/python');
    execFileSync('python3', ['-m', 'venv', '--without-pip', '.venv'], { cwd: repository.root });
    const install = `import compileall, os, py_compile, site
print(os.path.abspath("code"), file=open(site.getsitepackages()[0] + "/shop.pth", "w"))
compileall.compile_dir("code", quiet=1, invalidation_mode=py_compile.PycInvalidationMode.UNCHECKED_HASH)`;
    execFileSync(python, ['-c', install], { cwd: repository.root });

    const args = ['run', '--base', 'main', ...only('arithmetic,boundary'), ...flags];
    const { report } = await mutagate(repository.root, args);
    expect(report().mutagate.runner).toBe(runner);
    expect(verdictsOf(report())).toEqual({
      'arithmetic: * → /': 'Killed',
      'arithmetic: + → -': 'Killed',
      'boundary: > → >=': 'Survived',
    });
  });
});
