import type { TestFile } from '../read/test-file.js';

/** How a test file asserts. */
export type AssertionStyle =
  | { library: 'expect' | 'chai-expect' }
  /** `name` is how the file reaches it. With `isStrict`, its `equal` is `strictEqual`. */
  | { library: 'assert' | 'chai-assert' | 'tape'; name: string; isStrict: boolean; isImported: boolean };

const NODE_ASSERT = /^(node:)?assert(\/strict)?$/;
/** The `assert` of the context that `node:test` gives each test. */
const CONTEXT_ASSERT = 't.assert';

export function assertionStyleOf({ source: { text }, outline }: TestFile, runner: string): AssertionStyle {
  const uses = (name: string): boolean => text.includes(`${name}(`) || text.includes(`${name}.`);
  if (runner === 'tape') return { library: 'tape', name: 't', isStrict: true, isImported: true };
  if (/\bexpect\(/.test(text) && /\)\s*\.(not\.)?to\./.test(text)) return { library: 'chai-expect' };
  if (/\bexpect\(/.test(text)) return { library: 'expect' };
  if (runner === 'node-test' && /\bt\.assert\./.test(text))
    return { library: 'assert', name: CONTEXT_ASSERT, isStrict: false, isImported: true };
  for (const [name, { specifier, name: member = 'default' }] of outline.imports) {
    const isStrict = specifier.endsWith('/strict') || member === 'strict';
    if (NODE_ASSERT.test(specifier) && /^(default|strict)$/.test(member) && uses(name))
      return { library: 'assert', name, isStrict, isImported: true };
    if (/^(chai|vitest)$/.test(specifier) && member === 'assert')
      return { library: 'chai-assert', name, isStrict: false, isImported: true };
  }
  if (runner === 'vitest' || runner === 'jest') return { library: 'expect' };
  // Every `assert` has the strict methods, whichever way the file came by it.
  const isImported = outline.declarations.some(({ name }) => name === 'assert');
  return { library: 'assert', name: 'assert', isStrict: false, isImported };
}
