import type { Span } from '../../../model/source.js';

interface Token extends Span {
  text: string;
}

const IS_MACRO = /^(?:_*[A-Z][A-Z\d_]{2,}|__(?!attribute|asm|int\d|typeof|extension)[a-z_]+|_[A-Z]\w+_)$/;
const IS_LOOP = /^(?:[A-Z_\d]*(?:FOR_?EACH|_ITER|_FOR\b)[A-Z_\d]*|[a-z_\d]*for_?each[a-z_\d]*|\w+_?ForEach)$/;
const IS_WORD = /^[A-Za-z_]/;
const QUALIFIER = /^(?:static|extern|inline|const|volatile|virtual|explicit|constexpr|friend|typedef|register|struct|class|union|enum)$/;
const LEADS_TO_VALUE = /^(?:return|else|case|goto|new|delete|throw|sizeof|do|using|namespace|operator|typename|co_\w+)$/;
const ENDS_STATEMENT = /^(?:|[;{}:])$/;
const STARTS_STATEMENT = /^(?:if|for|while|do|switch|return|break|continue|goto|try|namespace|template|using|public|protected|private)$/;

/** The index after the parentheses that open at this one; itself if none do. */
function afterArguments(tokens: Token[], at: number): number {
  if (tokens[at]?.text !== '(') return at;
  for (let depth = 0, next = at; next < tokens.length; next++) {
    depth += Number(tokens[next]?.text === '(') - Number(tokens[next]?.text === ')');
    if (depth === 0) return next + 1;
  }
  return at;
}

/**
 * The macros that stand where the grammar allows no name, told by their capitals and their neighbours: `API int f()`,
 * `class EXPORT Cart`, `BEGIN_NAMESPACE`. And the names of those that head a loop.
 */
export function findMacros(code: string): { decorations: Span[]; loops: Span[] } {
  const tokens = [...code.matchAll(/\w+|::|->|\S/g)].map(({ 0: text, index }) => ({ text, start: index, end: index + text.length }));
  const [decorations, loops]: [Span[], Span[]] = [[], []];
  let before = '';
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] as Token;
    const [isLoop, isMacro] = [IS_LOOP.test(token.text), IS_MACRO.test(token.text)];
    const after = isLoop || isMacro ? afterArguments(tokens, at + 1) : at + 1;
    const hasArguments = after > at + 1;
    const { end } = tokens[after - 1] as Token;
    const following = isLoop || isMacro ? tokens.slice(after, after + 4).map(({ text }) => text) : [];
    if (isLoop && hasArguments && /^(?:[;{})]|else)$/.test(before) && /^[{\w]/.test(following[0] ?? '')) {
      loops.push({ start: token.start, end });
      [before, at] = [')', after - 1];
    } else if (isMacro && isDecoration(before, following, hasArguments, code.slice(end, tokens[after]?.start).includes('\n'))) {
      decorations.push({ start: token.start, end });
      at = after - 1;
    } else before = token.text;
  }
  return { decorations, loops };
}

function isDecoration(before: string, following: string[], hasArguments: boolean, endsLine: boolean): boolean {
  const [next = '', second = '', third = ''] = following;
  if (/^(?:class|struct)$/.test(before)) return IS_WORD.test(next) && next !== 'final' && /^(?:[{:]|final)$/.test(second);
  if (/^(?:\)|const|noexcept|override)$/.test(before) && (next === '{' || /^(?:override|noexcept)$/.test(next))) return true;
  if (before === 'const' && /^[;=]$/.test(next) && !hasArguments) return false;

  const startsDeclaration = ENDS_STATEMENT.test(before) || before === '>' || before === '"' || QUALIFIER.test(before);
  if (startsDeclaration) {
    if (before === '"' && !IS_WORD.test(second)) return false;
    if (next === '' || STARTS_STATEMENT.test(next) || (next === '}' && endsLine && before !== '{' && before !== ':')) return true;
    // With one more word it is the type of that, as in `BOOL done;`.
    const hasOwnType = IS_WORD.test(second) || /^[*&<]$/.test(second) || (second === '::' && third !== '~');
    if (IS_WORD.test(next) && next !== 'const' && next !== 'operator' && hasOwnType && !(second === '::' && /^[(<]$/.test(following[3] ?? '') && next !== 'std')) return true;
    if (next === 'const' && IS_WORD.test(second) && (IS_WORD.test(third) || /^(?:[*&<]|::)$/.test(third))) return true;
    return next === '~' || next === 'operator' && IS_WORD.test(second) || (endsLine && next === '[');
  }
  // Between a type and a name, as in `int WINAPI main(`.
  const followsType = (IS_WORD.test(before) && !LEADS_TO_VALUE.test(before)) || before === '*';
  return followsType && !hasArguments && (IS_WORD.test(next) || (next === '*' && before !== '*'));
}
