import { symlinkSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadSettings } from '../../src/config/load-settings.js';
import { UserError } from '../../src/model/errors.js';
import { encodeText } from '../../src/system/text-file.js';
import { Repository, temporaryFolder, type Files } from '../support/repository.js';

const project = (files: Files = {}) =>
  new Repository(join(temporaryFolder(), 'project')).write({ '.git/HEAD': '', ...files }).root;

const fromFile = (text: string | Buffer, given = {}) =>
  loadSettings(given, project({ '.mutagate.yml': text }));

describe('settings', () => {
  it('know an `out` in the repository that is named through a link', () => {
    const [root, alias] = [project(), join(temporaryFolder(), 'alias')];
    symlinkSync(root, alias, 'junction');
    expect(loadSettings({ out: join(alias, 'reports') }, alias).out).toBe(join(root, 'reports'));
  });

  it('have defaults', () => {
    const root = project();
    expect(loadSettings({}, root)).toEqual({
      workingDirectory: root,
      paths: [],
      include: [],
      exclude: [],
      all: false,
      threshold: 80,
      coveredOnly: false,
      failWhenEmpty: false,
      level: 'standard',
      operators: [],
      excludeOperators: [],
      coverage: [],
      runs: 10,
      significance: 0.05,
      effectSize: 0.5,
      customOperators: [],
      ignore: [],
      keepNoise: [],
      workers: availableParallelism(),
      suggest: true,
      cache: true,
      reporters: ['html', 'markdown'],
      out: join(root, '.mutagate'),
      maxComments: 10,
      mode: 'full',
      reports: [],
      checkName: 'Mutagate',
      failStep: true,
    });
  });

  it.each([
    [{ threshold: ' 92.5 %' }, { threshold: 92.5 }],
    [
      { threshold: '0', 'max-survivors': '0', 'max-comments': 0 },
      { threshold: 0, maxSurvivors: 0, maxComments: 0 },
    ],
    [
      { all: 'Yes', suggest: 'FALSE', cache: false },
      { all: true, suggest: false, cache: false },
    ],
    [{ 'time-limit': '1h 30m' }, { timeLimit: 5_400_000 }],
    [{ 'time-limit': '1.5 minutes' }, { timeLimit: 90_000 }],
    [{ 'time-limit': '250ms' }, { timeLimit: 250 }],
    [{ include: 'a/*.{js,ts}, b\r\nc,\n' }, { include: ['a/*.{js,ts}', 'b', 'c'] }],
    [{ exclude: "- 'a/**'\n# why\n- b" }, { exclude: ['a/**', 'b'] }],
    [{ exclude: '[\'a/**\', "b"]' }, { exclude: ['a/**', 'b'] }],
    [{ exclude: '[id]' }, { exclude: ['[id]'] }],
    [
      { operators: ['a,b', 'c'], level: 'Deep' },
      { operators: ['a', 'b', 'c'], level: 'deep' },
    ],
  ])('read %j', (given, expected) => {
    expect(loadSettings(given, project())).toMatchObject(expected);
  });

  it.each([
    ['threshold', '101', 'from 0 to 100'],
    ['threshold', '-1', 'from 0 to 100'],
    ['threshold', '0x50', 'from 0 to 100'],
    ['threshold', '80,5', 'from 0 to 100'],
    ['threshold', NaN, 'from 0 to 100'],
    ['workers', '0', '1 or more'],
    ['max-survivors', '1.5', 'whole number'],
    ['time-limit', '10', 'with its unit'],
    ['time-limit', 10, 'with its unit'],
    ['shard', '0/4', 'counted from 1'],
    ['shard', '5/4', 'counted from 1'],
    ['shard', '2', 'counted from 1'],
    ['time-limit', '10 months', 'with its unit'],
    ['time-limit', '9999h', 'at most'],
    ['all', 'maybe', '`true` or `false`'],
    ['level', 'max', '`basic`, `standard`, `deep`'],
    ['reporters', 'html,pdf', '`html`, `markdown`'],
  ])('refuse %s = %s, and say what it takes', (name, value, remedy) => {
    const load = () => loadSettings({ [name]: value }, project());
    expect(load).toThrow(UserError);
    expect(load).toThrow(`\`${name}\` cannot be`);
    expect(load).toThrow(remedy);
  });

  it('refuse a working directory that is not there', () => {
    expect(() => loadSettings({}, join(project(), 'app'))).toThrow('is not a folder');
  });
});

