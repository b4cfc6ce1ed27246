import type { ParsedSource } from '../model/language.js';
import { contains, type Span } from '../model/source.js';
import { endOfBrackets } from './source/expressions.js';
import type { Source } from './source/source.js';

const CALL =
  /(?<![\p{L}\p{N}_$])[\p{L}_$][\p{L}\p{N}_$]*(?:(?:\??\.|::|->)[\p{L}_$][\p{L}\p{N}_$]*)*(?=!?\()/gu;

/** As much of a parsed file as the `ignore` setting asks for: where a callee is called. */
export const plainSource = (source: Source): ParsedSource => ({
  comments: [],
  candidates: () => [],
  noiseFinder: () => () => undefined,
  codeAfter: () => undefined,
  calls: () => [],
  placeOf: () => undefined,
  callFinder(isCallee) {
    const calls = [...source.code.matchAll(CALL)]
      .filter(({ 0: name }) => isCallee(name) || isCallee(name.replace(/^(?:this\.|self\.|\$this->)/, '')))
      .filter(
        ({ index }) =>
          !/\b(?:def|fn|func|fun|function) +$/.test(source.code.slice(Math.max(0, index - 12), index)),
      )
      .map(({ index }): Span => {
        const end = endOfBrackets(source, index);
        return { start: index, end: source.code[end] === ';' ? end + 1 : end };
      });
    return ({ span }) => calls.some((call) => contains(call, source.trim(span)));
  },
});
