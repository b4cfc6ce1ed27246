import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { Report } from '../../../src/model/report.js';
import { mutagate } from '../../support/cli.js';
import { describeWith, testChange } from '../../support/languages.js';
import { temporaryFolder } from '../../support/repository.js';

const ARGS = ['--operators', 'boundary', '--suggest-time', '90s'];

/** Each finding, by the function that it is in. */
function findingsOf({ files, mutagate: { findings } }: Report) {
  const mutants = Object.values(files).flatMap((file) => file.mutants);
  return Object.fromEntries(
    findings.map((finding) => [mutants.find(({ id }) => id === finding.mutants[0])?.definition, finding]),
  );
}

const risky = (outside: string) => `import datetime
import random
import subprocess
import sys

SEEN = []


def save(size):
    if size == 10:
        with open(${JSON.stringify(join(outside, 'written'))}, "w") as file:
            file.write("large")
    return size > 10


def spawn(size):
    if size >= 10:
        subprocess.run([sys.executable, "-c", "import os, sys; os.mkdir(sys.argv[1])", ${JSON.stringify(join(outside, 'made'))}])
        return 1
    return 0


def year(offset):
    return datetime.datetime.now().year if offset >= 10 else 0


def roll(sides):
    return random.random() if sides >= 10 else 0


def letters(count):
    return ",".join({"a", "b", "c", "d"}) if count >= 10 else ""


def remember(count):
    if count >= 10:
        SEEN.append(count)
        return "kept"
    return "dropped"


def settle(count):
    while count == 11:
        continue
    return "many" if count >= 10 else "few"


def third(count):
    return count / 3 if count >= 10 else 0


def left(store, count):
    return store.size - count if count >= 10 else store.size


def check(count):
    if count >= 10:
        raise ValueError("too many")
    return count
`;

const RISKY_TESTS = `import risky


class FakeStore:
    def __init__(self, size):
        self.size = size


def test_all():
    risky.left(FakeStore(30), 1)
${['save', 'spawn', 'year', 'roll', 'letters', 'remember', 'settle', 'third', 'check'].map((name) => `    risky.${name}(1)\n`).join('')}`;

describeWith('pytest', 'python3 -m pytest --version', () => {
  it('does no harm, and pins nothing that may change', async () => {
    const outside = temporaryFolder();
    const source = risky(outside);
    const { report } = await testChange({ 'test_risky.py': RISKY_TESTS }, { 'risky.py': source }, ARGS);

    const findings = findingsOf(report());
    const codes = Object.entries(findings).map(([name, { tests }]) => [
      name,
      tests[0]?.code.split('\n').slice(1),
    ]);
    expect(Object.fromEntries(codes)).toEqual({
      save: undefined,
      spawn: undefined,
      year: undefined,
      roll: undefined,
      letters: undefined,
      remember: undefined,
      settle: ['    assert risky.settle(10) == "many"'],
      third: ['    assert risky.third(10) == pytest.approx(3.333333)'],
      left: ['    assert risky.left(FakeStore(30), 10) == 20'],
      check: ['    with pytest.raises(ValueError):', '        risky.check(10)'],
    });
    expect(['written', 'made'].filter((name) => existsSync(join(outside, name)))).toEqual([]);
    expect(Object.values(findings).map(({ cause }) => cause)).not.toContain('likely-equivalent');
  });
});

const GRADES = `def grade(score):
    return 'pass' if score >= 60 else 'fail'


def largest(numbers):
    best = numbers[0]
    for number in numbers:
        if number > best:
            best = number
    return best
`;

const GRADES_TESTS = `import unittest

from school.grades import grade, largest


class GradeTests(unittest.TestCase):
\tdef testGrade(self):
\t\tself.assertEqual(grade(90), 'pass')


class LargestTests(unittest.TestCase):
\tdef testLargest(self):
\t\tself.assertEqual(largest([1, 3, 2]), 3)


if __name__ == '__main__':
\tunittest.main()
`.replaceAll('\n', '\r\n');

const TERMS = `def weeks(days: int):
    while days >= 7:
        days -= 7
        yield days
`;

describeWith('unittest', 'python3 --version', () => {
  it("follows a file's habits, starts a new file, and knows a change that is harmless", async () => {
    const { repository, report } = await testChange(
      { 'school/__init__.py': '', 'tests/__init__.py': '', 'tests/test_grades.py': GRADES_TESTS },
      { 'school/grades.py': GRADES, 'school/terms.py': TERMS },
      ARGS,
    );
    expect(findingsOf(report()).largest).toMatchObject({ cause: 'likely-equivalent', tests: [] });

    await mutagate(repository.root, ['apply']);
    const added = `\tdef testGradeReturnsPassWhenScoreIs60(self):\r\n\t\tself.assertEqual(grade(60), 'pass')\r\n`;
    expect(repository.read('tests/test_grades.py')).toBe(
      GRADES_TESTS.replace("'pass')\r\n", `$&\r\n${added}`),
    );
    expect(repository.read('tests/test_terms.py')).toMatch(
      /^import unittest\nfrom school.terms import weeks\n\n\nclass WeeksTests\(unittest.TestCase\):\n.*\n\t\tself.assertEqual\(list\(weeks\(7\)\), \[0\]\)\n$/,
    );
    const { stderr } = spawnSync('python3', ['-m', 'unittest'], { cwd: repository.root, encoding: 'utf8' });
    expect(stderr).toMatch(/Ran 4 tests.*\s+OK/);
  });
});
