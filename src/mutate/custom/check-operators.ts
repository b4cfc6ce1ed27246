import { UserError } from '../../model/errors.js';
import type { Mutator } from '../../model/language.js';
import type { CustomOperator } from '../../model/settings.js';
import { LineIndex } from '../../model/source.js';
import { code, snippet } from '../../model/words.js';
import { closestName } from '../../system/closest-name.js';
import { hasGrammar, loadGrammar } from '../../system/grammars.js';

export const TARGET = 'target';

const fault = ({ name }: CustomOperator, cause: string, remedy: string): UserError =>
  new UserError({ cause: `The custom operator ${code(name)} ${cause}.`, remedy });

/** A fault shows on every run, and not only on the pull request that first touches its language. */
export async function checkCustomOperators(
  operators: readonly CustomOperator[],
  languages: readonly Mutator[],
): Promise<void> {
  const dialects = languages.flatMap((language) => language.dialects);
  for (const operator of operators) {
    if (languages.some((language) => language.operators.some(({ name }) => name === operator.name)))
      throw fault(operator, 'has the name of a built-in one', 'Give it another `name`.');
    for (const dialect of operator.languages) {
      if (!dialects.includes(dialect)) {
        const meant = closestName(dialect, dialects);
        const remedy = meant ? `Did you mean ${code(meant)}?` : `Choose from: ${dialects.join(', ')}.`;
        throw fault(operator, `is for ${snippet(dialect)}, which is no language that Mutagate knows`, remedy);
      }
      if ('query' in operator) await checkQuery(operator, dialect);
    }
  }
}

async function checkQuery(operator: CustomOperator & { query: string }, dialect: string): Promise<void> {
  if (!hasGrammar(dialect))
    throw fault(
      operator,
      `has a query for ${dialect}, which has no tree-sitter grammar here`,
      'Use `calls`, or leave that language out.',
    );
  const grammar = await loadGrammar(dialect);
  let captures: string[];
  try {
    const query = grammar.query(operator.query);
    captures = query.captureNames;
    query.delete();
  } catch (error) {
    const { index, message } = error as Error & { index?: number };
    const text = operator.query.trimEnd();
    const { line, column } = new LineIndex(text).position(
      Math.min(index ?? Math.max(0, text.indexOf('#')), text.length),
    );
    const what = message.replace(/ at offset [^]*/, '').replace(/\.$/, '');
    const there = new LineIndex(text).lineText(line).slice(column - 1);
    throw fault(
      operator,
      `has a bad query for ${dialect}, at its line ${line}, column ${column} (${there ? snippet(there) : 'the end'}): ${what}`,
      "Correct the query. The grammar's `node-types.json`, or tree-sitter's playground, has the names of nodes and fields.",
    );
  }
  if (!captures.includes(TARGET) && captures.length !== 1)
    throw fault(operator, 'does not say what to replace', `Put \`@${TARGET}\` after that node in the query.`);
}
