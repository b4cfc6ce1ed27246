import { describe, expect, it } from 'vitest';
import { unqualified, type FoundTest } from '../../../../src/languages/go/test-writer/protocol.js';
import { bodyOf } from '../../../../src/languages/go/test-writer/write/body.js';
import { plainStyle, testifyStyle } from '../../../../src/languages/go/test-writer/write/checks.js';
import { check, foundWith } from './support.js';

const flat = (lines: string[]) => unqualified(lines.join('\n')).replace(/\{\n/g, '{ ').replace(/\n\}/g, ' }');
const plain = (found: FoundTest) => flat(bodyOf(found, plainStyle(), 'x.org/shop'));
const testify = (found: FoundTest, paths = ['t/require', 't/assert']) =>
  flat(bodyOf(found, testifyStyle(paths), ''));

const THREE = check('got', 'equals', '3', 'plain');
const ERR = { results: ['err'] };

describe('one check', () => {
  it.each<[FoundTest, string, string]>([
    [
      foundWith([THREE]),
      'if got, want := F(), 3; got != want { t.Errorf("F() = %v, want %v", got, want) }',
      'assert.Equal(t, 3, F())',
    ],
    [
      foundWith([check('got', 'equals', '"a"', 'string', true)]),
      'if got, want := F(), "a"; got != want { t.Errorf("F() = %q, want %q", got, want) }',
      'assert.Equal(t, "a", F())',
    ],
    [
      foundWith([check('got', 'equals', 'true', 'bool')]),
      'if !F() { t.Error("F() = false, want true") }',
      'assert.True(t, F())',
    ],
    [
      foundWith([check('got', 'equals', 'false', 'bool')], { call: 'F(5 % n)' }),
      'if F(5 % n) { t.Errorf("F(5 %% n) = true, want false") }',
      'assert.False(t, F(5 % n))',
    ],
    [
      foundWith([check('got', 'equals', '0.12345678901234', 'inexact')]),
      'if got, want := F(), 0.1234567890; math.Abs(got-want) > 1e-9 { t.Errorf("F() = %v, want %v", got, want) }',
      'assert.InDelta(t, 0.1234567890, F(), 1e-9)',
    ],
    [
      foundWith([check('got', 'equals', 'noon', 'time')]),
      'if got, want := F(), noon; !got.Equal(want) { t.Errorf("F() = %v, want %v", got, want) }',
      'assert.Equal(t, noon, F())',
    ],
    [
      foundWith([check('got', 'equals', '[]byte("a")', 'text-bytes')]),
      'if got, want := F(), []byte("a"); !bytes.Equal(got, want) { t.Errorf("F() = %q, want %q", got, want) }',
      'assert.Equal(t, []byte("a"), F())',
    ],
    [
      foundWith([check('got', 'equals', '[]byte{1}', 'bytes')]),
      'got := F()\nwant := []byte{1}\nif !bytes.Equal(got, want) { t.Errorf("F() = %x, want %x", got, want) }',
      'assert.Equal(t, []byte{1}, F())',
    ],
    [
      foundWith([check('got.Tags', 'equals', '[]T{1}', 'deep')]),
      'got := F()\nwant := []T{1}\nif got := got.Tags; !reflect.DeepEqual(got, want) { t.Errorf("F().Tags = %+v, want %+v", got, want) }',
      'got := F()\nassert.Equal(t, []T{1}, got.Tags)',
    ],
    [
      foundWith([check('got', 'nil')]),
      'if got := F(); got != nil { t.Errorf("F() = %v, want nil", got) }',
      'assert.Nil(t, F())',
    ],
    [
      foundWith([check('got', 'not-nil')]),
      'if got := F(); got == nil { t.Error("F() = nil, want a value") }',
      'assert.NotNil(t, F())',
    ],
    [
      foundWith([check('got', 'length', '0')]),
      'if got := F(); len(got) != 0 { t.Errorf("F() = %v, want it empty", got) }',
      'assert.Empty(t, F())',
    ],
    [
      foundWith([check('got', 'length', '2')]),
      'if got := F(); len(got) != 2 { t.Errorf("len(F()) = %d, want 2", len(got)) }',
      'assert.Len(t, F(), 2)',
    ],
    [
      foundWith([check('err', 'no-error')], ERR),
      'if err := F(); err != nil { t.Errorf("F() error = %v, want nil", err) }',
      'assert.NoError(t, F())',
    ],
    [
      foundWith([check('err', 'error')], { results: ['_', 'err'] }),
      'if _, err := F(); err == nil { t.Error("F() error = nil, want an error") }',
      '_, err := F()\nassert.Error(t, err)',
    ],
    [
      foundWith([check('err', 'error-is', 'ErrA')], ERR),
      'if err := F(); !errors.Is(err, ErrA) { t.Errorf("F() error = %v, want %v", err, ErrA) }',
      'assert.ErrorIs(t, F(), ErrA)',
    ],
    [
      foundWith([check('rest', 'equals', '3', 'plain')], { results: ['_', 'rest'] }),
      '_, rest := F()\nif want := 3; rest != want { t.Errorf("F() rest = %v, want %v", rest, want) }',
      '_, rest := F()\nassert.Equal(t, 3, rest)',
    ],
    [
      foundWith([check('cart.Len()', 'equals', '3', 'plain')], { results: ['_'], call: 'cart.Add(1)' }),
      'cart.Add(1)\nif got, want := cart.Len(), 3; got != want { t.Errorf("after Add(1), cart.Len() = %v, want %v", got, want) }',
      'cart.Add(1)\nassert.Equal(t, 3, cart.Len())',
    ],
    [
      foundWith([check('rec.Code', 'equals', '404', 'plain')], { results: [] }),
      'F()\nif got, want := rec.Code, http.StatusNotFound; got != want { t.Errorf("status = %v, want %v", got, want) }',
      'F()\nassert.Equal(t, http.StatusNotFound, rec.Code)',
    ],
    [
      foundWith([check('got', 'yields', '"a"', 'string')]),
      'got := F()\ncontent, err := io.ReadAll(got)\nif err != nil { t.Fatal(err) }\nif got, want := string(content), "a"; got != want { t.Errorf("content = %q, want %q", got, want) }',
      'got := F()\ncontent, err := io.ReadAll(got)\nrequire.NoError(t, err)\nassert.Equal(t, "a", string(content))',
    ],
    [
      foundWith([check('', 'panics')], { setUp: ['a := 1'] }),
      'a := 1\ndefer func() { if recover() == nil { t.Error("F() did not panic") } }()\nF()',
      'a := 1\nassert.Panics(t, func() { F() })',
    ],
  ])('%#: is written as %j', (found, withGotAndWant, withTestify) => {
    expect([plain(found), testify(found)]).toEqual([withGotAndWant, withTestify]);
  });

  it.each([plain, testify])("compares a panic's message itself", (write) => {
    expect(write(foundWith([check('', 'panics', '"no"')]))).toBe(
      'defer func() { if got, want := fmt.Sprint(recover()), "no"; got != want { t.Errorf("F() panics with %q, want %q", got, want) } }()\nF()',
    );
  });

  it.each([
    [check('got', 'equals', '1.23456789012345e-20', 'inexact'), 'InDelta(t, 1.23456789012345e-20, got,'],
    [check('got', 'equals', '0.12345678901234', 'plain'), 'Equal(t, 0.12345678901234, got)'],
    [check('rec.Code', 'equals', '418', 'plain'), 'Equal(t, 418, rec.Code)'],
    [check('rec.Body.Len()', 'equals', '200', 'plain'), 'Equal(t, 200, rec.Body.Len())'],
    [check('got.Code', 'equals', '200', 'plain'), 'Equal(t, 200, got.Code)'],
  ])('%#: leaves the number in %s', (only, expected) => {
    expect(testify(foundWith([only], { results: ['got', 'n'] }))).toContain(expected);
  });

  it("names a status as Go's net/http does", () => {
    const names = [200, 201, 202, 204, 301, 302, 400, 401, 403, 405, 409, 500].map(
      (status) =>
        /http\.Status(\w+)/.exec(testify(foundWith([check('rec.Code', 'equals', `${status}`)])))?.[1],
    );
    expect(names.join(' ')).toBe(
      'OK Created Accepted NoContent MovedPermanently Found BadRequest Unauthorized Forbidden MethodNotAllowed Conflict InternalServerError',
    );
  });
});

