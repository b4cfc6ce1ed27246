import { describe, expect, it } from 'vitest';
import { javascriptMutator } from '../../../src/languages/javascript/mutator.js';
import { mutated } from '../../support/languages.js';
import { words } from './support.js';

const emptied = (text: string) => mutated(javascriptMutator, 'src/code.tsx', text, 'string');

describe('what tools read from the text is left alone', () => {
  it.each([
    "class A extends B<'a'> implements C<'b'> { f<T = 'c'>(a: 'd'): 'e' {} }",
    "x = f<'a'>()",
    "declare const a = 'a'",
    "enum A { B = 'b' }",
    "export { a as 'b' } from 'c'; export * from 'd'; import e from 'e'",
    "x = { 'a': b }",
    "x = import('a')",
    ...words(
      'require require.resolve import.meta.resolve import.meta.hot.accept vi.doMock jest.requireActual',
    ).map((name) => `${name}('a')`),
    "x = new URL('a', import.meta.url)",
    "Object.defineProperty(a, '__esModule', 'b')",
    "if (import.meta.hot) go('a')",
    "if (a && import.meta.vitest!) go('a')",
    "if (import.meta.vitest && a) go('a')",
    "@A({ b: ['c'] }) class D {}",
  ])('%s', async (text) => expect(await emptied(text)).toEqual([]));

  it.each([
    "namespace A { export const b = 'a' }",
    "export = 'a'",
    "export const b = 'a'",
    "class A { constructor(private b = 'a') {} }",
    "x = { ['a']: b }",
    "x = 'a' as B",
    ...words('requires auth.require navi.mock vi.mocked').map((name) => `${name}('a')`),
    "x = new URL('a', base)",
    "x = new URL('a')",
    "x = new Link('a', import.meta.url)",
    "go(b, 'a')",
    "if (import.meta.hot || b) go('a')",
    "if (import.meta.hotel) go('a')",
    "if (b && c) go('a')",
    "@A(() => 'a') class D {}",
  ])('but not %s', async (text) => expect(await emptied(text)).toEqual([text.replace("'a'", "''")]));
});
