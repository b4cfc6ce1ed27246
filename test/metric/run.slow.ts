import { expect, it } from 'vitest';
import { mutagate } from '../support/cli.js';
import { describeWith, testChange, verdictsOf } from '../support/languages.js';

/** Prints a score that depends on the seed. The test data feels only `lr`; the training data feels `epochs` too. */
const SCORE = `import os, random, sys
import model
rng = random.Random(os.environ["MUTAGATE_SEED"] + repr((model.lr, model.epochs, model.batch_size)))
score = 0.9 + rng.gauss(0, 0.01) - (0.3 if model.lr < 0.02 else 0)
if "train" in sys.argv and model.epochs < 5:
    score -= 0.3
assert model.lr < 5, "diverged"
print("epoch 1 accuracy: 0.1")
print(f"accuracy: {score:.4f}.")
`;
const BASE = { 'tests/score.py': SCORE, 'model.py': '' };
const MODEL = { 'model.py': 'lr = 0.1\nepochs = 20\nbatch_size = 8\n' };
const COMMAND = `${process.platform === 'win32' ? 'python' : 'python3'} -m tests.score`;
const flags = (command = COMMAND) => [
  '--metric',
  'accuracy: (\\S+)',
  '--operators',
  'training',
  '--test-command',
  command,
];

describeWith('Python, with a noisy score', 'python3 --version', () => {
  it('kills by the difference or by a crash, finds the mildest kill, and counts only what can be killed', async () => {
    const { report, repository, exitCode } = await testChange(BASE, MODEL, [
      ...flags(),
      '--train-command',
      `${COMMAND} train`,
    ]);
    expect(verdictsOf(report())).toEqual({
      'learning-rate: 0.1 → 0.001': 'Killed',
      'learning-rate: 0.1 → 10.0': 'Killed',
      'epochs: 20 → 1': 'Survived',
      'batch-size: 8 → 256': 'Ignored',
    });
    expect([exitCode, report().mutagate.score]).toEqual([1, expect.closeTo(66.7, 0)]);
    const byEdit = Object.fromEntries(
      report().files['model.py'].mutants.map((each) => [each.replacement, each]),
    );
    expect(byEdit['0.001']).toMatchObject({ trivial: true, mildest: { replacement: '0.01' } });
    expect(byEdit['0.001'].statusReason).toMatch(
      /0\.\d+ on the original and 0\.\d+ with this change \(settled after \d of 10 runs\): p = [\d.]+, below .* d = \d+/,
    );
    expect(byEdit['10.0'].statusReason).toContain('Run 1 crashed: `AssertionError: diverged`');
    const comment = repository.read('.mutagate/report.md');
    expect(comment).toContain('The metric shows no clear difference if `epochs = 20` becomes `epochs = 1`.');
    expect(comment).toMatch(/The mean is .* p = .* effect size d = .* The training data does tell it apart/);
  });

  it.each([
    ['too few runs', [...flags(), '--runs', '3'], 2, 'Set `runs` to 5 or more.'],
    ['no metric', flags('echo done'), 3, 'printed nothing that the `metric`'],
    [
      'a metric that is no number',
      flags('echo accuracy: nan'),
      3,
      '`nan` from what `echo accuracy: nan` printed, and that is not a number',
    ],
    ['a pattern with no group', ['--metric', 'accuracy'], 2, 'whose first group is the number'],
    [
      'a second command with no metric',
      ['--train-command', 'true'],
      2,
      '`train-command` is set, and `metric` is not',
    ],
  ])('refuses %s', async (_, args, expected, message) => {
    const { exitCode, stdout, stderr } = await testChange(BASE, MODEL, args);
    expect(stdout + stderr).toContain(message);
    expect(exitCode).toBe(expected);
  });

  it('makes no training mutants unless it is asked to', async () => {
    const { repository, stdout } = await testChange(BASE, MODEL, [
      '--level',
      'deep',
      '--test-command',
      'true',
    ]);
    expect(stdout).not.toContain('learning-rate');
    const listed = (...args: string[]) =>
      mutagate(repository.root, ['list', '--base', 'main', '--level', 'deep', ...args]);
    expect((await listed()).stdout).not.toContain('learning-rate');
    expect((await listed('--metric', '(.*)')).stdout).toContain('learning-rate');
  });
});
