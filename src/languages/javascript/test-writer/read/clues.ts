import type { RegExpLiteral } from '@babel/types';
import type { Mutant } from '../../../../model/mutant.js';
import { applyEdit, contains } from '../../../../model/source.js';
import type { Clues } from '../../runtime/search/protocol.js';
import { nameOf } from '../../syntax/definition.js';
import { CALLS, dottedName, isFunction, isMember } from '../../syntax/nodes.js';
import { closest, is, pathAround, spanOf, textOf, upFrom, walk, type Path } from '../../syntax/walk.js';
import { keyText } from './module-outline.js';
import { samplesOf } from './regex-samples.js';

type Role = 'strings' | 'prefixes' | 'suffixes' | 'infixes';

const MOST_OF_A_KIND = 14;
const MOST_PATTERNS = 4;
const LONGEST_STRING = 40;

/** The values that the code around the mutants mentions, the nearest first. */
export function cluesIn(surroundings: readonly Path[], mutants: readonly Mutant[], names: string[]): Clues {
  const clues: Clues = {
    names,
    numbers: [],
    strings: [],
    prefixes: [],
    suffixes: [],
    infixes: [],
    patterns: [],
  };
  const anchor = mutants[0]?.anchor ?? 0;
  const distance = ({ node }: Path): number => Math.abs(spanOf(node).start - anchor);
  for (const path of surroundings.flatMap((code) =>
    literalsIn(code).sort((a, b) => distance(a) - distance(b)),
  )) {
    if (is(path, 'NumericLiteral', 'BigIntLiteral')) {
      const isNegated = is(path.parent, 'UnaryExpression') && path.parent.node.operator === '-';
      add(clues.numbers, Number(path.node.value) * (isNegated ? -1 : 1));
    } else if (is(path, 'RegExpLiteral')) {
      if (clues.patterns.length < MOST_PATTERNS) clues.patterns.push(describePattern(path, mutants));
    } else {
      const text = keyText(path.node) ?? '';
      if (text !== '' && text.length <= LONGEST_STRING)
        for (const role of rolesOf(path, text)) add(clues[role], text);
    }
  }
  // Code that guards against inherited properties needs the name of one.
  const isNear = ({ source }: Path): boolean =>
    /Object\.prototype|hasOwn/.test(
      source.slice(Math.max(0, anchor - NEAR_CHARACTERS), anchor + NEAR_CHARACTERS),
    );
  if (surroundings.slice(0, 1).some(isNear)) clues.strings.unshift('toString');
  // A table's own keys are wanted, however many.
  for (const { span } of mutants) {
    for (const code of surroundings.filter(({ node }) => contains(spanOf(node), span)).slice(0, 1)) {
      const keys = [...upFrom(pathAround(code, span))].flatMap(
        ({ node }) => ('key' in node && keyText(node.key)) || [],
      );
      for (const key of keys.filter((each) => !clues.strings.includes(each))) clues.strings.push(key);
    }
  }
  return clues;
}

const MOST_NAMES = 40;
const NEAR_CHARACTERS = 250;

/** What the code on the way to the mutants is called, and the properties and variables that are used right around them. */
export function namesAround(way: readonly Path[], mutants: readonly Mutant[]): string[] {
  const names = new Set(mutants.flatMap(({ definition }) => definition.split('.')));
  for (const code of way)
    names.add(
      (isFunction(code) && nameOf(code)) ||
        ('id' in code.node && code.node.id && keyText(code.node.id)) ||
        '',
    );
  for (const code of way.slice(0, 1)) {
    walk(code, (path) => {
      const { start } = spanOf(path.node);
      const isNear = mutants.some(({ anchor }) => Math.abs(anchor - start) <= NEAR_CHARACTERS);
      if (isNear && is(path, 'Identifier') && names.size < MOST_NAMES) names.add(path.node.name);
    });
  }
  // `ZodEmail` and `createRouter` are reached as `email` and `router`.
  const cores = [...names].flatMap((name) =>
    /^[$_]*[A-Z]/.test(name) ? name.replace(/^[$_]*[A-Z][a-z]+(?=[A-Z])/, '') : [],
  );
  return [...new Set([...names, ...cores].flatMap((name) => name.split('.')))].filter(Boolean);
}

function add<T>(values: T[], value: T): void {
  if (values.length < MOST_OF_A_KIND && !values.includes(value)) values.push(value);
}

function literalsIn(code: Path): Path[] {
  const found: Path[] = [];
  walk(code, (path) => {
    // The keys of a table at the top level are what callers look up.
    const isTableKey =
      path.key === 'key' && is(code, 'VariableDeclarator') && !closest(path, ({ key }) => key === 'body');
    if (isTableKey || is(path, 'NumericLiteral', 'BigIntLiteral', 'StringLiteral', 'RegExpLiteral'))
      found.push(path);
    return !is(path, 'ThrowStatement') && !/^(typeAnnotation|typeParameters|returnType)$/.test(path.key);
  });
  return found;
}

function rolesOf({ parent, key }: Path, text: string): Role[] {
  if (is(parent, 'ReturnStatement')) return [];
  const other = is(parent, 'BinaryExpression') ? parent.node[key === 'left' ? 'right' : 'left'] : undefined;
  if (is(parent, 'BinaryExpression') && other?.type === 'UnaryExpression') return [];
  const callee = is(parent, ...CALLS) ? parent.node.callee : undefined;
  if (callee && /^(Symbol|console|require)\b/.test(dottedName(callee) ?? '')) return [];
  const method = callee && isMember(callee) ? dottedName(callee.property) : undefined;
  if (method === 'startsWith') return ['prefixes', 'strings'];
  if (method === 'endsWith') return ['suffixes', 'strings'];
  const isSought = /^(split|includes|(lastI|i)ndexOf|replace(All)?)$/.test(method ?? '');
  return isSought || /^[^\p{L}\p{N}]{1,2}$/u.test(text) ? ['infixes', 'strings'] : ['strings'];
}

function describePattern(path: Path<RegExpLiteral>, mutants: readonly Mutant[]): Clues['patterns'][number] {
  const { pattern: source, flags } = path.node;
  const { start, end } = spanOf(path.node);
  const mutated = mutants
    .filter(({ span }) => contains({ start, end }, span))
    .map(({ span, replacement }) => {
      const literal = applyEdit(textOf(path), {
        span: { start: span.start - start, end: span.end - start },
        replacement,
      });
      return literal.slice(literal.indexOf('/') + 1, literal.lastIndexOf('/'));
    });
  return {
    source,
    flags,
    mutants: mutated,
    samples: [...new Set([source, ...mutated].flatMap((each) => samplesOf(each, flags)))],
  };
}
