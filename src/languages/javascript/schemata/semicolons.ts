import { sibling } from '../syntax/nodes.js';
import { spanOf, upFrom, type Path } from '../syntax/walk.js';

const ENDS_IN_SEMICOLON =
  /^(?:(?:Expression|Return|Throw|Break|Continue|Debugger|DoWhile)Statement|VariableDeclaration|Directive|Class\w*Property|TS(?:TypeAliasDeclaration|ExportAssignment|Declare\w+|\w+Signature)|TypeAlias)$/;

/** Whether only a line break or a closing brace ends it. */
export function lacksSemicolon({ node, key, source }: Path): boolean {
  const exportsValue =
    node.type === 'ExportDefaultDeclaration' && !node.declaration.type.endsWith('Declaration');
  if (!exportsValue && (!ENDS_IN_SEMICOLON.test(node.type) || key === 'init' || key === 'left')) return false;
  return !/[;,]/.test(source.charAt(spanOf(node).end - 1));
}

/** A switch starts and ends with a parenthesis, which would join its statement to the lines around it. */
export function openEndsNear(hosts: Path[]): Set<number> {
  const ends = new Set<number>();
  const seen = new Set<Path>();
  for (const host of hosts) {
    for (const path of upFrom(host)) {
      if (seen.has(path)) break;
      seen.add(path);
      if (lacksSemicolon(path)) ends.add(spanOf(path.node).end);
      const previous = path.node.type === 'ExpressionStatement' ? sibling(path, -1) : undefined;
      if (previous && path.source[spanOf(previous).end - 1] !== ';') ends.add(spanOf(previous).end);
    }
  }
  return ends;
}
