import type { Change } from '../model/change.js';
import { messageOf } from '../model/errors.js';
import type { Language } from '../model/language.js';
import type { Mutant, Verdict } from '../model/mutant.js';
import type { VerdictCache } from './cache/verdict-cache.js';

interface Terms {
  change: Change;
  languages: readonly Language[];
  deadline: number;
  notices: Set<string>;
  cache?: VerdictCache;
}

/** No author could have committed a survivor that the type checker rejects. It is too slow to ask about every mutant. */
export async function setAsideIllTyped(
  verdicts: Map<Mutant, Verdict>,
  { change, languages, deadline, notices, cache }: Terms,
): Promise<void> {
  const survivors = [...verdicts].flatMap(([mutant, { status }]) => (status === 'Survived' ? [mutant] : []));
  if (survivors.length === 0 || Date.now() >= deadline) return;
  const find = async (): Promise<[string, string][]> => {
    const found = languages.map(async (language) => [
      ...((await language.findTypeErrors?.(change.root, change.files, survivors, deadline - Date.now())) ??
        []),
    ]);
    return (await Promise.all(found)).flat();
  };
  try {
    const errors = new Map(await (cache ? cache.typeErrors(survivors, find) : find()));
    for (const mutant of survivors) {
      const reason = errors.get(mutant.id);
      if (reason !== undefined)
        verdicts.set(mutant, { status: 'CompileError', reason: reason.slice(0, 300) });
    }
  } catch (error) {
    notices.add(`The survivors were not type-checked, so some may not compile: ${messageOf(error)}.`);
  }
}
