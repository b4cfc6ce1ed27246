import { Command } from 'commander';
import { describe, expect, it } from 'vitest';
import { reportFailure } from '../../src/cli/failure.js';
import { addFlags } from '../../src/cli/flags.js';
import { BaselineError } from '../../src/model/errors.js';
import { projectWith } from '../support/repository.js';
import { captured, mutagateHere } from './in-process.js';

const outsideGit = (...args: string[]) =>
  mutagateHere(projectWith({ 'test/a.js': '', 'lib/a.js': '' }).root, ...args);

it.each([
  [['lsit'], 'There is no command `lsit`.\nTo fix: Did you mean `mutagate list`?'],
  [['test'], 'Did you mean `mutagate run`?'],
  [['tests'], 'Did you mean `mutagate run`?'],
  [['everything'], 'The commands are: run, list, apply, merge, import, init.'],
  [['--all', 'list'], 'Put it first: `mutagate list …`.'],
  [['help', 'lsit'], 'There is no such command.'],
  [['run', '--treshold', '5'], "Error: Unknown option '--treshold'.\nTo fix: Did you mean --threshold?\n"],
  [['run', '--base'], 'argument missing.\nTo fix: See `mutagate --help`.'],
  [['--max-comments', '3'], 'Unknown option'],
  [['merge'], "Missing required argument 'reports'"],
  [['apply'], 'There is no report at'],
  [['init', '--shards', '257'], '`--shards` cannot be `257`'],
  [['init', '--action', 'mutagate'], '`--action` cannot be `mutagate`'],
  // These are paths, and get as far as git.
  [[], 'not in a git repository'],
  [['lib'], 'not in a git repository'],
  [['lib/*.js'], 'not in a git repository'],
  [['run', 'test'], 'not in a git repository'],
])('%j exits with 2, a cause and a remedy', async (args, message) => {
  const { exitCode, stdout, stderr } = await outsideGit(...args);
  expect([exitCode, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
  expect(stderr).toMatch(/^Error: .+\nTo fix: .+\n$/s);
});

describe('flags', () => {
  const parsed = (...args: string[]) => addFlags(new Command()).parse(args, { from: 'user' }).opts();

  it('have no defaults, which would beat the config file', () => {
    expect(parsed()).toEqual({});
  });

  it('turn a setting on or off, add to a list, and replace any other value', () => {
    expect(parsed('--all', '--no-covered-only', '--no-suggest', '--cache')).toEqual({
      all: true,
      coveredOnly: false,
      suggest: false,
      cache: true,
    });
    expect(parsed('--exclude', 'a', '--exclude', 'b', '--base', 'a', '--base', 'b')).toEqual({
      exclude: ['a', 'b'],
      base: 'b',
    });
  });
});

describe('help', () => {
  it.each([
    ['--help', ['--version', '--threshold', '--all', '--no-suggest'], ['--no-all', '--suggest', '--mode']],
    ['list --help', ['--level', '--json'], ['--threshold', '--out']],
    ['help apply', ['--out'], ['--base']],
    ['merge --help', ['--threshold', '--out'], ['--base']],
    ['import --help', ['--base', '--ignore', '--threshold'], ['--level']],
  ])('`%s` shows the flags that matter there', async (line, shown, hidden) => {
    const { exitCode, stdout, stderr } = await outsideGit(...line.split(' '));
    const flags: string[] = stdout.match(/--[a-z-]+/g) ?? [];
    expect([exitCode, stderr, stdout]).toEqual([0, '', expect.stringContaining('Exit codes:')]);
    expect([...shown, ...hidden].filter((flag) => flags.includes(flag))).toEqual(shown);
  });

  it('gives the defaults, and says what a flag turns off', async () => {
    const text = (await outsideGit('--help')).stdout.replace(/\s+/g, ' ');
    expect(text).toContain('from 0 to 100. (default: 80)');
    expect(text).toContain('(default: the number of cores)');
    expect(text).toContain('--no-suggest Do not search for tests');
  });
});

it.each([
  [new BaselineError({ cause: 'Red.', remedy: 'Mend them.' }), /^Error: Red\.\nTo fix: Mend them\.\n$/],
  [new TypeError('Oops'), /TypeError: Oops.*a bug of its own: Oops.*report it/s],
])('%s is no failed gate: it goes to stderr, with exit 3', async (error, text) => {
  expect(await captured(() => reportFailure(error))).toEqual({
    result: 3,
    stdout: '',
    stderr: expect.stringMatching(text),
  });
});
