import MagicString from 'magic-string';
import type { Node } from '@babel/types';
import type { Switch } from '../../../../model/runner.js';
import { LineIndex, type SourceFile } from '../../../../model/source.js';
import { HOOKS, lineNumber, SITES_PER_LINE } from '../../runtime/search/protocol.js';
import { SWITCH } from '../../runtime/switchboard.js';
import { instrument } from '../../schemata/instrument.js';
import { frameworkOf } from '../../syntax/dialect.js';
import { enclosingFunction, isFunction } from '../../syntax/nodes.js';
import { parseProgram } from '../../syntax/parse.js';
import { outerSpan } from '../../syntax/tokens.js';
import { is, spanOf, textOf, walk, type Path } from '../../syntax/walk.js';

const COMPARISON = /^([<>]=?|[=!]==?)$/;
const ONLY_A_SWITCH = new RegExp(`^!?${SWITCH}\\(\\d+\\)$`);

const hasMutant = (code: Path | undefined): boolean =>
  code !== undefined && textOf(code).includes(`${SWITCH}(`);

/** The source with its mutants behind switches, reporting each function that is entered, each decision and each comparison. */
export function tracedSource(file: SourceFile, number: number, switches: readonly Switch[]): string {
  const source = instrument(file, switches).text;
  // Their compilers give meaning to the very shape of some expressions.
  if (frameworkOf(file.path)) return source;
  const text = new MagicString(source);
  const lines = new LineIndex(source);
  let count = 0;
  const siteOf = (node: Node): number =>
    lineNumber(number, lines.position(spanOf(node).start).line) * SITES_PER_LINE + (count++ % SITES_PER_LINE);
  const wrap = (node: Node, hook: string, site: number, more = ''): void => {
    const { start, end } = outerSpan(source, node);
    // The space keeps the name apart from a keyword, as in `return(a) < b`.
    text.appendRight(start, ` ${hook}(${site}, (`).prependLeft(end, `)${more})`);
  };
  walk(parseProgram({ ...file, text: source }).root, (path) => {
    const { node } = path;
    if (node.type === 'BinaryExpression' && COMPARISON.test(node.operator)) {
      const site = siteOf(node);
      wrap(node.left, HOOKS.left, site);
      wrap(node.right, HOOKS.right, site);
    } else if (node.type === 'SwitchStatement') {
      const labels = node.cases.flatMap(({ test }) =>
        test && /^(String|Numeric)Literal$/.test(test.type) ? textOf(path, test) : [],
      );
      wrap(node.discriminant, HOOKS.cases, siteOf(node), `, [${labels.join(', ')}]`);
    } else if (isFunction(path)) {
      const { body } = path.node;
      const site = siteOf(node);
      if (body.type !== 'BlockStatement') wrap(body, HOOKS.enter, site);
      else if (body.body[0] && !(node.type === 'ClassMethod' && node.kind === 'constructor'))
        text.appendLeft(spanOf(body.body[0]).start, `;${HOOKS.enter}(${site});`);
    } else if (node.type === 'ReturnStatement' && node.argument) {
      if (hasMutant(enclosingFunction(path))) wrap(node.argument, HOOKS.returns, siteOf(node));
    } else if (node.type === 'ForStatement' && !node.test) {
      const { start, end } = spanOf(node.body);
      text.appendRight(start, `{ ${HOOKS.enter}(${siteOf(node)}); `).prependLeft(end, ' }');
    } else if ('test' in node && node.test && node.type !== 'SwitchCase') {
      if (!ONLY_A_SWITCH.test(textOf(path, node.test))) wrap(node.test, HOOKS.branch, siteOf(node.test));
    }
    return !is(path, 'TSEnumDeclaration');
  });
  return text.toString();
}
