import type { Candidate } from '../../../model/mutant.js';
import { definitionOf } from '../syntax/definition.js';
import { keepTokensApart } from '../syntax/edits.js';
import { isFunction } from '../syntax/nodes.js';
import type { ParsedProgram } from '../syntax/parse.js';
import { spanOf, walk, type Path } from '../syntax/walk.js';
import { belongsToCompiler } from './framework-limits.js';
import { isMetadata, isOffLimits } from './off-limits.js';
import type { Operator } from './operator.js';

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
      ...keepTokensApart(path.source, proposal),
    });
  }
}
