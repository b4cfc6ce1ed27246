import { RegExpParser, type AST } from '@eslint-community/regexpp';

/** A part's plainest match first. */
type Samples = string[];

const MOST_SAMPLES = 14;
const EVERYDAY_CHARACTERS = [...'a1A-_./ :@#?=&+,\t\n\\'];

/** Texts that match the pattern: a plain one, then others that each take a different way through one part. */
export function samplesOf(source: string, flags: string): Samples {
  try {
    const options = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
    const pattern = new RegExpParser().parsePattern(source, 0, source.length, options);
    return sample(pattern, flags.replace(/[^uv]/g, '')).filter((text) => text !== '' && text.length <= 80);
  } catch {
    // Not every string that is passed to `RegExp` is a whole pattern.
    return [];
  }
}

function sample(node: AST.Node, flags: string): Samples {
  const distinct = (texts: Samples): Samples => [...new Set(texts)].slice(0, MOST_SAMPLES);
  switch (node.type) {
    case 'Pattern':
    case 'Group':
    case 'CapturingGroup':
      return distinct(interleave(node.alternatives.map((alternative) => sample(alternative, flags))));
    case 'Alternative': {
      const parts = node.elements.map((element) => sample(element, flags));
      const plain = parts.map(([first = '']) => first);
      const others = parts.map((texts, index) =>
        texts.slice(1).map((text) => plain.with(index, text).join('')),
      );
      return distinct([plain.join(''), ...interleave(others)]);
    }
    case 'Quantifier':
      return distinct(repeated(node, sample(node.element, flags), flags));
    case 'Character':
      return [String.fromCodePoint(node.value)];
    case 'CharacterClass':
    case 'CharacterSet':
    case 'ExpressionCharacterClass': {
      const matcher = new RegExp(node.raw, flags);
      const listed = node.type === 'CharacterClass' ? node.elements.flatMap(firstCharacterOf) : [];
      const own = [...EVERYDAY_CHARACTERS, ...listed].filter((character) => matcher.test(character));
      return distinct(own).slice(0, node.type === 'CharacterClass' && !node.negate ? 6 : 2);
    }
    case 'Backreference':
      return [node.resolved]
        .flat()
        .slice(0, 1)
        .map((group) => (group.end <= node.start && sample(group, flags)[0]) || '');
    default:
      return [''];
  }
}

function firstCharacterOf(element: AST.Node): string[] {
  const character = element.type === 'CharacterClassRange' ? element.min : element;
  return character.type === 'Character' ? [String.fromCodePoint(character.value)] : [];
}

function repeated(
  { min, max, element }: AST.Quantifier,
  [unit = '', ...others]: Samples,
  flags: string,
): Samples {
  // `abc` and `123` read better than `aaa` and `111`, if the class holds them.
  const varied = { a: 'abcdef', A: 'ABCDEF', 1: '123456789' }[unit] ?? '';
  const isHeld = element.type.includes('Character') && new RegExp(`^${element.raw}+$`, flags).test(varied);
  const run = isHeld ? varied : undefined;
  const times = (count: number): string => (run ? ''.padEnd(count, run) : unit.repeat(count));
  const usual = Math.min(max, Math.max(min, unit === '1' ? 2 : run ? 3 : 1), 40);
  const counts = [max === 1 ? min : usual, usual, min, min + 1, max].filter(
    (count) => count <= Math.min(max, 40),
  );
  return [...counts.map(times), ...others.map((other) => times(Math.max(0, usual - 1)) + other)];
}

function interleave(lists: readonly Samples[]): Samples {
  const longest = Math.max(0, ...lists.map(({ length }) => length));
  return Array.from({ length: longest }, (_, index) => lists.flatMap((list) => list[index] ?? [])).flat();
}
