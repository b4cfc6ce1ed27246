import type { Verdict } from '../../model/mutant.js';
import type { Span } from '../../model/source.js';
import { code, snippet } from '../../model/words.js';
import { groupBy } from '../../system/group-by.js';
import { shortName } from '../advice/hints.js';
import type { Placed } from '../result.js';
import { differsAt, Misfit } from '../source/misfit.js';
import { editTo } from '../source/edits.js';
import { Source } from '../source/source.js';

interface Name {
  module: string;
  /** The function's name in the generated code, before `__mutmut_`. */
  mangled: string;
  number: string;
  /** Such as `Cart.total`. */
  definition: string;
}

export interface Entry extends Name {
  key: string;
  /** In mutmut's words. */
  status: string;
  verdict: Verdict;
  /** The lines and columns of its start and end, which newer versions keep. */
  range?: [number, number, number, number];
}

/** Reads `shop.fee.x_refund__mutmut_3` and `shop.fee.xǁCartǁtotal__mutmut_3`. */
export function parseName(key: string): Name | undefined {
  const [, module, mangled = '', number = ''] = /^(.+?)\.(x_[^.]+|xǁ.+)__mutmut_(\d+)$/.exec(key) ?? [];
  return module === undefined
    ? undefined
    : { module, mangled, number, definition: mangled.slice(2).replaceAll('ǁ', '.') };
}

/** `generated` is mutmut's copy of the file, in which each function is followed by one copy for each mutant. */
export function placeMutants(entries: readonly Entry[], source: Source, generated?: string): Placed[] {
  const copy =
    generated === undefined ? undefined : new Source(source.path, source.withLineEndings(generated));
  if (copy) checkNothingIsNew(source, copy);
  const copies = groupBy(copy?.definitions ?? [], ({ name }) => name.split('.').at(-1) ?? '');

  return entries.map((entry): Placed => {
    const { key, verdict, definition, mangled, number } = entry;
    const own = definition.split('.').at(-1) ?? '';
    const textOf = (suffix: string): string | undefined => {
      const name = `${mangled}__mutmut_${suffix}`;
      const span = copies.get(name)?.at(-1);
      return span && copy?.slice(span).replace(name, () => own);
    };
    const [original, mutated] = [textOf('orig'), textOf(number)];
    const homes = source.definitions.filter(
      ({ name }) => name === definition || name.endsWith(`.${definition}`),
    );
    const home = homes
      .sort((a, b) => b.name.length - a.name.length)
      .findLast((span) => original === undefined || source.slice(span) === original);
    if (!home) throw new Misfit(`${snippet(definition)} ${homes.length > 0 ? 'differs' : 'is not in it'}`);
    const place = original && mutated ? editTo(source, home, mutated) : withoutEdit(entry, source, home);
    return { ...place, key, verdict, definition };
  });
}

/** A function that was added after the run would otherwise pass for one with no mutants. */
function checkNothingIsNew(source: Source, copy: Source): void {
  const linesOf = ({ code }: Source): string[] => code.split('\n').map((line) => line.replace(/\s+/g, ''));
  const seen = new Set(linesOf(copy));
  const at = linesOf(source).findIndex(
    (line) => line !== '' && !/^(?:async)?def/.test(line) && !seen.has(line),
  );
  if (at !== -1)
    throw differsAt(source.lineAt(source.code.split('\n', at).join('\n').length + (at > 0 ? 1 : 0)));
}

function withoutEdit({ key, definition, range }: Entry, source: Source, home: Span): Omit<Placed, 'verdict'> {
  const hint = `Run ${code(`mutmut show ${key}`)} to see the change, and add a test that fails with it.`;
  if (!range) {
    const advice = {
      description: `mutmut changes ${shortName(definition)}`,
      hint,
      gap: 'assertion' as const,
    };
    return { span: source.codeOn(source.lineAt(home.start)), somewhereIn: home, advice };
  }
  const [line, column, endLine, endColumn] = range;
  const start = source.offsetOf({ line, column: column + 1 });
  const span = { start, end: source.offsetOf({ line: endLine, column: endColumn + 1 }) };
  if (span.start < home.start || span.start >= home.end) throw differsAt(line);
  return {
    span,
    advice: { description: `mutmut changes ${snippet(source.slice(span))}`, hint, gap: 'assertion' },
  };
}
