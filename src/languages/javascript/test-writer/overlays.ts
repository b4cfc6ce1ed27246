import MagicString from 'magic-string';
import type { Switch } from '../../../model/runner.js';
import type { SourceFile } from '../../../model/source.js';
import { HOOKS } from '../runtime/search/protocol.js';
import { instrument } from '../schemata/instrument.js';
import { parseProgram } from '../syntax/parse.js';
import { outerSpan } from '../syntax/tokens.js';
import { is, spanOf, walk } from '../syntax/walk.js';
import type { TestFile } from './test-file.js';

const COMPARISON = /^([<>]=?|[=!]==?)$/;
/** Keeps the sites of different files apart. */
const SITES_PER_FILE = 1_000_000;

/** The source with its mutants behind switches, and each comparison reporting its two sides. */
export function searchableSource(file: SourceFile, number: number, switches: readonly Switch[]): string {
  const source = instrument(file, switches).text;
  const text = new MagicString(source);
  let site = number * SITES_PER_FILE;
  walk(parseProgram({ ...file, text: source }).root, (path) => {
    if (is(path, 'BinaryExpression') && COMPARISON.test(path.node.operator)) {
      const [left, right] = [outerSpan(source, path.node.left), outerSpan(source, path.node.right)];
      // The space keeps the name apart from a keyword, as in `return(a) < b`.
      text.appendRight(left.start, ` ${HOOKS.left}(${++site}, `).prependLeft(left.end, ')');
      text.appendRight(right.start, `${HOOKS.right}(${number}, ${site}, `).prependLeft(right.end, ')');
    }
    return !is(path, 'TSEnumDeclaration');
  });
  return text.toString();
}

/** The test file, reporting the calls that it makes, and how to import what it imports. */
export function capturingTestFile(
  { source, calls, specifiers, outline }: TestFile,
  callees: readonly string[],
): string {
  const text = new MagicString(source.text);
  for (const { call, callee } of calls) {
    const { start, end } = spanOf(call.node.callee);
    const receiver = callee.split('.').slice(0, -1).join('.') || 'undefined';
    text
      .appendRight(start, `${HOOKS.call}(${callees.indexOf(callee)}, ${start}, `)
      .appendLeft(end, `, ${receiver})`);
  }
  const importers = specifiers.map((specifier) => {
    return `async () => ${outline.required.has(specifier) ? 'require' : 'import'}(${JSON.stringify(specifier)})`;
  });
  return `${text.toString()}\n;${HOOKS.imports}([${importers.join(', ')}]);\n`;
}
