import { delimiter, join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { perl } from '../../../src/languages/perl/index.js';
import { projectWith } from '../../support/repository.js';

const file = (path: string, text = '1;') => ({ path, text, encoding: 'utf8' as const });
const withFiles = (...paths: string[]) => projectWith(Object.fromEntries(paths.map((path) => [path, ''])));

afterEach(() => void vi.unstubAllEnvs());

describe('files', () => {
  it.each([
    ['a/xt/B.pm', false],
    ['a/Makefile.pl', false],
    ['Build.pl', false],
    ['a/test.pl', false],
    ['lib/inc/A.pm', true],
    ['lib/Chart/A.pm', true],
    ['ReBuild.pl', true],
    ['Build.pl.d/a.pl', true],
    ['latest.pl', true],
    ['a.tt/b.pl', true],
  ])('takes %s for source: %s', (path, expected) => {
    expect(perl.isSource(file(path))).toBe(expected);
  });

  it('knows its extensions and its comments', () => {
    expect(['a.pl', 'A.pm', 'a.t', 'a.pod'].map(perl.dialectOf)).toEqual(['perl', 'perl', 'perl', undefined]);
    expect(perl.comment('why', file('a.pl'), 0)).toBe('# why');
  });

  it.skipIf(process.platform === 'win32')('knows the modules of other systems', () => {
    const paths = ['lib/A/Win32.pm', 'lib/VMS/A.pm', 'lib/A/Unix.pm', 'lib/A/WindowsSize.pm'];
    const project = { root: '/', directory: '/' };
    expect(paths.filter((path) => perl.isForOtherBuilds?.(file(path), project))).toEqual(paths.slice(0, 2));
  });

  it.each([
    ['#!/usr/bin/perl -T\nf();\n', /^#!\/usr\/bin\/perl -T\nBEGIN .*exit\(255\) }\n$/],
    ['f();\n#!a\n', /^BEGIN .*exit\(255\) }\n$/],
  ])('breaks %j, but for the line that starts a script', (text, expected) => {
    expect(perl.breakFile(file('a.pl', text))).toMatch(expected);
  });
});

describe('detection', () => {
  it.each([
    [['t/a/b.t'], 'prove -I. -r t'],
    [['lib/A.pm', 't/a.txt', 'test/a.t', 'test/B.pm'], 'prove -l -r test'],
    [['tests/a.t', '.proverc'], 'prove -I. -j1 -r tests'],
    [['t/a.t', 't/lib/A.pm', 'test.pl', 'cpanfile'], 'prove -I. -It/lib -r t'],
    [['test.pl', 'Makefile.PL'], 'prove -I. -r test.pl'],
    [['t/a.t', 'A.xs'], 'prove -I. -r t'],
    [['t/a.t', 'Build.PL', 'eg/A.xs'], 'prove -I. -r t'],
    [['test.pl'], undefined],
    [['cpanfile', 'xt/a.t'], undefined],
  ])('runs %j with %s', (paths, command) => {
    expect(perl.findTestCommand(withFiles(...paths))?.command).toBe(command);
  });

  it.each([
    [['A.xs', 'Makefile.PL', 'Build.PL'], /^perl -e .*blib\/arch.* \|\| \(perl Makefile.PL && g?make\)$/],
    [['lib/A/B.xs', 'Build.PL'], /\(perl Build.PL && perl Build\)$/],
    [['xs/A.xs', 'Build.PL'], /Build.PL/],
    [['src/A.xs', 'Build.PL'], /Build.PL/],
  ])('builds the XS of %j', (paths, build) => {
    expect(perl.findTestCommand(withFiles('t/a.t', ...paths))).toMatchObject({
      command: expect.stringContaining(' -b '),
      build: expect.stringMatching(build),
    });
  });

  it('runs make for each mutant where a test says `use blib`', () => {
    const project = projectWith({ 'Makefile.PL': '', 'lib/A.pm': '', 't/a.t': 'use blib;' });
    expect(perl.findTestCommand(project)?.build).toMatch(/\) && g?make$/);
  });

  it.each([
    [['a/t/a.t', 'a/b/cpanfile'], 'a'],
    [['a/b/minil.toml', 'a/cpanfile'], 'a/b'],
    [['a/dist.ini'], 'a'],
    [['a/Build.PL'], 'a'],
    [['a/README'], '.'],
  ])('finds the project among %j in %s', async (paths, folder) => {
    const start = withFiles(...paths);
    const [[{ directory }]] = await perl.findProjects(['a/b/lib/A.pm'], start);
    expect(directory).toBe(join(start.root, folder));
  });
});