describe('the config file', () => {
  it('yields to what is given, unless that is blank', () => {
    const text = 'threshold: 70\nmax-survivors: 3\nall: true\nlevel: deep\nbase:\n';
    expect(
      fromFile(text, { threshold: '', 'max-survivors': '0', all: false, level: undefined }),
    ).toMatchObject({
      threshold: 70,
      maxSurvivors: 0,
      all: false,
      level: 'deep',
    });
  });

  it('does not impose its runner on a command that is given', () => {
    expect(fromFile('runner: vitest', { 'test-command': 'make test' }).runner).toBeUndefined();
    expect(fromFile('runner: vitest').runner).toBe('vitest');
  });

  it('is the nearest one inside the repository', () => {
    const root = project({
      '.mutagate.yml': 'threshold: 1',
      'a/.mutagate.yml': 'all: true',
      'a/b/x': '',
      'c/x': '',
    });
    expect(loadSettings({}, join(root, 'a/b'))).toMatchObject({ all: true, threshold: 80 });
    expect(loadSettings({}, join(root, 'c')).threshold).toBe(1);
    const bare = project({ '../.mutagate.yml': 'threshold: 1' });
    expect(loadSettings({}, bare).threshold).toBe(80);
    expect(loadSettings({}, dirname(bare)).threshold).toBe(1);
  });

  it.each(['utf8-bom', 'utf16le', 'utf16be'] as const)('may be saved as %s with CRLF', (encoding) => {
    const bytes = encodeText('threshold: 75%\r\nexclude:\r\n  - größe/**\r\n', encoding);
    expect(fromFile(bytes)).toMatchObject({ threshold: 75, exclude: ['größe/**'] });
  });

  it('may have no-break spaces, and comments in any code page, but no value that would be a guess', () => {
    expect(fromFile('threshold:\u00a075').threshold).toBe(75);
    expect(fromFile(Buffer.from('# größe\nthreshold: 75', 'latin1')).threshold).toBe(75);
    expect(() => fromFile(Buffer.from('\nexclude: [größe]', 'latin1'))).toThrow('line 2 is not valid UTF-8');
  });

  it('names the line from which it is UTF-16 with no byte-order mark', () => {
    const bytes = Buffer.concat([Buffer.from('all: true\n'), Buffer.from('threshold: 75\r\n', 'utf16le')]);
    expect(() => fromFile(bytes)).toThrow('line 2 is not valid UTF-8');
  });

  it('keeps text that looks like a number or a boolean', () => {
    expect(fromFile('base: 1.10\ntest-command: true')).toMatchObject({ base: '1.10', testCommand: 'true' });
  });

  it.each(['', '# nothing yet\n', '---\n'])('may be empty: %j', (text) => {
    expect(fromFile(text).threshold).toBe(80);
  });

  it.each([
    ['all: true\ntreshold: 90', /`treshold` \(.mutagate.yml, line 2\).*\nTo fix: Did you mean `threshold`/],
    ['testCommand: x', /Did you mean `test-command`/],
    ['no-suggest: true', /Did you mean `suggest: false`/],
    ['__proto__: 1', /no setting called `__proto__`.*\n.*The settings are/],
    ['\nthreshold: high', /`threshold` cannot be `high` \(.mutagate.yml, line 2\)/],
    ['include:\n  a: b', /`include` cannot be/],
    ['all: true\nall: false', /line 2 is not valid YAML/],
    ['all: true\nexclude: **/*.js', /line 2 is not valid YAML.*\n.*quotes/],
    ['include:\n  - !legacy', /line 2 is not valid YAML.*\n.*quotes/],
    ['all: true\n---\nall: false', /line 2 .*second document/],
    ['threshold=80', /line 1 is not a setting/],
  ])('refuses %j', (text, message) => {
    expect(() => fromFile(text, { threshold: '50' })).toThrow(message);
  });

  it('is not passed over in silence under a name that is nearly right', () => {
    expect(() => loadSettings({}, project({ '.mutagate.yaml': '' }))).toThrow('Rename it to .mutagate.yml');
  });
});
