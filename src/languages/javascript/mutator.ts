import type { Mutator, ParsedSource } from '../../model/language.js';
import { requireShallow } from '../../model/limits.js';
import type { SourceFile } from '../../model/source.js';
import { callFinder } from './noise/call-finder.js';
import { NOISE_RULES } from './noise/index.js';
import { noiseFinder } from './noise/noise-finder.js';
import { findCandidates } from './operators/find-candidates.js';
import { OPERATORS } from './operators/index.js';
import { isOffLimits } from './operators/off-limits.js';
import { callsIn } from './syntax/calls.js';
import { codeAfter, comment } from './syntax/comments.js';
import { isCompiled } from './syntax/compiled.js';
import { definitionOf } from './syntax/definition.js';
import { dialectOf, grammarOf } from './syntax/dialect.js';
import { parseProgram } from './syntax/parse.js';
import { isSource } from './syntax/source-files.js';
import { testReader } from './syntax/test-declarations.js';
import { childrenOf, closest, pathAround, spanOf, type Path } from './syntax/walk.js';

function readSource(file: SourceFile): ParsedSource {
  const parsed = parseProgram(file);
  requireShallow<Path>(parsed.root, childrenOf);
  return {
    comments: parsed.comments.map((each) => ({ span: spanOf(each), text: each.value })),
    candidates: (names) =>
      findCandidates(
        parsed,
        OPERATORS.filter(({ name }) => names.has(name)),
      ),
    noiseFinder: (names) =>
      noiseFinder(
        parsed,
        NOISE_RULES.filter(({ name }) => names.has(name)),
      ),
    callFinder: (isCallee) => callFinder(parsed, isCallee),
    calls: () => callsIn(parsed.root),
    placeOf: (span) => {
      const path = pathAround(parsed.root, span);
      return closest(path, isOffLimits) ? undefined : { definition: definitionOf(path) };
    },
    codeAfter: ({ span }) => codeAfter(parsed.root, span),
  };
}

export const javascriptMutator: Mutator = {
  dialects: ['javascript', 'typescript', 'vue', 'svelte'],
  dialectOf,
  grammarOf: ({ path }) => grammarOf(path),
  isSource,
  isCompiled,
  operators: OPERATORS,
  noiseRules: NOISE_RULES,
  testReader,
  parse: (file) => Promise.resolve(file).then(readSource),
  comment,
};
