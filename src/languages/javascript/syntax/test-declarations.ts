import type { Node } from '@babel/types';
import { LineIndex, type SourceFile } from '../../../model/source.js';
import type { DeclaredTest, TestReader } from '../../../model/weakening.js';
import { dottedName, isFunction, isMember } from './nodes.js';
import { parseProgram, type ParsedProgram } from './parse.js';
import { isSource } from './source-files.js';
import { childrenOf, is, spanOf, textOf, walk, type Path } from './walk.js';

const DECLARES = /^([xf]?)(it|test|specify|describe|suite|context)$/;
const SUITES = /^(?:describe|suite|context)$/;

/** What may stand before the declaring word: `t.test`, `Deno.test`. */
const OWNERS = /^(?:s?t|t\d|tap|tape|ctx|Deno|QUnit|vitest)$/;
const SKIPS = /^(?:skip|todo|skipIf|runIf|fixme|fails|failing)$/;
const MODIFIERS = /^(?:only|each|for|concurrent|sequential|serial|shuffle|describe)$/;

/** `it`, `skip`, `each` for `it.skip.each(rows)`. */
function linksOf(callee: Node): string[] {
  if (callee.type === 'Identifier') return [callee.name];
  if (callee.type === 'TaggedTemplateExpression') return linksOf(callee.tag);
  if (callee.type === 'CallExpression') return linksOf(callee.callee);
  return isMember(callee) ? [...linksOf(callee.object), dottedName(callee.property) ?? ''] : [''];
}

/** The names of the options that are not plainly off. */
function optionsOf(given: readonly Path[]): string[] {
  return given
    .flatMap(({ node }) => (node.type === 'ObjectExpression' ? node.properties : []))
    .flatMap((option) => {
      if (option.type !== 'ObjectProperty') return [];
      const isOff = option.value.type === 'BooleanLiteral' && !option.value.value;
      const name = option.key.type === 'StringLiteral' ? option.key.value : dottedName(option.key);
      return isOff || name === undefined ? [] : [name === 'ignore' ? 'skip' : name];
    });
}

/** `this.skip()` or `t.skip()`, wherever in the test. */
function skipsItself(run: Path): boolean {
  const [context] = childrenOf(run).filter(({ key }) => key === 'params');
  const names = ['this', context ? textOf(context) : ''].map((owner) => `${owner}.skip(`);
  return names.some((name) => name !== '.skip(' && textOf(run).includes(name) && callsDirectly(run, name));
}

function callsDirectly(run: Path, name: string): boolean {
  let found = false;
  walk(run, (path) => {
    found ||= is(path, 'CallExpression') && textOf(path).startsWith(name);
    return path === run || !isFunction(path);
  });
  return found;
}

function declarationAt(
  call: Path,
): (Pick<DeclaredTest, 'title' | 'isSuite' | 'mark'> & { run?: Path }) | undefined {
  // In `it.each(rows)(title, run)`, the outer call declares.
  if (!is(call, 'CallExpression') || call.key === 'callee') return undefined;
  const links = linksOf(call.node.callee);
  const [head = '', ...modifiers] = OWNERS.test(links[0] ?? '') && links.length > 1 ? links.slice(1) : links;
  const [, prefix, word = ''] = DECLARES.exec(head === 'tape' ? 'test' : head) ?? [];
  if (prefix === undefined || !modifiers.every((each) => SKIPS.test(each) || MODIFIERS.test(each)))
    return undefined;

  const given = childrenOf(call).filter(({ key }) => key === 'arguments');
  const [name] = given;
  const isTitled = is(name, 'StringLiteral', 'TemplateLiteral');
  const run =
    given.findLast(isFunction) ??
    given.slice(1).find((each) => is(each, 'Identifier', 'CallExpression', 'MemberExpression'));
  if (!name || (!isTitled && !(run && isFunction(run)))) return undefined;

  const marks = [...modifiers, ...optionsOf(given)];
  const isSkipped = prefix === 'x' || !run || marks.some((each) => SKIPS.test(each)) || skipsItself(run);
  return {
    title: is(name, 'StringLiteral')
      ? name.node.value
      : name === run
        ? ''
        : textOf(name).replace(/^`|`$/g, ''),
    isSuite: SUITES.test(word) || modifiers.includes('describe'),
    mark: isSkipped ? 'skipped' : prefix === 'f' || marks.includes('only') ? 'focused' : undefined,
    run,
  };
}

function withoutLayout(run: Path, { comments }: ParsedProgram): string {
  const { start, end } = spanOf(run.node);
  const gaps = comments.map(spanOf).filter((comment) => start <= comment.start && comment.end <= end);
  const starts = [start, ...gaps.map((gap) => gap.end)];
  const pieces = starts.map((from, index) => run.source.slice(from, gaps[index]?.start ?? end));
  return pieces.join('').replace(/[\s;,'"]+/g, '');
}

function read(file: SourceFile): DeclaredTest[] {
  if (isSource(file) && !file.text.includes('import.meta.vitest')) return [];
  const program = parseProgram(file);
  const lines = new LineIndex(file.text);
  const tests: DeclaredTest[] = [];
  const open: { title: string; end: number }[] = [];
  walk(program.root, (path) => {
    const declared = declarationAt(path);
    if (!declared) return;
    const { run, ...test } = declared;
    const { start, end } = spanOf(path.node);
    while ((open.at(-1)?.end ?? Infinity) <= start) open.pop();
    const suites = open.map(({ title }) => title);
    tests.push({
      ...test,
      suites,
      line: lines.position(start).line,
      body: run ? withoutLayout(run, program) : '',
    });
    open.push({ title: test.title, end });
  });
  return tests;
}

export const testReader: TestReader = {
  foreignPath: /(?:^|\/)(?:node_modules|dist|coverage|vendor|\.yarn)\/|\.min\.js$/,
  declaration:
    /(?:(?<![\w$.])|\b(?:s?t|t\d|tap|ctx|Deno|QUnit)\.)(?:[xf]?(?:it|test|specify)|tape)(?:\.\w+)*\s*[(`]/,
  hindrance:
    /\b(?:skip|skipIf|runIf|todo|only|fixme|fails|failing|ignore|[xf](?:it|test|specify|describe|context))\b|^\/\*/,
  read,
};
