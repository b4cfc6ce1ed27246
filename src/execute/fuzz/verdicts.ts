import type { Crash, FuzzTarget } from '../../model/fuzzer.js';
import type { Mutant, Verdict } from '../../model/mutant.js';
import { code, count, snippet } from '../../model/words.js';
import { groupBy } from '../../system/group-by.js';

const MOST_SHOWN = 5;
const LONGEST_SHOWN = 300;

const statusOf = ({ isHang }: Crash): Verdict['status'] => (isHang ? 'Timeout' : 'Killed');

export const killedByCorpus = (crash: Crash): Verdict => ({
  status: statusOf(crash),
  reason: `${crash.input ? snippet(crash.input.name) : 'A replay of the corpus'} ends in ${crash.what}.`,
});

export const killedByFuzzing = (crash: Crash, newInput?: Verdict['newInput']): Verdict => ({
  status: statusOf(crash),
  reason: `Fuzzing found ${newInput ? 'an input on which' : 'that'} it ends in ${crash.what}.`,
  advice: `Add this input to the corpus. The original passes it; with this change it ends in ${crash.what}.`,
  newInput,
});

export function survivedFuzzing({ hint }: Mutant, seconds: number): Verdict {
  const reason = `Inputs reach it, and ${count(Math.max(1, Math.round(seconds)), 'second')} of fuzzing found none that it crashes on.`;
  return {
    status: 'Survived',
    reason,
    advice: `A fuzzer sees only crashes, so have the target fail on a wrong result. ${hint}`,
  };
}

export const UNREACHED: Verdict = {
  status: 'NoCoverage',
  reason: 'No input of the corpus reaches it, nor any that fuzzing found.',
  advice: 'Add an input that reaches this code to the corpus, or call it from the fuzz target.',
};

export const UNSTEADY: Verdict = {
  status: 'RuntimeError',
  reason: 'Its build or its fuzzing fails, in a way that no input brings back.',
};

/** One notice for each way in which the original crashes. */
export const describeOwnCrashes = (crashes: readonly Crash[], target: FuzzTarget): string[] =>
  [...groupBy(crashes, ({ what }) => what)].slice(0, MOST_SHOWN).map(([what, [{ input }]]) => {
    const { name = '', bytes } = input ?? {};
    const shown = bytes && !name.startsWith(`${target.corpus}/`) ? target.show(bytes, 'crash').trim() : name;
    const which =
      shown.length > LONGEST_SHOWN
        ? `an input of ${count(bytes?.length ?? 0, 'byte')}`
        : code(shown.replaceAll('\n', ' '));
    return `The original crashes too, which kills no mutant and may be a bug: it ends in ${what} on ${which}.`;
  });
