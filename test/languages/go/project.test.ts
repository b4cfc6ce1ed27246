import { join } from 'node:path';
import { expect, it } from 'vitest';
import { go } from '../../../src/languages/go/index.js';
import { moduleFile, mutantsIn, testFile } from './support.js';
import { describeWith, testChange } from '../../support/languages.js';
import { Repository } from '../../support/repository.js';

it('finds each module, or the workspace that uses it', async () => {
  const { root } = Repository.create({
    'go.work': 'go 1.21\nuse (\n\t./a // first\n\t"./b c"\n)\n',
    'a/go.mod': moduleFile('a'),
    'a/go.sum': '',
    'b c/go.mod': moduleFile('b'),
    'b c/deep/b_test.go': '',
    'apart/go.mod': moduleFile('apart'),
    'apart/nested/go.mod': moduleFile('nested'),
    'apart/nested/n_test.go': '',
  });
  const project = { root, directory: root };
  const apart = { root, directory: join(root, 'apart') };
  expect(await go.findProjects(['a/x/a.go', 'apart/a.go'], project)).toEqual([[project], [apart]]);
  expect(go.findTestCommand(project)?.command).toBe("go test -failfast ./a/... './b c/...'");
  expect(go.findTestCommand(apart)).toBeUndefined();
  expect((await go.ci.plan(project, new Set(['go.work', 'a/go.sum']))).steps).toEqual([
    {
      uses: 'actions/setup-go@v6',
      with: { 'go-version-file': 'go.work', 'cache-dependency-path': 'a/go.sum' },
    },
  ]);
});

describeWith('Go', 'go version', () => {
  it.each([
    ['a_plan9.go', '', true],
    ['a_plan9_386.go', '', true],
    ['plan9.go', '', false],
    ['a.go', '//go:build !plan9 && (go1.18 || other)', false],
    ['a.go', '//go:build go1.999', true],
    ['a.go', '//go:build extra', false],
    ['a.go', '// +build plan9 extra,!gc', true],
  ])('%s with %j is for other builds: %s', (path, line, expected) => {
    const project = { root: '.', directory: '.', command: 'go test -tags=extra ./...' };
    const text = `${line}\n\npackage p\n`;
    expect(go.isForOtherBuilds?.({ path, text, encoding: 'utf8' }, project)).toBe(expected);
  });

  it('finds a gap with no settings', async () => {
    const { exitCode, stderr, report, repository } = await testChange(
      {
        'api/go.mod': moduleFile('shop'),
        'api/fee/fee_test.go': testFile('fee', { Big: 'Big(50) && !Big(1)', Other: 'true' }),
        'api/cart_test.go': testFile('shop', { Total: 'fee.Tax(4) == 8' }, ['shop/fee']),
      },
      {
        'api/fee/fee.go': `package fee
func Big(n int) bool { return n > 10 }
func Tax(n int) int { return n * 2 }
func Idle(n int) int { return n - 1 }
`,
        'api/fee/fee_plan9.go': 'package fee\nfunc Pad(n int) int { return n + 2 }\n',
      },
      ['--no-suggest'],
    );
    expect(exitCode, stderr).toBe(1);
    expect(report().mutagate.runner).toBe('go');
    expect(mutantsIn(report())).toMatchObject({
      'Big > → >=': { status: 'Survived', coveredBy: ['TestBig'] },
      'Big { return n > 10 } → { return true }': { status: 'Killed', killedBy: ['TestBig'] },
      'Tax * → /': { status: 'Killed', killedBy: ['TestTotal'] },
      'Idle - → +': { status: 'NoCoverage' },
      'Pad + → -': { status: 'Ignored' },
    });
    expect(repository.git('status', '--short', '-uall', 'api')).toBe(
      '?? api/fee/fee.go\n?? api/fee/fee_plan9.go',
    );
  });
});
