import type { Bench } from '../bench.js';
import type { Step } from '../scenario.js';
import { keyOf } from '../values/values.js';
import { fitsField, invent, namesText } from './shapes.js';

/** Lists of arguments for a call that no test makes: from what others pass under the same names, or from the types. */
export function inventArguments(step: Step, { signatures, examples }: Bench): unknown[][] {
  const parameters = signatures.parametersOf(step);
  // Even where all are optional, a call with one shows more than a call with none.
  const fewest = parameters[0]?.shape.kind === 'opaque' ? 0 : 1;
  const needed = parameters.findLastIndex(({ optional }) => !optional) + 1;
  const choices = parameters.slice(0, Math.max(fewest, needed)).map((parameter, index) => [
    ...examples
      .of(parameter.name)
      .filter((value) => fitsField(value, parameter) && isTelling(value))
      .slice(0, 3),
    ...invent(parameter.shape, parameter.name, index),
    ...(parameter.shape.kind === 'unknown' && !namesText(parameter.name)
      ? invent({ kind: 'number' }, parameter.name, index)
      : []),
  ]);
  if (choices.some((values) => values.length === 0)) return needed === 0 ? [[]] : [];
  const turns = Math.max(1, ...choices.map(({ length }) => length));
  const lists = Array.from({ length: turns }, (_, turn) =>
    choices.map((values) => values[turn] ?? values.at(-1)),
  );
  return needed === 0 && choices.length > 0 ? [...lists, []] : lists;
}

/** Tests are full of empty values, which make a poor first example. */
const isTelling = (value: unknown): boolean =>
  typeof value === 'number' ? value > 0 : keyOf(value).length > 4;
