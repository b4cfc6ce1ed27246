import { UserError } from '../model/errors.js';
import { TRAINING_SET, type Mutator } from '../model/language.js';
import { LEVELS, type Level, type Settings } from '../model/settings.js';
import { code, snippet } from '../model/words.js';
import { closestName } from '../system/closest-name.js';

export interface Selection {
  /** Every operator's name, with its level. */
  known: ReadonlyMap<string, Level>;
  /** The operators of the training set. */
  training: readonly string[];
  operators: ReadonlySet<string>;
  /** How much of their mutants is wanted. Operators that the user names give all they have. */
  level: Level;
  /** Whether one mutant is being looked for, which any earlier run may have made. */
  everything: boolean;
}

export const rank = (level: Level): number => LEVELS.indexOf(level);

const levelsOf = ({ operators }: Mutator): [string, Level][] =>
  operators.map(({ name, level }) => [name, level]);

export function selectOperators(settings: Settings, languages: readonly Mutator[]): Selection {
  const known = new Map(languages.toReversed().flatMap(levelsOf));
  for (const { name } of settings.customOperators) known.set(name, 'basic');
  const training = languages.flatMap(({ operators }) =>
    operators.filter(({ set }) => set).map(({ name }) => name),
  );
  const names = [...known.keys(), ...(training.length > 0 ? [TRAINING_SET] : [])];
  requireKnown(settings.operators, 'operators', names);
  requireKnown(settings.excludeOperators, 'exclude-operators', names);
  const selection = select(settings, { known, training });
  if (selection.operators.size > 0 || known.size === 0) return selection;
  throw new UserError({
    cause: '`exclude-operators` leaves no operator to make mutants with.',
    remedy: 'Exclude fewer operators, or choose more with `level` or `operators`.',
  });
}

/** An operator has one name in all languages, but each gives it a level. */
export const atLevelsOf = (
  language: Mutator,
  { known, training }: Selection,
  settings: Settings,
): Selection => select(settings, { known: new Map([...known, ...levelsOf(language)]), training });

function select(settings: Settings, { known, training }: Pick<Selection, 'known' | 'training'>): Selection {
  if (settings.only !== undefined) {
    return { known, training, operators: new Set(known.keys()), level: 'deep', everything: true };
  }

  const named = settings.operators.length > 0;
  const spelledOut = (names: string[]): string[] =>
    names.flatMap((name) => (name === TRAINING_SET && !known.has(name) ? training : name));
  const ofLevel = [...known]
    .filter(([name, level]) =>
      training.includes(name) ? settings.metric : rank(level) <= rank(settings.level),
    )
    .map(([name]) => name);
  const excluded = spelledOut(settings.excludeOperators);
  const wanted = (named ? spelledOut(settings.operators) : ofLevel).filter(
    (name) => !excluded.includes(name),
  );
  return {
    known,
    training,
    operators: new Set(wanted),
    level: named ? 'deep' : settings.level,
    everything: false,
  };
}

function requireKnown(names: string[], setting: string, known: string[]): void {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const near = closestName(unknown, known);
  const all = known.toSorted().join(', ');
  throw new UserError({
    cause: `${code(setting)} names ${snippet(unknown)}, which is not an operator.`,
    remedy: near ? `Did you mean ${code(near)}? The operators are: ${all}.` : `Choose from: ${all}.`,
  });
}
