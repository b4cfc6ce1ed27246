import type { Mutator, ParsedSource } from '../../model/language.js';
import type { SourceFile } from '../../model/source.js';
import { findCandidates } from './operators/find-candidates.js';
import { OPERATORS } from './operators/index.js';
import { comment } from './syntax/comments.js';
import { isCompiled } from './syntax/compiled.js';
import { dialectOf } from './syntax/dialect.js';
import { parseProgram } from './syntax/parse.js';
import { isSource } from './syntax/source-files.js';
import { spanOf } from './syntax/walk.js';

function readSource(file: SourceFile): ParsedSource {
  const parsed = parseProgram(file);
  return {
    comments: parsed.comments.map((each) => ({ span: spanOf(each), text: each.value })),
    candidates: (names) =>
      findCandidates(
        parsed,
        OPERATORS.filter(({ name }) => names.has(name)),
      ),
  };
}

export const javascriptMutator: Mutator = {
  dialectOf,
  isSource,
  isCompiled,
  operators: OPERATORS,
  parse: (file) => Promise.resolve(file).then(readSource),
  comment,
};
