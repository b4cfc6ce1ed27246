import { posix } from 'node:path';
import type { ImportDeclaration, Statement } from '@babel/types';
import { insertion, type TextEdit } from '../../../../model/source.js';
import { withNames } from '../../../../system/patching/name-list.js';
import { isTypeScript } from '../../syntax/dialect.js';
import { is, spanOf, walk } from '../../syntax/walk.js';
import { printString } from './print.js';
import type { Style } from './style.js';
import type { TestFile } from '../read/test-file.js';

/** How a test file gets at an export. */
export interface Access {
  expression: string;
  /** If it has to import it first: the edit, and the same as a statement of its own. */
  addition?: { edit: TextEdit; statement: string };
}

export function specifierFor(source: string, from: string, { importExtension }: Style): string {
  const relative = posix.relative(posix.dirname(from), source).replace(/^(?!\.\.\/)/, './');
  if (importExtension === '') return relative.replace(/(\/index)?\.[jt]sx?$/, '');
  return isTypeScript(importExtension ?? '') ? relative : relative.replace(/\.([cm]?)tsx?$/, '.$1js');
}

/** With no `name`, at the module itself. `preferred` is the local name, if one is needed and the file does not use it for something else. */
export function accessTo(
  file: TestFile,
  specifier: string,
  name: string | undefined,
  preferred: string,
  style: Style,
): Access {
  const links = [...file.outline.imports].filter(
    ([local, link]) => link.specifier === specifier && !isTypeOnly(file, local),
  );
  const own = links.find(([, link]) => link.name === name);
  if (own) return { expression: own[0] };
  const whole = links.find(([, link]) => link.name === undefined);
  if (whole)
    return { expression: name === 'default' && style.usesRequire ? whole[0] : `${whole[0]}.${name}` };
  const local = freeName(file, preferred);
  if (name === undefined)
    return {
      expression: local,
      addition: newImport(file, style.usesRequire ? local : `* as ${local}`, specifier, style),
    };
  const item = local === name ? name : `${name} as ${local}`;
  return {
    expression: local,
    addition:
      name === 'default'
        ? newImport(file, local, specifier, style)
        : importNames(file, [item], specifier, style),
  };
}

export function importNames(
  file: TestFile,
  items: string[],
  specifier: string,
  style: Style,
): Required<Access>['addition'] {
  const addition = newImport(file, `{ ${items.join(', ')} }`, specifier, style);
  const existing = importsOf(file).find(
    ({ source, importKind, specifiers }) =>
      source.value === specifier &&
      importKind !== 'type' &&
      specifiers.some(({ type }) => type === 'ImportSpecifier'),
  );
  return {
    ...addition,
    edit: (existing && extend(existing, items, file.source.text, style)) ?? addition.edit,
  };
}

function extend(
  declaration: ImportDeclaration,
  items: string[],
  text: string,
  { newline, width }: Style,
): TextEdit | undefined {
  const span = spanOf(declaration);
  const statement = text.slice(span.start, span.end);
  const replacement = withNames(statement, items);
  // A formatter would break a line that is too long, and then other tests could not add to it.
  if (!statement.includes('\n')) return replacement.length <= width ? { span, replacement } : undefined;
  // One name to a line: a new line goes where the line above already ends in a comma or the brace.
  const match = /(?<=,\r?\n)(?=\} from)/.exec(statement) ?? /(?<=\{\r?\n)/.exec(statement);
  const indent = /\n([ \t]+)/.exec(statement)?.[1];
  if (!match || indent === undefined) return undefined;
  const at = span.start + match.index;
  return {
    span: { start: at, end: at },
    replacement: items.map((item) => `${indent}${item},${newline}`).join(''),
  };
}

export function newImport(
  file: TestFile,
  clause: string,
  specifier: string,
  style: Style,
): Required<Access>['addition'] {
  const { text } = file.source;
  const from = printString(specifier, style.quote);
  const statement =
    (style.usesRequire
      ? `${style.isOldFashioned ? 'var' : 'const'} ${clause.replace(' as ', ': ')} = require(${from})`
      : `import ${clause} from ${from}`) + style.semicolon;
  const { body } = file.root.node;
  const firstOther = body.findIndex((node) => !isImport(node, text));
  const last = body[(firstOther === -1 ? body.length : firstOther) - 1];
  const at = last
    ? text.indexOf('\n', spanOf(last).end) + 1
    : text.lastIndexOf('\n', body[0]?.start ?? 0) + 1;
  return { statement, edit: insertion(at, statement + style.newline) };
}

const isImport = (node: Statement, text: string): boolean =>
  node.type === 'ImportDeclaration' ||
  (node.type === 'VariableDeclaration' &&
    /=\s*require\(/.test(text.slice(spanOf(node).start, spanOf(node).end)));

const importsOf = ({ root }: TestFile): ImportDeclaration[] =>
  root.node.body.filter((statement) => statement.type === 'ImportDeclaration');

const isTypeOnly = (file: TestFile, local: string): boolean =>
  importsOf(file).some(
    ({ importKind, specifiers }) =>
      importKind === 'type' && specifiers.some((each) => each.local.name === local),
  );

function freeName({ root }: TestFile, preferred: string): string {
  const taken = new Set(['assert', 'describe', 'expect', 'it', 't', 'test']);
  walk(root, (path) => {
    if (is(path, 'Identifier') && path.key !== 'property' && path.key !== 'key') taken.add(path.node.name);
  });
  let name = preferred;
  for (let count = 1; taken.has(name); count++) name = `${preferred}UnderTest${count > 1 ? count : ''}`;
  return name;
}
