import type { Mutant } from '../../../../model/mutant.js';
import type { WrittenStep } from '../../runtime/search/protocol.js';

const LONGEST_CONDITION = 48;
const VARIABLE = /(?<![\w$.])(?!(?:true|false|null|undefined|typeof|instanceof|in)\b)[a-z_$][\w$]*/g;

/** What a caller knows the arguments by: the parameters, and the keys of the objects that it passes. */
const namesOf = ({ parameters, args = [] }: WrittenStep): Set<string> =>
  new Set([
    ...parameters,
    ...args.flatMap((each) => (each.kind === 'object' ? each.entries.map(([key]) => key) : [])),
  ]);

/** A mutant that needs a certain input names it in its hint, and a test that kills it must have that input. */
export function conditionOf({ gap, hint }: Mutant, step: WrittenStep): string[] {
  const condition = /^Test (?:a|the) case where (`.*?)(?:, and check .*| and the rest of .*)?\.$/.exec(
    hint,
  )?.[1];
  if (
    gap !== 'input' ||
    !condition ||
    condition.length > LONGEST_CONDITION ||
    /…|``|\bthis\./.test(condition)
  )
    return [];
  const code = [...condition.matchAll(/`([^`]*)`/g)].map(([, text = '']) => text).join(' ');
  const [variables, known] = [code.replace(/(['"]).*?\1/g, '').match(VARIABLE) ?? [], namesOf(step)];
  if (variables.some((name) => !known.has(name))) return [];
  const [, test, truth] = /^`([^`]* [^`]*)` is (true|false)$/.exec(condition) ?? [];
  if (test) return [`${truth === 'true' ? 'when' : 'unless'} ${test}`];
  // Of `!a` or `a.b()`, "is true" reads like code and not like behaviour.
  return /[!(]/.test(condition) ? [] : [`when ${condition.replaceAll('`', '').replaceAll('?.', '.')}`];
}
