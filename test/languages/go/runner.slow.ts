import { execSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { mutagate } from '../../support/cli.js';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';
import { Repository } from '../../support/repository.js';
import { moduleFile, mutantsIn, statusesIn, testFile } from './support.js';

const ARITHMETIC = ['--no-suggest', '--no-cache', '--operators', 'arithmetic'];

describeWith('Go', 'go version', () => {
  it('blames no mutant for a command that builds the code and finds no tests', async () => {
    const { root } = Repository.create({ 'go.mod': 'module m\n' }).write({
      'a.go': 'package m\nfunc Next(n int) int { return n + 1 }\n',
    });
    const flags = ['--runner', 'command', '--test-command', 'go test ./...'];
    expect(await mutagate(root, [...ARITHMETIC, ...flags])).toMatchObject({
      exitCode: 3,
      stderr: expect.stringContaining('found no tests'),
    });
  });

  it('gives true verdicts on awkward code and tests', async () => {
    const source = `package p
import "sync"
import "time"
type Box[T any] struct{ v T }
func (Box[T]) Unnamed(int, ...string) int { return len("ab") + 1 }
func Generic[T ~int](_ string, a ...T) (sum T) { sum, _ = a[0] + a[1], 0; return }
func Recovers(n *int) { if recover() != nil { *n = *n + 1 } }
var Literal = func(n int) int { return n + 1 }
var once sync.Once
var cached, started, left int
func init() { started = Base + 1 }
func Cached() int { once.Do(func() { cached = Base * 3 }); return cached }
func Leaves(n int) { left = n + 1 }
func Loops(n int) (m int) { for n != 0 { n, m = n - 1, 1 }; return }
func Nests(n int) int { if n == 0 { return 0 }; return Nests(n - 1) }
func Waits(n int) { c := make(chan int, n + 1); c <- 1 }
func Child(n int) int { return n * 2 }
func Shown(n int) int { return n * 2 }
func Seeded(n int) int { return n * 2 }
func Rejected() uint { return 1 + 2 }
func Skipped(n int) bool { return n > 0 || n + 1 > 0 }
func Writes(n int) time.Duration { return time.Duration(n + 1) }
`;
    const tests = testFile(
      'p',
      {
        Forms: 'Box[int]{}.Unnamed(0) == 3 && Generic("", 1, 2) == 3 && Literal(1) == 2 && started == 5',
        Recovers: 'func() (n int) { defer Recovers(&n); panic(1) }() == 1',
        Warms: 'Cached() >= 0',
        Cached: 'func() bool { t.Parallel(); return Cached() == 12 }()',
        First: 'func() bool { Leaves(1); return true }()',
        Second: 'left == 2',
        Ends: 'func() bool { Waits(1); return Loops(2) == 1 && Nests(2) == 0 && Skipped(1) }()',
        Child:
          'func() bool { c := exec.Command(os.Args[0]); c.Env = []string{"CHILD=1"}; out, _ := c.Output(); return string(out) == "8" }()',
        Writes:
          'os.Mkdir("made", 0o777) == nil && os.WriteFile("made/a", nil, 0o666) == nil && Writes(1) >= 0',
      },
      ['fmt', 'os', 'os/exec'],
      `func TestMain(m *testing.M) { if os.Getenv("CHILD") != "" { fmt.Print(Child(4)); return }; os.Exit(m.Run()) }
func ExampleShown() {
	fmt.Println(Shown(4))
	// Output: 8
}
func FuzzSeeded(f *testing.F) { f.Add(4); f.Fuzz(func(t *testing.T, n int) { if Seeded(n) != n+n { t.Fail() } }) }`,
    );
    const { report } = await testChange(
      { 'go.mod': moduleFile('p'), 'p_test.go': tests, 'base.go': 'package p\nconst Base = 4\n' },
      { 'p.go': source },
      ARITHMETIC,
    );
    expect(report().mutagate).toMatchObject({ runner: 'go', notices: [] });
    expect(statusesIn(report())).toEqual({
      'Box + → -': 'Killed',
      'Generic + → -': 'Killed',
      'Recovers + → -': 'Killed',
      'Literal + → -': 'Killed',
      'Base + → -': 'Killed',
      'Cached * → /': 'Killed',
      'Leaves + → -': 'Killed',
      'Loops - → +': 'Timeout',
      'Nests - → +': 'Killed',
      'Waits + → -': 'Timeout',
      'Child * → /': 'Killed',
      'Shown * → /': 'Killed',
      'Seeded * → /': 'Killed',
      'Rejected + → -': 'CompileError',
      'Skipped + → -': 'NoCoverage',
      'Writes + → -': 'Survived',
    });
    expect(mutantsIn(report())).toMatchObject({
      'Cached * → /': { coveredBy: ['TestWarms', 'TestCached'], killedBy: ['TestCached'] },
      'Shown * → /': { killedBy: ['ExampleShown'] },
      'Seeded * → /': { killedBy: ['FuzzSeeded'] },
    });
  });

  it('runs text edits for tests that build the program, or that can tell switches from the original', async () => {
    const { report } = await testChange(
      {
        'go.mod': moduleFile('p'),
        'e2e/run_test.go': testFile(
          'e2e',
          {
            Tool: 'func() bool { out, _ := exec.Command("go", "run", "../tool").CombinedOutput(); return string(out) == "8" }()',
          },
          ['os/exec'],
        ),
        'p_test.go': testFile('p', { Name: 'Name(1) == "p.Name"' }),
      },
      {
        'tool/main.go': 'package main\nfunc main() { Four := 4; print(Four * 2) }\n',
        'p.go': `package p
import "runtime"
func Name(n int) string { pc, _, _, _ := runtime.Caller(n / n >> 1); return runtime.FuncForPC(pc).Name() }
`,
      },
      ARITHMETIC,
    );
    expect(report().mutagate.runner).toBe('go');
    expect(statusesIn(report())).toEqual({ 'Four * → /': 'Killed', 'Name / → *': 'Survived' });
  });

  it('gives the tests the flags of GOFLAGS, and a deadline', async () => {
    const checks = {
      Procs: 'Sum(2) == 3 || runtime.GOMAXPROCS(0) != 7',
      Deadline: 'func() bool { _, ok := t.Deadline(); return ok }()',
    };
    const { report } = await testChange(
      { 'go.mod': moduleFile('p'), 'p_test.go': testFile('p', checks, ['runtime']) },
      { 'p.go': 'package p\nfunc Sum(n int) int { return n + 1 }\n' },
      ARITHMETIC,
      { GOFLAGS: '-cpu=7 -parallel=1' },
    );
    expect(report().mutagate.runner).toBe('go');
    expect(statusesIn(report())).toEqual({ 'Sum + → -': 'Killed' });
  });

  it('builds cgo, CRLF files, and a module that is replaced from outside the repository', async () => {
    const repository = Repository.create({
      'go.mod': `${moduleFile('p')}require beside v0.0.0\nreplace beside => ../beside\n`,
      '../beside/go.mod': moduleFile('beside'),
      '../beside/b.go': 'package beside\nconst Two = 2\n',
      'p_test.go': testFile('p', { Sum: 'Sum(beside.Two) == 5' }, ['beside']),
    }).write({
      'p.go': `package p
// static int three(void) { return 3; }
import "C"
func Sum(n int) int { return n + int(C.three()) }
func Rejected() uint { return 1 + 2 }
`.replaceAll('\n', '\r\n'),
    });
    const { report } = await mutagate(repository.root, ['run', '--base', 'main', ...ARITHMETIC]);
    expect(report().mutagate.runner).toBe('go');
    expect(statusesIn(report())).toEqual({ 'Sum + → -': 'Killed', 'Rejected + → -': 'CompileError' });
  });

  it("agrees with the user's own command, which vets, in a workspace with build tags", async () => {
    const { report, repository } = await testChange(
      {
        'go.work': 'go 1.21\nuse ./lib\nuse ./app\n',
        'lib/go.mod': moduleFile('lib'),
        'app/go.mod': moduleFile('app'),
        'app/app_test.go': testFile('app', { All: 'lib.Same(2) && lib.Size() > 0 && lib.Vetted(0) == 0' }, [
          'lib',
        ]),
      },
      {
        'lib/lib.go': `package lib
const Limit = 2 * 3
func Same(n int) bool { return n == 2 || n == 2+1 }
func Size() uint { return 1 + Limit }
func Vetted(n int) int { return n >> (65 - 64) }
`,
        'lib/extra.go': '//go:build extra\n\npackage lib\nfunc Extra(n int) int { return n + 1 }\n',
        'lib/idle/idle.go': 'package idle\nfunc Idle(n int) int { return n + 1 }\n',
      },
      ARITHMETIC,
    );
    const expected = {
      'Limit * → /': 'Survived',
      'Size + → -': 'CompileError',
      'Vetted - → +': 'Survived',
      'Extra + → -': 'Ignored',
      'Idle + → -': 'NoCoverage',
    };
    expect(statusesIn(report())).toEqual({ ...expected, 'Same + → -': 'NoCoverage' });
    const command = ['--test-command', 'go vet ./lib/... && go test ./lib/... ./app/...'];
    await mutagate(repository.root, ['run', '--base', 'main', ...ARITHMETIC, ...command]);
    expect(statusesIn(report())).toEqual({ ...expected, 'Same + → -': 'Survived' });
  });
});

describeWith('Go, with results in its cache', 'go version', () => {
  it('takes no time limit from a cached run', async () => {
    const repository = Repository.create({ 'go.mod': 'module example.test/slow\n\ngo 1.19\n' }).write({
      'big.go': 'package slow\n\nfunc Big(n int) bool { return n > 10 }\n',
      'big_test.go': `package slow

import (
	"testing"
	"time"
)

func TestBig(t *testing.T) {
	time.Sleep(3500 * time.Millisecond)
	if !Big(50) {
		t.Fail()
	}
}
`,
    });
    const goTest = () => execSync('go test ./...', { cwd: repository.root, encoding: 'utf8' });
    expect([goTest(), goTest()][1]).toContain('(cached)');
    const args = ['--operators', 'boundary', '--no-suggest', '--test-command', 'go test ./...'];
    expect(verdictsOf((await mutagate(repository.root, args)).report())).toEqual({
      'boundary: > → >=': 'Survived',
    });
  });
});
