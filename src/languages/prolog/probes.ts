import { applyEdits, contains, insertion, LineIndex, type Span, type TextEdit } from '../../model/source.js';
import type { Node } from '../common/tree/node.js';
import { isDynamic, operatorOf, partsOf } from './clauses.js';
import { readProlog } from './reader/index.js';

export interface Probed {
  /** With the same lines. Each probe logs `file clause` the first time that its clause's head matches. */
  text: string;
  /** Whether each line of the probed clauses ran, given which of them did. */
  coverage(hasRun: (clause: number) => boolean): Map<number, boolean>;
  /** The clause that must match for an edit to matter. None for an edit in a head, which may make it match. */
  clauseOf(edited: Span): number | undefined;
}

function probeEdits(clause: Node, goal: string): TextEdit[] {
  const { head, neck, body } = partsOf(clause);
  // A rule is no longer what `retract` looks for, and a guard runs before the body does.
  if (isDynamic(clause) || (neck === '=>' && operatorOf(head) === ',')) return [];
  if (!body) return head.is('compound', 'atom') ? [insertion(head.end, ` :- ${goal}`)] : [];
  return [insertion(body.start, ` ${neck === '-->' ? `{${goal}}` : goal}, (`), insertion(body.end, ')')];
}

export function withProbes(source: string, file: number): Probed {
  const clauses = readProlog(source).root.children.filter((node) => node.is('clause'));
  const edits = clauses.map((clause, at) => probeEdits(clause, `mutagate_plunit:hit(${file}, ${at})`));
  const lines = new LineIndex(source);
  return {
    text: applyEdits(source, edits.flat()),
    clauseOf(edited) {
      const at = clauses.findIndex((clause) => contains(clause, edited));
      const clause = clauses[at];
      return clause && edits[at]?.length && !contains(partsOf(clause).head, edited) ? at : undefined;
    },
    coverage(hasRun) {
      const hits = new Map<number, boolean>();
      for (const [at, clause] of clauses.entries()) {
        const mayHaveRun = edits[at]?.length === 0 || hasRun(at);
        const { start, end } = lines.location(clause);
        for (let { line } = start; line <= end.line; line++)
          hits.set(line, mayHaveRun || hits.get(line) === true);
      }
      return hits;
    },
  };
}
