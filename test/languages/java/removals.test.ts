import { describe, expect, it } from 'vitest';
import { originals, proposedIn, replacements } from './support.js';

it.each([
  ['statement-removal', 'A() { n++; new B(); }', ['']],
  ['statement-removal', 'void f() { switch (a) { case 1: g(); } }', ['']],
  ['statement-removal', 'void f() { b(switch (a) { default -> g(); }); }', ['']],
  ['function-body', 'void f() { g(); } void h() {} abstract int i();', ['{}']],
  ['function-body', 'A() { this(1); }', []],
  ['function-body', 'final int a; A() { a = 1; }', []],
  ['function-body', 'record B(int a) { B { g(); } }', ['{}']],
  ['function-body', 'int f() { return a; }', ['return 0;']],
  ['function-body', 'int f() { g(); return 0; }', ['{ return 0; }']],
  ['function-body', 'int f() { throw e; }', ['{ return 0; }']],
  ['function-body', 'B f() { return null; }', []],
  ['function-body', 'boolean f() { return true; }', ['return false;']],
  ['block', 'void f() { if (a) {} else { g(); } }', ['{}']],
  ['block', 'A() { g(); } record B() { B { g(); } }', []],
  ['block', 'void f() { switch (a) { case 1: { g(); } } switch (a) { case 1 -> { g(); } } }', []],
])('%s in `%s`', async (operator, members, expected) => {
  expect(await replacements(members, operator)).toEqual(expected);
});

it('an emptied method says what it returns', async () => {
  expect(await proposedIn('List<B> f() { return a; }', 'function-body')).toMatchObject([
    { original: 'return a;', description: '`f` only returns `Collections.emptyList()`' },
  ]);
});

describe('cases', () => {
  it.each([
    ['switch (a) { case 1: case 2: break; case 3: { break; } }', []],
    ['switch (a) { case 1: int b = 1; g(b); case 2: b = 2; }', ['b = 2;']],
    ['switch (a) { case 1: int b = 1; g(b); case 2: h(); }', ['int b = 1; g(b);', 'h();']],
    ['int b; switch (a) { case 1: g(); default: b = 1; } h(b);', []],
    ['if (b) switch (a) { case 1: g(); } else switch (a) { case 1: h(); }', ['g();', 'h();']],
    ['while (b) switch (a) { case 1: g(); }', ['g();']],
    ['out: switch (a) { case 1: g(); }', ['g();']],
    ['switch (a) { case 1 -> g(); };', ['g();']],
    ['int b = switch (a) { default -> g(); };', []],
    ['throw switch (a) { default -> g(); };', []],
    ['int b = switch (a) { default -> switch (c) { default -> g(); }; };', []],
  ])('that can be emptied in `%s`', async (statements, expected) => {
    expect(await originals(`void f() { ${statements} }`, 'switch-case')).toEqual(expected);
  });

  it('are named by their subject and labels', async () => {
    const found = await proposedIn(
      'void f() { switch (a) { case 1, 2: g(); default: h(); } }',
      'switch-case',
    );
    expect(found.map(({ hint }) => hint)).toEqual([
      'Test a case where `a` is `1, 2`, and check the result.',
      'Test a case where no other case matches, and check the result.',
    ]);
  });
});

describe('what may throw for a `catch` stays in the code', () => {
  it.each([
    ['block', 'if (a) { g(); }', ['{ if (false) { if (a) { g(); } } }', '{ if (false) { g(); } }']],
    ['statement-removal', 'a = new B();', ['{ if (false) { a = new B(); } }']],
    ['statement-removal', 'throw e;', ['{ if (false) { throw e; } }']],
    ['statement-removal', 'a = 1;', ['']],
    ['switch-case', 'switch (a) { case 1: g(); break; }', ['{ if (false) { g(); break; } } break;']],
    ['switch-case', 'switch (a) { case 1 -> g(); }', ['{ if (false) { g(); } }']],
    ['condition', 'if (g()) {}', ['true || g()', 'false && g()']],
  ])('%s in `%s`', async (operator, statements, expected) => {
    const members = `void f() { try { ${statements} } catch (IOException e) {} }`;
    expect(await replacements(members, operator)).toEqual(expected);
  });

  it('behind a value that is returned before it', async () => {
    expect(
      await proposedIn('int f() { try { return g(); } catch (IOException e) { throw d; } }', 'return-value'),
    ).toMatchObject([{ original: 'return g();', replacement: '{ if (true) return 0; return g(); }' }]);
  });

  it.each([
    ['try (B b = c) { g(); } catch (IOException e) {}', true],
    ['try { g(); } catch (IllegalStateException | IOException e) {}', true],
    ['try { try { g(); } finally {} } catch (IOException e) {}', true],
    ['try { g(); } catch (Exception e) {}', false],
    ['try {} catch (IOException e) { g(); }', false],
    ['while (a) { g(); }', false],
  ])('`%s`: %s', async (statements, stays) => {
    expect(await replacements(`void f() { ${statements} }`, 'statement-removal')).toEqual([
      stays ? '{ if (false) { g(); } }' : '',
    ]);
  });
});
