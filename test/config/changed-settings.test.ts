import { describe, expect, it } from 'vitest';
import { changedSettings } from '../../src/config/changed-settings.js';

type Sides = [path: string, before: string | undefined, after: string | undefined];

function changes(...files: Sides[]) {
  const revisions = files.map(([path, ...texts]) => {
    const [before, after] = texts.map((text) =>
      text === undefined ? undefined : { path, text, encoding: 'utf8' as const },
    );
    return { path, before, after };
  });
  return changedSettings(revisions);
}

const described = (...files: Sides[]) => changes(...files).map(({ description }) => description);

describe('in the config file', () => {
  const inConfig = (before: string, after: string) => described(['.mutagate.yml', before, after]);

  it('every setting that decides what passes is watched', () => {
    const lists =
      'include exclude coverage operators exclude-operators custom-operators ignore keep-noise reports';
    const others = `base all threshold max-survivors covered-only fail-when-empty test-command metric runs significance
      effect-size train-command fuzz level time-limit shard fail-step mode`;
    const setting = (names: string) => inConfig('', names.replace(/(\S+)\s*/g, '$1: x\n'));

    expect(setting(lists)).toEqual(lists.split(' ').map((name) => `adds \`x\` to \`${name}\``));
    expect(setting(others)).toEqual(others.split(/\s+/).map((name) => `sets \`${name}\` to \`x\``));
    expect(setting('workers cache out reporters suggest check-name')).toEqual([]);
  });

  it.each([
    ['exclude: a, b', 'exclude: |\n  - b\n\n  - a', []],
    ['base: 1.10', 'base:\u00a01.10\r\nlevel:\rmode: ~\r? all', []],
    [
      'exclude: a',
      "exclude: '*.{js,ts}, b - c'",
      ['adds `*.{js,ts}` to `exclude`', 'adds `b - c` to `exclude`', 'takes `a` out of `exclude`'],
    ],
    ['', 'test-command: a, b', ['sets `test-command` to `a, b`']],
    ['', 'ignore: [{ code: a, reason: b }]', ['adds `code: a, reason: b` to `ignore`']],
    [
      '',
      'ignore: |\n  - code: a,b\n    reason: c\n  - abcdef',
      ['adds `code: a,b reason: c` to `ignore`', 'adds `abcdef` to `ignore`'],
    ],
    ['', 'custom-operators: [{ calls: [a, b] }]', ['adds `calls: [a, b]` to `custom-operators`']],
    ['', "custom-operators: '- calls: [a, b]'", ['adds `calls: [a, b]` to `custom-operators`']],
    ['all: true', '- no map', ['removes `all`, which was `true`']],
  ])('%j becomes %j', (before, after, descriptions) => {
    expect(inConfig(before, after)).toEqual(descriptions);
  });

  it('a long item is cut', () => {
    const [a, b] = ['a', 'b'].map((letter) => letter.repeat(300));
    expect(inConfig(`exclude: ${a}a`, `exclude: ${b}b`)).toEqual([
      `adds \`${b}\` to \`exclude\``,
      `takes \`${a}\` out of \`exclude\``,
    ]);
  });

  it('a removed file is shown in the base', () => {
    expect(changes(['.mutagate.yml', '\nall: true', undefined])).toEqual([
      {
        kind: 'setting',
        file: '.mutagate.yml',
        line: 2,
        inBase: true,
        description: 'removes `all`, which was `true`',
      },
    ]);
  });

  it('only the nearest file counts', () => {
    const files: Sides[] = [
      ['.mutagate.yml', 'runs: 9', 'runs: 9'],
      ['app/.mutagate.yml', undefined, '\r\nruns: 1'],
      ['app/src/settings.yml', 'runs: 5', 'runs: 6'],
    ];
    expect(changes(...files)).toEqual([
      { kind: 'setting', file: 'app/.mutagate.yml', line: 2, description: 'changes `runs` from `9` to `1`' },
    ]);
  });
});

describe('in a workflow', () => {
  const [CI, OTHER] = ['.github/workflows/ci.yml', '.github/workflows/other.yml'];
  const workflow = (...steps: unknown[]) =>
    `jobs:\n  test:\n    steps:\n${steps.map((step) => `      - ${JSON.stringify(step)}\n`).join('')}`;
  const step = (runs: number) => ({ uses: 'acme/mutagate@v1', with: { runs } });

  it.each([
    [
      'mutagate --all --no-covered-only --workers 2',
      ['sets `all` to `true`', 'sets `covered-only` to `false`'],
    ],
    ['npx --include=dev mutagate@1.2 --runs=1;ls', ['sets `runs` to `1`']],
    ['bin/mutagate \\\n  --runs  12\nls --all', ['sets `runs` to `12`']],
    ['npm install --all=no mutagate\nmutagate --runs 1', ['sets `runs` to `1`']],
    [`mutagate --exclude 'a b' --exclude "c d"`, ['adds `a b` to `exclude`', 'adds `c d` to `exclude`']],
    ['mutagate --base ${{ a }} --runs ${{ b }}', ['sets `base` to `${{ a }}`', 'sets `runs` to `${{ b }}`']],
    ['not-mutagate --all\nmutagate.sh --all', []],
  ])('the flags of %j are read', (run, descriptions) => {
    expect(described([CI, workflow(), workflow({ run })])).toEqual(descriptions);
  });

  it.each([
    ['acme/Mutagate', true],
    ['acme/mutagate-action@v1', true],
    ['acme/mutagates@v1', false],
    ['mutagate/other@v1', false],
  ])("the inputs of %s are Mutagate's: %s", (uses, isOurs) => {
    const text = workflow('no step', { uses, with: { 'working-directory': 'app' } });
    expect(described([CI, undefined, text])).toEqual(isOurs ? ['sets `working-directory` to `app`'] : []);
  });

  it('the conditions of the step and of its job count', () => {
    const job = 'jobs:\n  a:\n    if: x\n';
    expect(described([CI, '', `${job}    steps: [{ run: mutagate, continue-on-error: y }]`])).toEqual([
      'sets `job.if` to `x`',
      'sets `continue-on-error` to `y`',
    ]);
    expect(described([CI, '', `${job}    uses: acme/mutagate/shards.yml@v1`])).toEqual(['sets `if` to `x`']);
  });

  it('a composite action counts, and a file that is no workflow does not', () => {
    const action = 'runs:\n  steps: [{ run: mutagate --all }]';
    expect(described(['.github/actions/a/action.yml', '', action])).toEqual(['sets `all` to `true`']);
    expect(described(['docs/ci.yml', '', action], [CI, '', '- mutagate'])).toEqual([]);
  });

  it('a step that only moves is the same step', () => {
    expect(
      changes([CI, workflow(step(1), step(2)), workflow(step(2))], [OTHER, undefined, workflow(step(1))]),
    ).toEqual([]);
  });

  it('an edited step is compared with one of its own file, else with any', () => {
    expect(
      changes([OTHER, workflow(step(1)), undefined], [CI, workflow(step(2)), workflow(step(3))]),
    ).toEqual([
      { kind: 'setting', file: CI, line: 4, description: 'changes `runs` from `2` to `3`' },
      {
        kind: 'setting',
        file: OTHER,
        line: 4,
        inBase: true,
        description: 'removes a step that runs Mutagate',
      },
    ]);
    expect(described([OTHER, workflow(step(1)), undefined], [CI, undefined, workflow(step(3))])).toEqual([
      'changes `runs` from `1` to `3`',
    ]);
  });
});
