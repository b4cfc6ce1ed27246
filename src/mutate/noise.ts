import { UserError } from '../model/errors.js';
import type { Mutator, ParsedSource } from '../model/language.js';
import type { Mutant } from '../model/mutant.js';
import type { Settings } from '../model/settings.js';
import { code, snippet } from '../model/words.js';
import { closestName } from '../system/closest-name.js';

const EVERY_RULE = 'all';

/** The names of the noise rules that are on. */
export function selectNoiseRules({ keepNoise }: Settings, languages: readonly Mutator[]): Set<string> {
  const known = new Set(languages.flatMap(({ noiseRules }) => noiseRules.map(({ name }) => name)));
  const unknown = keepNoise.find((name) => name !== EVERY_RULE && !known.has(name));
  if (unknown === undefined) {
    return new Set(
      keepNoise.includes(EVERY_RULE) ? [] : [...known].filter((name) => !keepNoise.includes(name)),
    );
  }
  const near = closestName(unknown, known);
  throw new UserError({
    cause: `\`keep-noise\` names ${snippet(unknown)}, which is not a noise rule.`,
    remedy: `${near ? `Did you mean ${code(near)}? ` : ''}Give \`all\`, or choose from: ${[...known].join(', ')}.`,
  });
}

/** Gives the reason for which a rule takes one of a file's mutants for noise. */
export function readNoise(
  parsed: ParsedSource,
  rules: ReadonlySet<string>,
): (mutant: Mutant) => string | undefined {
  const ruleFor = parsed.noiseFinder(rules);
  return (mutant) => {
    const rule = ruleFor(mutant);
    return rule && `${rule.reason} Noise rule ${code(rule.name)}.`;
  };
}
