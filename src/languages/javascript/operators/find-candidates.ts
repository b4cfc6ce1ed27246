import type { Candidate } from '../../../model/mutant.js';
import type { Span } from '../../../model/source.js';
import { definitionOf } from '../syntax/definition.js';
import { keepTokensApart } from '../syntax/edits.js';
import { isFunction, isTypeWrapper } from '../syntax/nodes.js';
import type { ParsedProgram } from '../syntax/parse.js';
import { is, spanOf, walk, type Path } from '../syntax/walk.js';
import { belongsToCompiler } from './framework-limits.js';
import { isMetadata, isOffLimits } from './off-limits.js';
import { quote, type Operator } from './operator.js';

export function findCandidates(
  { root, framework }: ParsedProgram,
  operators: readonly Operator[],
): Candidate[] {
  const byType = new Map<string, Operator[]>();
  for (const operator of operators) {
    for (const type of operator.visits) byType.set(type, [...(byType.get(type) ?? []), operator]);
  }
  const candidates: Candidate[] = [];
  const literal = new Set<Path | undefined>();
  walk(root, (path) => {
    if (isOffLimits(path)) return false;
    if (isMetadata(path) || (literal.has(path.parent) && !isFunction(path))) literal.add(path);
    else if (!belongsToCompiler(path, framework))
      for (const operator of byType.get(path.node.type) ?? []) propose(operator, path, candidates);
    return true;
  });
  return candidates;
}

/** The outermost literal of which this is a plain entry. One test that goes through its entries checks them all. */
function tableAround(entry: Path): Span | undefined {
  const isData = (path?: Path): path is Path =>
    is(path, 'ObjectExpression', 'ObjectProperty', 'ArrayExpression') ||
    (path !== undefined && isTypeWrapper(path.node));
  let table = entry;
  if (!entry.node.type.endsWith('Literal') && !isData(entry)) return undefined;
  while (isData(table.parent)) table = table.parent;
  return isData(table) ? spanOf(table.node) : undefined;
}

function adviceOnDefault(path: Path): Pick<Candidate, 'hint' | 'gap' | 'isDefault'> | undefined {
  const { parent, key } = path;
  if (key !== 'right' || !is(parent, 'AssignmentPattern') || parent.node.left.type !== 'Identifier')
    return undefined;
  const hint = `Test a case where ${quote(path, parent.node.left)} is left out, and check the result.`;
  return path.node.type.endsWith('Literal') ? { hint, gap: 'input', isDefault: true } : undefined;
}

function propose(operator: Operator, path: Path, candidates: Candidate[]): void {
  let definition: string | undefined;
  for (const proposal of operator.mutate(path)) {
    if (path.source.slice(proposal.span.start, proposal.span.end) === proposal.replacement) continue;
    candidates.push({
      operator: operator.name,
      definition: (definition ??= definitionOf(path)),
      anchor: proposal.span.start,
      subject: spanOf(path.node),
      context: spanOf(path.node),
      ...proposal,
      ...adviceOnDefault(path),
      cluster: tableAround(path) ?? proposal.cluster,
      ...keepTokensApart(path.source, proposal),
    });
  }
}
