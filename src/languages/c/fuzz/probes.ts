import { join } from 'node:path';
import type { FuzzTarget } from '../../../model/fuzzer.js';
import type { Mutant } from '../../../model/mutant.js';
import { withProbesAt, type Site } from '../../common/fuzzing.js';
import type { Node } from '../../common/tree/node.js';
import { readSource } from '../source/read.js';

/** It includes no header, which would come before the file's own feature macros. Weak symbols let a header have it too. */
const prelude = (marks: string, size: number): string => String.raw`#ifndef MUTAGATE_PROBES
#define MUTAGATE_PROBES
#define MUTAGATE_TEXT(name) #name
#define MUTAGATE_SYMBOL(prefix) MUTAGATE_TEXT(prefix) "mkdir"
#pragma clang diagnostic ignored "-Weverything"
int mutagateMkdir(const char *, unsigned) __asm__(MUTAGATE_SYMBOL(__USER_LABEL_PREFIX__));
__attribute__((weak)) char mutagateSeen[${size}];
#define mutagateReach(n) ((void)(mutagateSeen[n] || (mutagateSeen[n] = 1, mutagateMkdir(${JSON.stringify(join(marks, '/'))} #n, 0700))))
#endif
#line 1
`;

export const withProbes: FuzzTarget['withProbes'] = async (files, mutants, marks) => {
  const sites = new Map<Mutant, string>();
  const probed = [];
  for (const file of files) {
    const { root } = await readSource(file);
    const text = withProbesAt(file, mutants, ({ span }) => siteOf(root.around(span), span.start), sites);
    probed.push({ ...file, text: prelude(marks, mutants.length) + text });
  }
  return { files: probed, sites };
};

/** The innermost statement that always runs before the mutated code does. */
function siteOf(mutated: Node, start: number): Site | undefined {
  const first = mutated.is('case_statement')
    ? mutated.named.find((each) => each.start === start && each.role !== 'value')
    : undefined;
  const around = [first ?? mutated, ...(first ?? mutated).ancestors()];
  if (around.some(isBeforeTheRun)) return undefined;
  for (const node of around) {
    const { parent, role } = node;
    // A `goto` may land in the middle of it.
    if (
      !parent ||
      (!parent.is('function_definition') && node.subtree().some((each) => each.is('labeled_statement')))
    )
      continue;
    if (node.is('compound_statement')) {
      if (!parent.is('switch_statement') && node.text.startsWith('{')) return { node, how: 'inside' };
    } else if (
      !node.is('case_statement') &&
      role !== 'value' &&
      parent.is('compound_statement', 'case_statement')
    )
      return { node, how: 'before' };
    else if (
      node.type.endsWith('_statement') &&
      (role === 'consequence' || role === 'body' || parent.is('else_clause'))
    )
      return { node, how: 'wraps' };
  }
  return undefined;
}

/** What the compiler may work out, and a static variable, which has its value whether or not its line runs. */
const isBeforeTheRun = (node: Node): boolean =>
  node.is('function_definition', 'declaration') &&
  node.children.some(({ type, text }) =>
    type === 'storage_class_specifier'
      ? node.is('declaration')
      : type === 'type_qualifier' && /^const(?:expr|eval|init)$/.test(text),
  );
