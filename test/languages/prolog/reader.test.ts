import { describe, expect, it } from 'vitest';
import type { Node } from '../../../src/languages/common/tree/node.js';
import { readProlog } from '../../../src/languages/prolog/reader/index.js';

/** The term with each operator and its operands between « and ». */
function grouped(node: Node): string {
  if (node.children.length === 0) return node.text;
  const parts = node.children.map(grouped);
  return node.is('infix', 'prefix', 'postfix') ? `«${parts.join(' ')}»` : parts.join('');
}

const lastTerm = (text: string) => readProlog(text).root.children.at(-1)?.children[0] as Node;

describe('operators group by priority and type', () => {
  it.each([
    ['a :- b, c ; d -> e | f', '«a :- «««b , c» ; «d -> e»» | f»»'],
    ['a, b, c', '«a , «b , c»»'],
    ['a ; b ; c', '«a ; «b ; c»»'],
    ['a | b | c', '«a | «b | c»»'],
    ['a -> b *-> c, d', '«a -> «b *-> «c , d»»»'],
    ['\\+ \\+ a = b, c', '««\\+ «\\+ «a = b»»» , c»'],
    ['X is 1 - 2 - 3 * 4 mod 5', '«X is ««1 - 2» - ««3 * 4» mod 5»»»'],
    ['- - a ^ b ^ c * d ** e', '««- «- «a ^ «b ^ c»»»» * «d ** e»»'],
    ['a:b:c + d = e', '««a : «b : «c + d»»» = e»'],
    ['X in 1 .. 2 * 3 + 4', '«X in ««1 .. «2 * 3»» + 4»»'],
    ['#\\ A #= B #==> C #/\\ D', '«««#\\ «A #= B»» #==> C» #/\\ D»'],
    ['a := b = c', '«a := «b = c»»'],
    ['a, b <=> c | d', '««a , b» <=> «c | d»»'],
    ['$ a ^ b', '««$ a» ^ b»'],
    [':- dynamic a/1, b/2', '«:- «dynamic ««a / 1» , «b / 2»»»»'],
    ['a = \\+ b, c', '««a = «\\+ b»» , c»'],
    ['- = a', '«- = a»'],
    ['- (a) + -(b)', '««- (a)» + -(b)»'],
    ['\\+ =(a, b)', '«\\+ =(a,b)»'],
    ['\\+ = (a)', '«\\+ = (a)»'],
    ['f(- =, -)', 'f(«- =»,-)'],
    ['\\+ ==[a]', '«\\+ == [a]»'],
    ['a{b: 1, c: 2}', 'a{«b : 1»,«c : 2»}'],
    ['\\+a', '«\\+ a»'],
    ['f(a :- b, [c, d | e], (g, h), {i, j})', 'f(«a :- b»,[c,d|e],(«g , h»),{«i , j»})'],
    ["a '=' b", "«a '=' b»"],
    ['A = b{c: 1}.d.e(F)', '«A = b{«c : 1»}.d.e(F)»'],
  ])('%s', (text, expected) => {
    expect(grouped(lastTerm(`${text}.`))).toBe(expected);
  });

  it.each([
    ['a likes b + c, d', '««a likes «b + c»» , d»'],
    ['A likes B likes C = D', '««A likes «B likes C»» = D»'],
    ['maybe a, b', '««maybe a» , b»'],
    ['maybe f(a)', '«maybe f(a)»'],
    ['maybe A + b', '«maybe «A + b»»'],
    ['maybe[a]', '«maybe [a]»'],
    ['maybe {a}', '«maybe {a}»'],
    ['~{a}', '«~ {a}»'],
    ['~ ~ a', '«~ «~ a»»'],
    ['a likes (b)', '«a likes (b)»'],
  ])('and unknown ones by their place: %s', (text, expected) => {
    expect(grouped(lastTerm(`${text}.`))).toBe(expected);
  });

  it.each([
    ['op(200, xfy, of)', 'a of b of c * d', '««a of «b of c»» * d»'],
    ['op(200, yfx, [by, of])', 'a of b by c * d', '«««a of b» by c» * d»'],
    ['op(200, fy, no)', 'no a * b', '««no a» * b»'],
    ['op(200, xf, km)', 'a km - b', '««a km» - b»'],
    ["op(200, xfx, '\\\\>')", 'a \\> b * c', '««a \\> b» * c»'],
    ['op(200, xfx, user:of)', 'a of b * c user d * e', '«««a of b» * c» user «d * e»»'],
    ['op(200, xf, km)', 'a km * b', '««a km» * b»'],
    ['op(200, xf, +)', 'f(a +, b)', 'f(«a +»,b)'],
    ['op(0, yfx, *)', 'a + b * c', '««a + b» * c»'],
    ['op(P, xfx, *), f(900, xfx, *), op(900)', 'a = b * c', '«a = «b * c»»'],
  ])('and as `%s` declares', (directive, text, expected) => {
    expect(grouped(lastTerm(`:- ${directive}.\n${text}.`))).toBe(expected);
  });

  it('but a fact about `op/3` declares nothing', () => {
    expect(grouped(lastTerm('op(900, xfx, *).\na = b * c.'))).toBe('«a = «b * c»»');
  });
});

it.each([
  ['number', ['0x1F', '0o17', '0b11', "36'z", '1_000', '1.5Inf', '2e-3', "0'\\x41\\", "0''"]],
  ['variable', ['_', 'Über_1']],
  ['atom', ['été', '→', '!', "'a\\'b'"]],
  ['string', ['"a""b"']],
  ['opaque', ['`a`', '{|html(X)||<a>.</a> |}']],
  ['compound', ['[](a)', '{}(a)', "'A'(b)", 'f()']],
])('reads each %s', (type, texts) => {
  const terms = texts.map((text) => lastTerm(`${text} .`));
  expect(terms.map((term) => [term.type, term.text])).toEqual(texts.map((text) => [type, text]));
});

it.each([
  'X Y.',
  'f(X Y).',
  'f(a | ).',
  '[a).',
  'f(a.',
  'a = .',
  'X (a).',
  'X {a}.',
  '1{a: b}.',
  'a "b" c.',
  "f(').",
  ') .',
  '.',
  'a :- b',
])('cannot read %j', (text) => {
  expect(readProlog(`ok.\n${text}`).faults).toEqual([{ start: 4, end: 4 + text.length }]);
});

it('tells the parts of a file apart, up to `end_of_file`', () => {
  const { root, faults, comments } = readProlog(
    '#!/bin/swipl\n% a\n?- b.\nc.\n:- begin_tests(d).\n:- e.\nf(.\n:- end_tests(d).\ng - begin_tests.\n\\+ begin_tests.\nh(.\nend_of_file.\ni.',
  );
  expect(root.children.map(({ type }) => type).join(' ')).toBe(
    'directive clause test test test directive clause clause ERROR',
  );
  expect(faults).toHaveLength(1);
  expect(comments).toEqual([{ start: 13, end: 16 }]);
});
