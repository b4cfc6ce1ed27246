import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Mutant } from '../../../model/mutant.js';
import { applyEdits, insertion, type SourceFile, type Span, type TextEdit } from '../../../model/source.js';
import { groupBy } from '../../../system/group-by.js';
import type { Node } from '../../common/tree/node.js';
import { readTree } from '../../common/tree/read-tree.js';
import { STATEMENT_LISTS, statementsOf } from '../syntax/shapes.js';

export interface Tripwires {
  files: SourceFile[];
  /** Once the tests have run on these files. */
  untouched(): Mutant[];
}

/**
 * JaCoCo misses the lines that lead up to an exception, and JVMs that don't get its agent. So before each statement
 * that seems never to run goes one that leaves a mark in `folder`.
 */
export async function layTripwires(
  mutants: readonly Mutant[],
  sources: ReadonlyMap<string, SourceFile>,
  folder: string,
): Promise<Tripwires> {
  const marks = new Map<Mutant, string>();
  const files: SourceFile[] = [];
  for (const [path, own] of groupBy(mutants, ({ file }) => file)) {
    const source = sources.get(path) as SourceFile;
    const { root } = await readTree('java', source.text);
    const [openings, closings]: [TextEdit[], TextEdit[]] = [[], []];
    for (const [statement, guarded] of groupBy(own, ({ span }) => statementBefore(root, span))) {
      if (!statement) continue;
      const mark = join(folder, String(marks.size));
      for (const mutant of guarded) marks.set(mutant, mark);
      const wire = `new java.io.File(${asJavaString(mark)}).mkdirs(); `;
      const isListed = statement.parent?.is(...STATEMENT_LISTS);
      openings.push(insertion(statement.start, isListed ? wire : `{ ${wire}`));
      if (!isListed) closings.push(insertion(statement.end, ' }'));
    }
    const edits = [...closings, ...openings];
    if (edits.length > 0) files.push({ ...source, text: applyEdits(source.text, edits) });
  }
  return {
    files,
    untouched: () => [...marks].filter(([, mark]) => !existsSync(mark)).map(([mutant]) => mutant),
  };
}

/** A statement that is reached whenever the code in the span is. */
function statementBefore(root: Node, span: Span): Node | undefined {
  const node = root.around(span);
  if (node.is(...STATEMENT_LISTS)) return statementsOf(node).find(({ start }) => start >= span.start);
  return [node, ...node.ancestors()].find(({ parent, role, type, isNamed }) =>
    parent?.is(...STATEMENT_LISTS)
      ? isNamed && type !== 'switch_label' && type !== 'explicit_constructor_invocation'
      : parent?.is('if_statement') && role !== 'condition',
  );
}

const asJavaString = (text: string): string =>
  JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