describe('the environment', () => {
  const home = { root: join('/home', 'a'), directory: join('/home', 'a') };

  it("leads to the copy's modules, after the stand-ins for linters", () => {
    const project = withFiles('lib/A.pm', 'local/lib/perl5/B.pm');
    vi.stubEnv('PERL5LIB', [join(home.root, 'more'), '', '/opt/perl', 'near'].join(delimiter));
    const { PERL5LIB = '', ...rest } = perl.environment?.({ project, home, scratch: '' }) ?? {};
    expect(PERL5LIB.split(delimiter)).toEqual([
      expect.stringMatching(/runtime.perl.linters$/),
      ...['lib', 'local/lib/perl5', 'more'].map((path) => join(project.root, path)),
      '/opt/perl',
      'near',
    ]);
    expect(rest).toEqual({ PERL_MM_USE_DEFAULT: '1' });
    expect(perl.toolFolders?.(project)).toEqual([join(project.root, 'local/bin')]);
  });

  it.each([
    ['/opt/old', ['/opt/old']],
    [undefined, []],
  ])('names no missing folder, and falls back on a PERLLIB of %s', (value, expected) => {
    vi.stubEnv('PERL5LIB', undefined);
    vi.stubEnv('PERLLIB', value);
    const variables = perl.environment?.({ project: withFiles(), home, scratch: '' });
    expect(variables?.PERL5LIB.split(delimiter).slice(1)).toEqual(expected);
  });

  it.each([
    ['./Build test', '', true],
    ['prove -b', '', true],
    ['prove -rvb t', '', true],
    [undefined, '--blib', true],
    ['prove -l t/a-b.t', '', false],
  ])('puts lib before blib for %s with a .proverc of %j: %s', (command, proverc, isFirst) => {
    vi.stubEnv('PERL5OPT', undefined);
    const project = { ...projectWith({ '.proverc': proverc }), command };
    expect(perl.environment?.({ project, home, scratch: '' }).PERL5OPT).toBe(
      isFirst ? `-I${join(project.root, 'lib')}` : undefined,
    );
  });

  it.each([
    ['/copy', `-w -I${join('/copy', 'lib')}`],
    ['/a copy', undefined],
  ])("adds to the user's PERL5OPT only a path with no space: %s", (root, expected) => {
    vi.stubEnv('PERL5OPT', '-w');
    const project = { root, directory: root, command: 'prove -b' };
    expect(perl.environment?.({ project, home, scratch: '' }).PERL5OPT).toBe(expected);
  });
});

describe('output', () => {
  it.each([
    ['Files=0, Tests=0\nResult: NOTESTS\n', 'no-tests'],
    ['No tests defined for A extension.', 'no-tests'],
    ["No tests named and 't' directory not found", 'no-tests'],
    ["# Result: NOTESTS\n# No tests defined for A\n# No tests named and 't' directory not found", undefined],
  ])('reads %j as %s', (output, expected) => {
    expect(perl.readOutput(output)).toBe(expected);
  });

  it.each([
    ['syntax error at lib/A.pm line 3.\nCompilation failed in require', 'perl -c -- lib/A.pm'],
    ['syntax error at lib/B.pm line 3.\nCompilation failed in require', undefined],
    ['Died at lib/A.pm line 3.', undefined],
  ])('checks the syntax after %j with %s', (output, expected) => {
    expect(perl.syntaxCheck?.('lib/A.pm', output)).toBe(expected);
  });
});

describe('the workflow', () => {
  const setUp = { uses: 'shogo82148/actions-setup-perl@v1' };

  it("installs from a distribution's metadata", async () => {
    const paths = ['Makefile.PL', 'dist.ini', 't/a.t'];
    expect(await perl.ci.plan(withFiles(...paths), new Set(paths))).toEqual({
      summary: 'Perl, dependencies from `Makefile.PL`',
      steps: [setUp, { run: 'cpanm --notest --installdeps .' }],
      reads: ['Makefile.PL'],
      hasTests: true,
      advice: [],
    });
  });

  it('asks Dist::Zilla, in the folder of the project', async () => {
    const { root } = withFiles('a/dist.ini');
    const run =
      'cpanm --notest Dist::Zilla && dzil authordeps --missing | cpanm --notest && dzil listdeps --missing | cpanm --notest';
    expect(await perl.ci.plan({ root, directory: join(root, 'a') }, new Set(['a/dist.ini']))).toMatchObject({
      steps: [setUp, { run, 'working-directory': 'a' }],
      reads: ['a/dist.ini'],
      hasTests: false,
    });
  });

  it.each([
    ['', 'lib/A.pm', true],
    ['a', 'a/t/b.t', true],
    ['a', 'ab/A.pm', false],
    ['', 'a.txt', false],
  ])('takes %j with %s for a project: %s', (folder, path, expected) => {
    expect(perl.ci.isProject?.(folder, new Set(['cpanfile', path]))).toBe(expected);
  });
});