describe('a message', () => {
  it.each([
    ['«x.org/shop shop»F(«time time»Hour, []«any»{})', '"F(time.Hour, []any{}) = %v'],
    ['F(a.Get())', '"F(a.Get()) = %v'],
    [`F(${'1'.repeat(45)})`, `"F(${'1'.repeat(45)}) = %v`],
    [`F(${'1'.repeat(46)})`, '"F() = %v'],
    ['F(`a`)', '"F() = %v'],
  ])('names %s by %s', (call, expected) => {
    expect(plain(foundWith([THREE], { call }))).toContain(`t.Errorf(${expected}`);
  });

  it('leaves out a long call before what it has changed', () => {
    const found = foundWith([check('n', 'nil')], { results: [], call: `F(${'1'.repeat(27)})` });
    expect(plain(found)).toContain('t.Errorf("n = %v, want nil", n)');
  });
});

describe('a longer test', () => {
  it.each(['F(T{\n1})', `F(${'1'.repeat(67)})`])('gives the call %j a line of its own', (call) => {
    expect(bodyOf(foundWith([THREE], { call }), plainStyle(), '').slice(0, 2)).toEqual([
      `got := ${call}`,
      'if want := 3; got != want {',
    ]);
  });

  it('gives a long expected value a line of its own', () => {
    const want = `"${'a'.repeat(65)}"`;
    expect(plain(foundWith([check('got', 'equals', want, 'string')]))).toContain(
      `got := F()\nwant := ${want}\nif got`,
    );
  });

  it('declares `want` only once', () => {
    const checks = [check('got', 'equals', 'T{1}', 'plain'), check('a.B', 'equals', 'T{2}', 'plain')];
    expect(plain(foundWith(checks)).split('\n')).toEqual([
      'got := F()',
      'want := T{1}',
      'if got != want { t.Errorf("F() = %v, want %v", got, want) }',
      'if want := (T{2}); a.B != want { t.Errorf("after F(), a.B = %v, want %v", a.B, want) }',
    ]);
  });

  it('declares `err` only once, unless a new name stands beside it', () => {
    const setUp = ['_, err := New()', '«ok»', 'cart, err := Open()', '«ok»_, _, err := cart.Add()'];
    const checks = [
      check('err', 'error', '', '', true),
      check('err.Error()', 'equals', '"no"', 'string', true),
    ];
    expect(testify(foundWith(checks, { setUp, ...ERR })).split('\n')).toEqual([
      ...['_, err := New()', 'require.NoError(t, err)', 'cart, err := Open()'],
      ...['_, _, err = cart.Add()', 'require.NoError(t, err)', ''],
      ...['err = F()', 'require.Error(t, err)', 'assert.Equal(t, "no", err.Error())'],
    ]);
    expect(plain(foundWith(checks, ERR))).toContain('"F() error text = %q, want %q"');
  });

  it('checks a lone error in the line of its call', () => {
    const checks = [check('err', 'no-error', '', '', true), check('n', 'nil')];
    expect(plain(foundWith(checks, ERR)).split('\n')).toEqual([
      'if err := F(); err != nil { t.Fatalf("F() error = %v, want nil", err) }',
      'if n != nil { t.Errorf("after F(), n = %v, want nil", n) }',
    ]);
    expect(testify(foundWith(checks.toReversed(), ERR))).toMatch(/^err := F\(\)\n/);
    expect(testify(foundWith(checks, { ...ERR, call: 'F(\n1)' }))).toMatch(/^err := F\(\n/);
  });

  it('keeps to the one package of testify that the file has', () => {
    const found = foundWith([THREE], { setUp: ['a := 1', 'b := 2'] });
    expect(testify(found, ['t/require'])).toBe('a := 1\nb := 2\n\nrequire.Equal(t, 3, F())');
  });
});
