import { posix } from 'node:path';
import type { FuzzTarget } from '../../../model/fuzzer.js';
import type { Mutant } from '../../../model/mutant.js';
import type { SourceFile } from '../../../model/source.js';
import { withProbesAt, type Site } from '../../common/fuzzing.js';
import type { Node } from '../../common/tree/node.js';
import { readTree } from '../../common/tree/read-tree.js';

const helper = (name: string, marks: string, size: number): string => `package ${name}

import (
	mutagateOs "os"
	mutagateStrconv "strconv"
	mutagateSync "sync"
)

var mutagateSeen [${size}]mutagateSync.Once

func mutagateReach(n int) {
	mutagateSeen[n].Do(func() { _ = mutagateOs.Mkdir(${JSON.stringify(`${marks}/`)}+mutagateStrconv.Itoa(n), 0700) })
}
`;

export const withProbes: FuzzTarget['withProbes'] = async (files, mutants, marks) => {
  const sites = new Map<Mutant, string>();
  const probed = new Map<string, SourceFile>();
  for (const file of files) {
    const { root } = await readTree('go', file.text);
    const text = withProbesAt(file, mutants, ({ span }) => siteOf(root.around(span)), sites);
    const name = root.child('package_clause')?.named[0]?.text ?? 'main';
    const path = posix.join(posix.dirname(file.path), 'mutagate_probes.go');
    probed.set(file.path, { ...file, text });
    probed.set(path, { path, text: helper(name, marks, mutants.length), encoding: 'utf8' });
  }
  return { files: [...probed.values()], sites };
};

/** The innermost statement that always runs before the mutated code does. */
function siteOf(mutated: Node): Site | undefined {
  const first = mutated.is('statement_list') ? (mutated.named[0] ?? mutated) : mutated;
  const around = [first, ...first.ancestors()];
  const body = around.findLast((node) => node.is('block'));
  // A `goto` may jump past any probe but the function's first.
  if (body && /\bgoto\b/.test(body.text)) return { node: body, how: 'inside' };
  const node = around.find((each) => each.is('block') || each.parent?.is('statement_list'));
  return node && { node, how: node.is('block') ? 'inside' : 'before' };
}
