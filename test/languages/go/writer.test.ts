import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { GoPackage } from '../../../src/languages/go/project/packages.js';
import { qualified, type Check, type FoundTest } from '../../../src/languages/go/test-writer/protocol.js';
import { Dependencies } from '../../../src/languages/go/test-writer/read/dependencies.js';
import { Harm } from '../../../src/languages/go/test-writer/read/harm.js';
import { readOutline } from '../../../src/languages/go/test-writer/read/outline.js';
import { readTestFile } from '../../../src/languages/go/test-writer/read/test-files.js';
import { bodyOf } from '../../../src/languages/go/test-writer/write/body.js';
import { plainStyle, testifyStyle } from '../../../src/languages/go/test-writer/write/checks.js';
import { resolveNames, withTest } from '../../../src/languages/go/test-writer/write/file-text.js';
import type { SourceFile } from '../../../src/model/source.js';
import { textWithAll, trialOf } from '../../../src/suggest/verify/trial.js';
import { temporaryFolder } from '../../support/repository.js';

const file = (text: string, path = 'a.go'): SourceFile => ({ path, text, encoding: 'utf8' });
const SHOP = { importPath: 'example.com/shop', name: 'shop' } as GoPackage;

describe('the code that invented arguments must not reach', () => {
  const UTIL = `package util
import "os"
type Box struct{}
func (Box) Save() { wipe() }
func Double(n int) int { return n * 2 } // not os.Remove
func Clean() { wipe() }
func wipe() { os.RemoveAll("x") }
`;

  it.each([
    ['func F(p string) { a(); os.Remove(p) }', ['os.Remove(p)']],
    ['func F(e error) bool { return os.IsNotExist(e) }', []],
    ['func F(os T) { os.Remove() }', []],
    ['func F() { run.Command("x") }', ['run.Command("x")']],
    ['func F(f *os.File) { a() }', ['{ a() }']],
    ['var remove = os.Remove\nfunc F() { remove("x") }', ['remove("x")']],
    ['type T struct{ c http.Client }\nfunc (t T) F() { a(); t.c.Get("x") }', ['t.c.Get("x")']],
    ['type T struct{ http.Client }\nfunc (t T) F() { t.Get("x") }', ['{ t.Get("x") }']],
    [
      'var w io.Writer\nfunc init() { w, _ = os.Create("x") }\nfunc F() { w.Write(nil) }',
      ['w, _ = os.Create("x")', 'w.Write(nil)'],
    ],
    ['func F(w http.ResponseWriter) { http.Error(w, "", 400) }', []],
    ['func F() { go a(); time.Sleep(1) }', ['go a()', 'time.Sleep(1)']],
    ['var level int\nfunc Set(n int) { level = n }', ['level = n']],
    ['func F() { util.Double(1); util.Clean(); _ = util.Box{} }', ['util.Clean()', '_ = util.Box{}']],
    ['func F() { unknown.Call() }', ['unknown.Call()']],
  ])('%s', async (code, expected) => {
    const files = [join(temporaryFolder(), 'util.go')];
    writeFileSync(files[0] ?? '', UTIL);
    const dependencies = new Dependencies(
      new Map([['example.com/util', { name: 'util', usesC: false, files }]]),
    );
    const imports =
      '"io"; "os"; run "os/exec"; "net/http"; "time"; "example.com/util"; "example.com/unknown"';
    const outline = await readOutline([file(`package a\nimport (${imports})\n${code}\n`)]);
    const harm = new Harm(outline, dependencies);
    expect(outline.files.flatMap((each) => [...harm.placesIn(each)].map(({ text }) => text))).toEqual(
      expected,
    );
  });
});

describe('a test', () => {
  const check = (root: string, how: Check['how'], rest: Partial<Check> = {}): Check => ({
    ...{ root, how, path: '', want: '', kind: '', isGuard: false, isTelling: false },
    ...rest,
  });
  const found = {
    setUp: ['cart := New()', '«ok»err := cart.Add(2)'],
    call: 'cart.Take("5%")',
    function: 'Take',
    results: ['got', 'err'],
    checks: [
      check('err', 'no-error', { isGuard: true }),
      check('got', 'equals', { want: '3', kind: 'plain' }),
    ],
  } as FoundTest;

  it('checks with got and want', () => {
    expect(bodyOf(found, plainStyle(), '').slice(5)).toEqual([
      'got, err := cart.Take("5%")',
      'if err != nil {',
      't.Fatalf(`Take("5%%") error = %v, want nil`, err)',
      '}',
      'if want := 3; got != want {',
      't.Errorf(`Take("5%%") = %v, want %v`, got, want)',
      '}',
    ]);
  });

  it('stops with require and goes on with assert', () => {
    expect(bodyOf(found, testifyStyle(['t/assert', 't/require']), '')).toEqual([
      'cart := New()',
      `${qualified('t/require', 'NoError')}(t, cart.Add(2))`,
      '',
      'got, err := cart.Take("5%")',
      `${qualified('t/require', 'NoError')}(t, err)`,
      `${qualified('t/assert', 'Equal')}(t, 3, got)`,
    ]);
  });
});

describe('two tests in one file', () => {
  function joined(text: string): string {
    const home = { ...readTestFile(file(text, 'a_test.go')), isExternal: true };
    const trials = [
      ['reflect', 'errors'],
      ['errors', 'bytes'],
    ].flatMap((paths, at) => {
      const uses = [...paths, SHOP.importPath].map((path) => qualified(path, 'X')).join(', ');
      const resolved = resolveNames(`func Test${at}() {\n\tuse(${uses})\n}`, home, SHOP, true);
      const patchedText = resolved ? withTest(home, resolved, 'X', SHOP) : '';
      return trialOf({ finding: '', file: home.source, patchedText, code: '', kills: [] }) ?? [];
    });
    return textWithAll(trials);
  }
  const tests = (prefix: string): string =>
    `\nfunc Test0() {\n\tuse(reflect.X, errors.X, ${prefix}X)\n}\n\nfunc Test1() {\n\tuse(errors.X, bytes.X, ${prefix}X)\n}\n`;

  it('share a new file, with its imports in order', () => {
    const imports = '\t"bytes"\n\t"errors"\n\t"reflect"\n\n\t"example.com/shop"\n';
    expect(joined('')).toBe(`package shop_test\n\nimport (\n${imports})\n${tests('shop.')}`);
  });

  it('keep the groups, the aliases and the line endings of the file', () => {
    const text = (added: string): string =>
      `package shop_test\n\nimport (\n${added}\t"testing"\n\n\t. "example.com/shop"\n)\n\nvar a = 1\n\nvar b = 2\n`;
    const withReturns = (lines: string): string => lines.replaceAll('\n', '\r\n');
    expect(joined(withReturns(text('')))).toBe(
      withReturns(text('\t"bytes"\n\t"errors"\n\t"reflect"\n') + tests('')),
    );
  });
});
