import { readFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { go } from '../../../src/languages/go/index.js';
import { prepareCopy } from '../../../src/languages/go/project/copies.js';
import { quoteForShell } from '../../../src/system/shell.js';
import { projectWith, Repository, temporaryFolder, type Files } from '../../support/repository.js';
import { file } from './mutating.js';

beforeEach(() => void vi.stubEnv('GOWORK', ''));
afterEach(() => void vi.unstubAllEnvs());

describe('the test command', () => {
  const MODULES = { 'a/a_test.go': '', 'b/b.go': '' };

  it.each<[Files, string | undefined]>([
    [{ 'a_test.go': '' }, './...'],
    [{ 'a.go': '', 'my_pkg.v2/vendors/a_test.go': '' }, './...'],
    [{ 'a.go': '', 'pkg/a.go': '' }, undefined],
    [{ '_a_test.go': '', '.b/a_test.go': '', 'vendor/a_test.go': '', 'testdata/a_test.go': '' }, undefined],
    [{ ...MODULES, 'go.work': 'use ./b\n  use `./a`\n// use ./c\n' }, './b/... ./a/...'],
    [{ ...MODULES, 'go.work': 'use(\r\n\t.\r\n\t../outside\r\n\t./gone\r\n)\r\n' }, './... ./gone/...'],
    [{ ...MODULES, 'go.work': 'use ./gone\nuse ./a\n' }, './gone/... ./a/...'],
    [{ ...MODULES, 'go.work': 'replace reuse => ./b\n' }, './...'],
    [{ ...MODULES, 'go.work': 'use ./b\n' }, undefined],
  ])('for %j tests %s', (files, patterns) => {
    const project = projectWith(files);
    expect(go.findTestCommand(project)).toEqual(
      patterns && { command: `go test -failfast ${patterns}`, directory: project.directory },
    );
  });

  it('runs in the nearest module', async () => {
    const project = projectWith({ 'go.mod': '', 'a/go.mod': '', 'b/c/a.go': '' });
    expect(await go.findProjects(['a/deep/a.go', 'b/c/a.go'], project)).toMatchObject([
      [{ directory: join(project.root, 'a') }],
      [project],
    ]);
  });

  it('leaves the workspace aside under GOWORK=off', async () => {
    vi.stubEnv('GOWORK', 'off');
    const project = projectWith({ 'go.work': 'use ./a\n', 'a/go.mod': '' });
    expect(await go.findProjects(['a/a.go'], project)).toMatchObject([
      [{ directory: join(project.root, 'a') }],
    ]);
  });
});

describe('the workflow', () => {
  it.each<[Files, string, object, string[]]>([
    [{ 'a.go': '' }, 'the latest Go', { 'go-version': 'stable', cache: false }, []],
    [{ 'go.mod': '' }, 'Go from `go.mod`', { 'go-version-file': 'go.mod', cache: false }, ['go.mod']],
    [
      { 'go.mod': '', 'go.work': 'use .\nuse ./a\n', 'go.sum': '', 'a/go.sum': '' },
      'Go from `go.work`',
      { 'go-version-file': 'go.work', 'cache-dependency-path': 'go.sum\na/go.sum' },
      ['go.work', 'go.sum', 'a/go.sum'],
    ],
  ])('for %j sets up %s', async (files, summary, inputs, reads) => {
    expect(await go.ci.plan(projectWith(files), new Set(Object.keys(files)))).toEqual({
      summary,
      steps: [{ uses: 'actions/setup-go@v6', with: inputs }],
      reads,
      hasTests: false,
      advice: [],
    });
  });

  it('knows of tests', async () => {
    expect((await go.ci.plan(projectWith({ 'a_test.go': '' }), new Set())).hasTests).toBe(true);
  });
});

describe('a copy', () => {
  function prepared(filesAt: (root: string) => Record<string, string>, name: string) {
    const home = projectWith({});
    const files = filesAt(home.root);
    const project = projectWith(files);
    new Repository(home.root).write(files);
    prepareCopy({ home, project, scratch: temporaryFolder() });
    expect(readFileSync(join(home.root, name), 'utf8')).toBe(files[name]);
    return { text: readFileSync(join(project.root, name), 'utf8'), home: home.root, copy: project.root };
  }
  const quoted = (...parts: string[]) => JSON.stringify(join(...parts));

  it.each([
    ['replace a => ', '../lib'],
    ['replace a =>', '"../lib"'],
    ['use ', '../lib'],
    ['use (\n\t', '../lib'],
  ])('still finds %j%s, outside the repository', (before, path) => {
    const { text, home } = prepared(() => ({ 'go.mod': `go 1.21\n${before}${path} // why\n` }), 'go.mod');
    expect(text).toBe(`go 1.21\n${before}${quoted(home, '../lib')} // why\n`);
  });

  it('finds the folder above the repository', () => {
    const { text, home } = prepared(() => ({ 'go.work': 'use ..\n' }), 'go.work');
    expect(text).toBe(`use ${quoted(home, '..')}\n`);
  });

  it("turns an absolute path in a workspace's module to its own files", () => {
    const files = (root: string) => ({
      'go.work': 'use ./a\n',
      'a/go.mod': `replace b => ${join(root, 'b')}\n`,
    });
    const { text, copy } = prepared(files, 'a/go.mod');
    expect(text).toBe(`replace b => ${quoted(copy, 'b')}\n`);
  });

  it.each<Record<string, string>>([
    {
      'go.mod':
        'replace a => ./a\nreplace b => "./b"\nreplace c => /opt/c\n// ../d\nreplace e => x.org/e v1\n',
    },
    { 'go.mod': 'replace a => ../a\n', 'vendor/modules.txt': '' },
  ])('keeps the paths of %j', (files) => {
    expect(prepared(() => files, 'go.mod').text).toBe(files['go.mod']);
  });
});

describe('a mutant that a test fails to build', () => {
  const FAILED = '--- FAIL: TestCli (0.10s)\n';

  it.each([
    ['cmd/app/main.go', join('cmd', 'app')],
    ['main.go', '.'],
    ['-a/main.go', './-a'],
  ])('in %s is built once more, in %s', (path, folder) => {
    expect(go.syntaxCheck?.(path, `${FAILED}./main.go:12:34: undefined: a\n`)).toBe(
      `cd ${quoteForShell(folder)} && go build -o ${quoteForShell(devNull)} .`,
    );
  });

  it.each([`${FAILED}main.go:12: got 1:2: no`, `${FAILED}other.go:1:2: no`, './main.go:1:2: undefined: a'])(
    'is not suspected after %j',
    (output) => expect(go.syntaxCheck?.('main.go', output)).toBeUndefined(),
  );
});

it('breaks a file so that it still compiles, and fails as it starts', () => {
  expect(go.breakFile(file('a.go', 'package p // end'))).toMatch(
    /^package p \/\/ end\n+func init\(\) \{ panic\(/,
  );
});
