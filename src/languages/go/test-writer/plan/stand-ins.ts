import type { Mutant } from '../../../../model/mutant.js';
import { applyEdit, contains } from '../../../../model/source.js';
import { isExported } from '../read/imports.js';
import { baseOf, namesOf, targetsOf, type Outline } from '../read/outline.js';

const MOST_USERS = 2;

/**
 * A constant or a variable at the top level can't be switched. So in the search, a function that uses it declares the
 * mutated one for itself. That is only a likeness of the mutant; the proof runs the real one.
 */
export function standInsFor(
  mutant: Mutant,
  { constants, variables, functions }: Outline,
  harmful: ReadonlySet<string>,
): Mutant[] {
  const declared = [...constants, ...variables].find(
    ({ spec, file }) => file.source.path === mutant.file && contains(spec, mutant.span),
  );
  if (!declared || harmful.has(declared.name)) return [];
  const { name, spec, file } = declared;
  if (namesOf(spec).length > 1 || /\biota\b/.test(spec.text)) return [];
  const users = functions.filter(({ mentions }) => mentions.has(name));
  if (
    users.some(({ node }) =>
      node
        .subtree()
        .flatMap(targetsOf)
        .some((each) => baseOf(each).text === name),
    )
  )
    return [];
  const span = { start: mutant.span.start - spec.start, end: mutant.span.end - spec.start };
  const text = applyEdit(spec.text, { span, replacement: mutant.replacement });
  const needsImport = spec.subtree().some((each) => each.is('selector_expression', 'qualified_type'));
  return users
    .filter((user) => user.name !== 'init' && (user.file === file || !needsImport))
    .sort((a, b) => Number(isExported(b.name)) - Number(isExported(a.name)))
    .slice(0, MOST_USERS)
    .map(({ node, file: { source } }) => {
      const start = (node.field('body')?.start ?? 0) + 1;
      const replacement = spec.is('const_spec') ? `const ${text};` : `var ${text}; _ = ${name};`;
      return { ...mutant, file: source.path, span: { start, end: start }, replacement };
    });
}
