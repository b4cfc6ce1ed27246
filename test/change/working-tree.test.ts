import { chmodSync, readFileSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Repository, temporaryFolder } from '../support/repository.js';
import { changeIn, filesIn, linesIn, source } from './support.js';

const onWindows = process.platform === 'win32';
const crlf = (text: string) => text.replaceAll('\n', '\r\n');

afterEach(() => vi.unstubAllEnvs());

describe('the working tree', () => {
  it('counts committed, staged, unstaged and new lines, but no ignored file', async () => {
    const repository = Repository.create({ 'a.js': source('a', 9) });
    repository.git('switch', '--create', 'feature');
    repository.commit({ 'a.js': source('a', 9, 2) });
    repository.write({ 'a.js': source('a', 9, 2, 5) }).git('add', 'a.js');
    repository.write({
      'a.js': source('a', 9, 2, 5, 8),
      'new.js': source('n', 2),
      '.gitignore': 'secret.js\n',
      'secret.js': source('s', 1),
    });
    expect(await linesIn(repository)).toEqual({ 'a.js': [2, 5, 8], 'new.js': [1, 2] });
  });

  it('takes every file before the first commit', async () => {
    const repository = new Repository(temporaryFolder());
    repository.git('init');
    repository.write({ 'a.js': source('a', 1), 'b.js': source('b', 2) }).git('add', 'a.js');
    expect(await linesIn(repository)).toEqual({ 'a.js': [1], 'b.js': [1, 2] });
  });

  it('leaves the index and the objects as they were', async () => {
    const repository = Repository.create({ 'a.js': source('a', 9), 'same.js': source('s', 1) });
    repository.write({ 'a.js': null, 'b.js': source('a', 9, 3) });
    utimesSync(join(repository.root, 'same.js'), 1, 1);
    const state = () => [readFileSync(join(repository.root, '.git/index')), repository.git('count-objects')];
    const before = state();
    expect(await linesIn(repository)).toEqual({ 'b.js': [3] });
    expect(state()).toEqual(before);
  });

  it('finds nothing in a pure rename or a deletion, and only the edit in an edited rename', async () => {
    const repository = Repository.create({ 'lib/a.js': source('a', 9), 'src/b.js': source('b', 9) });
    repository.git('mv', 'lib/a.js', 'src/a.js');
    expect(await linesIn(repository)).toEqual({});
    repository.write({ 'src/a.js': source('a', 9, 4) });
    expect(await linesIn(repository)).toEqual({ 'src/a.js': [4] });
    repository.write({ 'src/a.js': null, 'src/b.js': source('b', 5) });
    expect(await linesIn(repository)).toEqual({});
  });

  it('follows a rename that is not staged, beside a file that is really new', async () => {
    const repository = Repository.create({ 'lib/a.js': source('a', 9), 'c.js': source('c', 3) });
    repository.write({
      'lib/a.js': null,
      'src/a.ts': source('a', 9, 4),
      'new.js': 'export default 1;\n',
      'c.js': source('c', 3, 1),
    });
    expect(await linesIn(repository)).toEqual({ 'c.js': [1], 'new.js': [1], 'src/a.ts': [4] });
  });

  it('passes over binaries, other encodings, modes, submodules and links', async () => {
    const repository = Repository.create({ 'sum.js': source('s', 3), 'mode.js': source('m', 1) });
    repository.git('switch', '--create', 'feature');
    chmodSync(join(repository.root, 'mode.js'), 0o755);
    if (!onWindows) repository.link('link.js', 'sum.js');
    Repository.create({ 'inner.js': source('i', 1) }, join(repository.root, 'module.js'));
    repository.commit({
      'icon.png': Buffer.from([0x89, 0x50, 0, 0xff]),
      'video.ts': Buffer.from([0x47, 0x40, 0, 0x10, 0, 0, 0xb0]),
      'notes.txt': Buffer.from('größe', 'latin1'),
      'sum.js': source('s', 3, 2),
    });
    expect(await linesIn(repository)).toEqual({ 'sum.js': [2] });
  });

  it('reads source that git would call binary, or is told not to diff', async () => {
    const latin1 = (text: string) => Buffer.from(`// größe\n${text}`, 'latin1');
    const files = (...edited: number[]) => ({
      'a.js': source('a', 3, ...edited),
      'latin.js': latin1(source('l', 3, ...edited)),
      'nul.js': `const separator = '\0';\n${source('n', 3, ...edited)}`,
    });
    const repository = Repository.create({ '.gitattributes': 'a.js -diff\n', ...files() }).write(files(2));
    expect(await linesIn(repository)).toEqual({ 'a.js': [2], 'latin.js': [3], 'nul.js': [3] });
  });

  it.each(['true', 'false'])('gives odd paths their real names with core.quotePath=%s', async (quote) => {
    const names = [
      'src/größe.js',
      'src/a b/c.js',
      'dir b/f.js',
      'b/a.js',
      '-x.js',
      "'it'/é.js",
      '[id]/(s).js',
    ];
    if (!onWindows) names.push('src/q"ü.js', 'tab\there.js', 'line\nbreak.js', 'back\\slash.js', ':*.js');
    const files = (...edited: number[]) =>
      Object.fromEntries(names.map((n) => [n, source('a', 3, ...edited)]));
    const repository = Repository.create(files()).write(files(2));
    repository.git('config', 'core.quotePath', quote);
    expect(await linesIn(repository)).toEqual(Object.fromEntries(names.map((name) => [name, [2]])));
  });

  it('is not misled by source lines that look like a diff', async () => {
    const text = 'export const a = `\ndiff --git a/x.js b/x.js\n++ b/x.js\n@@ -1 +1 @@\n`;';
    const repository = Repository.create({ 'a.js': '-- a/x.js', 'b.js': source('b', 2) });
    repository.write({ 'a.js': text, 'b.js': source('b', 2, 2) });
    expect(await linesIn(repository)).toEqual({ 'a.js': [1, 2, 3, 4, 5], 'b.js': [2] });
  });

  it.each(['true', 'false'])('counts no change of line endings with core.autocrlf=%s', async (convert) => {
    const repository = Repository.create({ 'a.js': source('a', 5) });
    repository.git('config', 'core.autocrlf', convert);
    repository.git('config', 'core.safecrlf', 'true');
    repository.write({ 'a.js': crlf(source('a', 5, 3)) });
    const [file] = (await changeIn(repository)).files;
    expect([[...file.lines.keys()], file.text]).toEqual([[3], crlf(source('a', 5, 3))]);
  });

  it("finds the same lines whatever the user's git settings and variables", async () => {
    const repository = Repository.create({ 'b/a.js': source('a', 20), 'old.js': source('o', 9) });
    repository.git('mv', 'old.js', 'b/new.js');
    repository.write({ 'b/a.js': source('a', 20, 3, 12), '.gitattributes': '*.js diff=hidden\n' });
    const settings = {
      'diff.noprefix': 'true',
      'diff.mnemonicPrefix': 'true',
      'color.ui': 'always',
      'diff.external': 'true',
      'diff.relative': 'true',
      'diff.interHunkContext': '20',
      'diff.context': '9',
      'diff.renames': 'false',
      'diff.renameLimit': '1',
      'diff.hidden.textconv': 'true',
      'core.pager': 'false',
    };
    for (const [key, value] of Object.entries(settings)) repository.git('config', key, value);
    const variables = {
      GIT_DIFF_OPTS: '--unified=5',
      GIT_LITERAL_PATHSPECS: '1',
      GIT_DIR: '.git',
      GIT_EDITOR: 'vi',
      PAGER: 'less',
      GIT_CONFIG_COUNT: '1',
      GIT_CONFIG_KEY_0: 'core.hooksPath',
      GIT_CONFIG_VALUE_0: 'hooks',
    };
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
    expect(await linesIn(repository, { cwd: join(repository.root, 'b') })).toEqual({ 'b/a.js': [3, 12] });
  });

  it('finds one source line among a huge lockfile and hundreds of other files', async () => {
    const repository = Repository.create({ 'a.js': source('a', 3) });
    const notes = Array.from({ length: 320 }, (_, at) => [`notes/${at}.txt`, 'note\n']);
    repository.git('switch', '--create', 'feature');
    repository.commit({
      ...Object.fromEntries(notes),
      'package-lock.json': '"line",\n'.repeat(25_000),
      'a.js': source('a', 3, 2),
    });
    expect(await linesIn(repository)).toEqual({ 'a.js': [2] });
  });

  it('diffs more files than a command line holds', async () => {
    const names = Array.from({ length: 250 }, (_, at) => `src/${'long-name-'.repeat(9)}${at}.js`);
    const files = (...edited: number[]) =>
      Object.fromEntries(names.map((n) => [n, source('a', 2, ...edited)]));
    const repository = Repository.create(files()).write(files(2));
    expect(await linesIn(repository)).toEqual(Object.fromEntries(names.map((name) => [name, [2]])));
  });

  it('gives paths from the root, and keeps to the folder, from a sub-folder or through a link', async () => {
    const repository = Repository.create().write({
      'svc/pay/fee.js': source('f', 1),
      'svc/payroll.js': 'a();',
    });
    const link = join(temporaryFolder(), 'pay');
    symlinkSync(join(repository.root, 'svc/pay'), link, 'junction');
    expect(await filesIn(repository)).toEqual(['svc/pay/fee.js', 'svc/payroll.js']);
    for (const cwd of [join(repository.root, 'svc/pay'), link]) {
      expect(await changeIn(repository, { cwd })).toMatchObject({
        root: repository.root,
        files: [{ path: 'svc/pay/fee.js' }],
      });
    }
    expect(await filesIn(repository, { paths: [join(link, 'fee.js')] })).toEqual(['svc/pay/fee.js']);
  });

  it('works in a linked work tree', async () => {
    const repository = Repository.create({ 'a.js': source('a', 3) });
    const linked = new Repository(join(temporaryFolder(), 'linked'));
    repository.git('worktree', 'add', '-b', 'feature', linked.root);
    linked.commit({ 'a.js': source('a', 3, 1) });
    expect(await linesIn(linked)).toEqual({ 'a.js': [1] });
  });

  it('names the cause outside a repository, and without git', async () => {
    const folder = new Repository(temporaryFolder());
    await expect(changeIn(folder)).rejects.toThrow(/not in a git repository.*\nTo fix: .*actions\/checkout/);
    vi.stubEnv('PATH', folder.root);
    await expect(changeIn(folder)).rejects.toThrow('Cannot start git');
  });
});
