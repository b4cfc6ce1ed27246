import { isTypeScript } from '../../syntax/dialect.js';
import { dottedName } from '../../syntax/nodes.js';
import { is, textOf, walk } from '../../syntax/walk.js';
import { type AssertionStyle, assertionStyleOf } from './assertion-style.js';
import type { TestFile } from '../read/test-file.js';

/** How a test file is written. */
export interface Style {
  quote: string;
  semicolon: string;
  indent: string;
  newline: string;
  width: number;
  testFunction: string;
  /** Whether tests are `function () {}`, as Mocha's often are. */
  usesFunctionKeyword: boolean;
  /** Whether it has no arrows and declares with `var`. */
  isOldFashioned: boolean;
  usesTrailingCommas: boolean;
  isTyped: boolean;
  runner: string;
  assertions: AssertionStyle;
  usesRequire: boolean;
  /** Whether titles begin with "should". */
  saysShould: boolean;
  titles: string[];
  /** The extension that relative imports have, such as `.js`; absent if there are none to tell by. */
  importExtension?: string;
}

export function styleOf(file: TestFile, runner: string): Style {
  const { root, specifiers, outline } = file;
  const { text } = file.source;
  const seen = {
    quotes: [] as string[],
    endings: [] as string[],
    functions: [] as string[],
    titles: [] as string[],
    bodies: [] as string[],
  };
  walk(root, (path) => {
    if (is(path, 'StringLiteral') && path.key !== 'value') seen.quotes.push(textOf(path).charAt(0));
    if (is(path, 'ExpressionStatement', 'ImportDeclaration'))
      seen.endings.push(textOf(path).endsWith(';') ? ';' : '');
    if (!is(path, 'CallExpression')) return;
    const name = dottedName(path.node.callee)?.split('.')[0];
    if (name !== 'it' && name !== 'test') return;
    seen.functions.push(name);
    const [title, body] = path.node.arguments;
    if (body) seen.bodies.push(body.type);
    if (title?.type === 'StringLiteral') seen.titles.push(title.value);
  });
  const lines = text.split('\n').map((line) => line.trimEnd());
  // One long string says nothing about the formatter's width.
  const longLines = lines.filter((line) => line.length > 80 && /[,)]\s*\S+\(|\)\.\w/.test(line));
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const tapeName = [...outline.imports].find(([, { specifier }]) => specifier === 'tape')?.[0];
  const relative = specifiers.find((specifier) => /^\..*\w$/.test(specifier));
  return {
    quote: commonest(seen.quotes) ?? "'",
    semicolon: commonest(seen.endings) ?? ';',
    indent: /^(\t| +)(?![\s*])/m.exec(text)?.[1] ?? '  ',
    newline: text.includes('\r\n') ? '\r\n' : '\n',
    width: longLines.length > 0 ? 100 : 80,
    testFunction: commonest(seen.functions) ?? tapeName ?? 'it',
    usesFunctionKeyword: commonest(seen.bodies) === 'FunctionExpression',
    isOldFashioned: count(/^\s*var /gm) > count(/\) =>|^\s*(const|let) /gm),
    usesTrailingCommas: count(/,\s*\n\s*[}\]]/g) >= count(/: [^\n]*[^,{[(;\s]\r?\n\s*\}/g),
    isTyped: isTypeScript(file.source.path),
    runner,
    assertions: assertionStyleOf(file, runner),
    usesRequire:
      outline.required.size > 0 && !root.node.body.some(({ type }) => type === 'ImportDeclaration'),
    saysShould: commonest(seen.titles.map((title) => /^should\b/.test(title))) ?? false,
    titles: seen.titles,
    importExtension:
      relative === undefined
        ? runner === 'jest'
          ? ''
          : undefined
        : (/\.[cm]?[jt]sx?$/.exec(relative)?.[0] ?? ''),
  };
}

function commonest<T>(values: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}
