import type { Mutant } from '../../model/mutant.js';
import { applyEdits, insertion } from '../../model/source.js';
import type { Node } from '../common/tree/node.js';
import { parsePerl } from './parser/index.js';

/** The probe that fires when the file is compiled. */
const LOADED = 0;
const OWNERS = ['sub', 'anonymous_sub', 'if_statement', 'else_clause', 'loop', 'clause', 'do', 'eval'];
/** These take effect while the file is compiled, whether or not the code around them runs. */
const COMPILED = ['use', 'sub', 'phase', 'package', 'format'];

export interface Probed {
  /** With the same lines. Each probe appends `file probe` to the log when it first fires in a process. */
  text: string;
  /** The probe that must fire for the mutant to matter. */
  probeOf(mutant: Mutant): number;
}

/** Perl inlines a sub with an empty prototype, so it may never be entered. */
function isProbed(node: Node): boolean {
  const owner = node.parent?.is('block') ? node.parent.parent : undefined;
  if (!owner?.is(...OWNERS) || owner.child('prototype')?.text.replace(/\s/g, '') === '()') return false;
  return node.isNamed && !node.is(...COMPILED, 'labeled', 'ERROR');
}

/** A string that means the same in a file of any encoding. */
const literal = (text: string): string =>
  `"${[...Buffer.from(text)].map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('')}"`;

/**
 * Puts a probe before each statement. Unlike a debugger's hook this costs little, tells the statements of one line apart,
 * and also works under `-T` and in child processes with another environment.
 */
export function withProbes(source: string, file: number, log: string): Probed {
  const { root } = parsePerl(source);
  const name = `Mutagate::Probe::file${file}`;
  const probes = new Map(
    root
      .subtree()
      .filter(isProbed)
      .map((node, at) => [node, at + 1]),
  );
  const prelude =
    `BEGIN { @${name} = @${name} = (); *${name} = sub { local ($!, $^E); ` +
    `CORE::open(my $log, '>>:raw', ${literal(log)}) or return 0; CORE::syswrite($log, "${file} $_[0]\\n") } ` +
    `unless defined &${name}; &${name}(${LOADED}) } `;
  const insertions = [
    insertion(root.children[0]?.start ?? 0, prelude),
    ...[...probes].map(([{ start }, probe]) =>
      insertion(start, `$${name}[${probe}] ||= &${name}(${probe}); `),
    ),
  ];
  return {
    text: applyEdits(source, insertions),
    probeOf({ subject, span }) {
      const node = root.around(subject ?? span);
      // An emptied block matters only if it is entered.
      const first = node.is('block') ? node.named[0] : undefined;
      const path = [...(first && probes.has(first) ? [first] : []), node, ...node.ancestors()];
      const nearest = path.find((each) => probes.has(each) || each.is(...COMPILED));
      return (nearest && probes.get(nearest)) ?? LOADED;
    },
  };
}
