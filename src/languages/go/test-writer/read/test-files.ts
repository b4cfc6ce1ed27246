import type { SourceFile } from '../../../../model/source.js';
import { importsOf, wordsIn, type Import } from './imports.js';

export interface TestFile {
  source: SourceFile;
  /** Whether it is in the package `<name>_test`, and sees only what is exported. */
  isExternal: boolean;
  imports: Import[];
  words: Set<string>;
  /** Each test function, with the offset after its last line. */
  tests: { name: string; text: string; end: number }[];
}

const RAW_STRINGS_AND_COMMENTS = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|\/\/.*|`[^`]*`|\/\*[^]*?\*\//g;

export function readTestFile(source: SourceFile): TestFile {
  const code = source.text.replace(RAW_STRINGS_AND_COMMENTS, (part) => ' '.repeat(part.length));
  const tests = [...code.matchAll(/^func (Test\w*)\(\w+ \*[\w.]*T\) *\{(?:.*\} *\r?$|[^]*?^\} *\r?$)\n?/gm)];
  return {
    source,
    isExternal: /^package \w+_test\b/m.test(code),
    imports: importsOf(source.text),
    words: new Set(wordsIn(code)),
    tests: tests.map(({ 0: text, 1: name = '', index }) => ({ name, text, end: index + text.length })),
  };
}
