import { describe, expect, it } from 'vitest';
import { readTree } from '../../../../src/languages/common/tree/read-tree.js';
import type { Check, FoundTest } from '../../../../src/languages/go/test-writer/protocol.js';
import { titlesOf } from '../../../../src/languages/go/test-writer/write/title.js';
import { Node } from '../../../../src/languages/common/tree/node.js';
import type { Mutant } from '../../../../src/model/mutant.js';
import { check, foundWith } from './support.js';

const MUTANT = { operator: 'number', span: { start: 0, end: 0 } } as Mutant;
const EMPTY_FILE = new Node('', 'source_file', 0, 0);
/** A check of which a title says nothing. */
const PLAIN = check('got', 'equals', '1.5');
const titles = (found: FoundTest, usesUnderscores = false) =>
  titlesOf(found, MUTANT, EMPTY_FILE, usesUnderscores);
const inputsOf = (values: Record<string, string>) =>
  Object.entries(values).map(([name, text]) => ({ name, text }));

describe("a test's name", () => {
  const [ERR, NONE] = [{ results: ['err'] }, { results: [] }];

  it.each<[string, Check, Partial<FoundTest>?]>([
    ['Panics', check('', 'panics')],
    ['Succeeds', check('err', 'no-error'), ERR],
    ['Fails', check('err', 'error'), ERR],
    ['ReturnsErrEmpty', check('err', 'error-is', '«x.org/shop shop»ErrEmpty'), ERR],
    ['PassesErrorOn', check('err', 'error-is', 'errBoom'), { ...ERR, setUp: ['a := 1'], call: 'F(errBoom)' }],
    ['PassesErrorOn', check('err', 'error-is', 'errBoom'), { ...ERR, setUp: ['a := fake{errBoom}'] }],
    ['Fails', check('err', 'error-is', 'errBoom'), { ...ERR, inputs: inputsOf({ a: '1', ctx: 'canceled' }) }],
    ['DoesNotPanic', check('cart', 'not-nil'), { ...NONE, isCrash: true }],
    ['Responds404', check('rec.Code', 'equals', '404'), NONE],
    ['WritesNothing', check('buf.String()', 'equals', '""'), NONE],
    ['WritesOutput', check('buf.String()', 'equals', '"a"'), NONE],
    ['CallsBack', check('seen', 'length', '1'), NONE],
    ['LeavesItemsEmpty', check('record.Items', 'length', '0'), NONE],
    ['UpdatesItems', check('subbuf.Items', 'length', '2'), NONE],
    ['LeavesErrNil', check('err', 'nil'), NONE],
    ['LeavesLenAt12', check('cart.Len()', 'equals', '12'), NONE],
    ['LeavesContentsMinus1', check('a[key]', 'equals', '-1'), NONE],
    ['UpdatesCart', check('cart.String()', 'equals', '"open"', 'string'), NONE],
    ['LeavesStringsOpen', check('a.Strings', 'equals', '"open"', 'string'), { ...NONE, earlier: ['Init'] }],
    ['LeavesNextNil', check('got.Head.Next', 'nil')],
    ['SetsSizeTo2', check('got.Size', 'equals', '2')],
    ['SetsRate', check('got.Rate', 'equals', '1.5')],
    ['SetsItems', check('got.Items', 'length', '2')],
    ['ReturnsOpen', check('got.String()', 'equals', '"open"', 'string')],
    ['ReturnsNil', check('got', 'nil')],
    ['ReturnsValue', check('got', 'not-nil')],
    ['ReturnsNothing', check('got', 'length', '0')],
    ['Returns2Items', check('got', 'length', '2')],
    ['Succeeds', check('ok', 'equals', 'true'), { results: ['ok'] }],
    ['Fails', check('ok', 'equals', 'false'), { results: ['ok'] }],
    ['ReturnsRest3', check('rest', 'equals', '3'), { results: ['rest'] }],
    ['ReturnsRest', check('rest', 'equals', '"abc"', 'string'), { results: ['rest'] }],
  ])('says that F %s', (outcome, telling, rest) => {
    const checks = [check('err', 'no-error', '', '', true), telling];
    expect(titles(foundWith(checks, rest)).at(-1)).toBe(`TestF${outcome}`);
  });

  const returning = (want: string) =>
    titles(foundWith([check('got', 'equals', want)]))[0].replace(/^TestF(Returns)?/, '');

  it.each([
    ...['""', '[]int{}', '[]byte("")'].map((want) => [want, 'Empty']),
    ...['0', '0.0', '«time time»Duration(0)'].map((want) => [want, 'Zero']),
    ...['0.5', '12345678', '"a/b"', '"a very long sentence"', '[]int{1}', 'a + b', 'f(1).a', 'T{}.a[0]'].map(
      (want) => [want, ''],
    ),
    ['-20.0', 'Minus20'],
    ['"not found"', 'NotFound'],
    ['`v2`', 'V2'],
    ['«x.org/shop shop»Gold', 'Gold'],
    ['x', 'X'],
  ])('has %s as %j', (want, word) => expect(returning(want)).toBe(word));

  it('spells signs out', () => {
    const signs = [...' .,/\\-+_:;"\'*%&#=?@[({<$|~^!', '\\n', '\\x00', '\\t', '\\r'];
    expect(signs.map((sign) => returning(`"${sign}"`)).join(' ')).toBe(
      'Space Dot Comma Slash Backslash Hyphen Plus Underscore Colon Semicolon Quote Apostrophe Star Percent Ampersand Hash ' +
        'Equals QuestionMark AtSign Bracket Parenthesis Brace AngleBracket Dollar Bar Tilde Caret ExclamationMark ' +
        'Newline Nul Tab CarriageReturn',
    );
  });

  it.each<[Record<string, string>, string]>([
    [
      { a: '1', b: '"hello"', c: '[]byte("abc")', userName: '"username"', ch: 'make(chan int)', d: 'false' },
      '',
    ],
    [{ s: '""' }, 'WithEmptyInput'],
    [{ key: '""', n: '0' }, 'WithEmptyKeyAndZeroN'],
    [{ s: '""', t: '""', at: 'nil' }, 'WithEmptyInputAndNilAt'],
    [{ count: '-25' }, 'WithNegativeCount'],
    [{ count: '15' }, 'WithCount15'],
    [{ count: 'int8(-4)' }, 'WithCountMinus4'],
    [{ text: '«strings strings»Repeat("a", 99)' }, 'WithLongText'],
    [{ sep: "','", r: "'.'" }, 'WithCommaSepAndDot'],
    [{ strict: 'true', tier: 'Gold2' }, 'WithStrictAndGold2'],
    [{ a: 'EmptyCart', b: 'NonZero' }, 'WithEmptyCartAndNonZero'],
    [{ name: '"Hello, world"' }, 'WithCapitalizedName'],
    [{ path: '"a/Bc/d"' }, 'WithSlashInPath'],
    [{ s: '[]string{"a\\n\\x00"}' }, 'WithNewlineAndNulInInput'],
    [{ a: '"a/b.c:d"', b: '"a/bcdefghijkl"', c: '"a/é"', d: '"x"', e: 'T{1}' }, ''],
    [{ shippingAddress: 'nil', billingAddresses: 'nil' }, 'WithNilShippingAddress'],
    [{ theAddressToWhichAllOfTheGoodsAreSent: 'nil' }, ''],
  ])('has the inputs %j as %j', (inputs, phrase) => {
    expect(titles(foundWith([PLAIN], { inputs: inputsOf(inputs) }))[0]).toBe(`TestF${phrase}`);
  });

  it('offers a fault first, then inputs, then earlier calls, in the style of the package', () => {
    const inputs = inputsOf({ n: '0', reader: 'failing' });
    const found = foundWith([PLAIN], { owner: 'stack[int]', earlier: ['Push', 'Pop', 'Init'], inputs });
    expect(titles(found, true)).toEqual([
      'TestStack_F_WithFailingReader',
      'TestStack_F_WithZeroNAndFailingReader',
      'TestStack_F_AfterPop',
      'TestStack_F',
    ]);
  });

  it.each([
    ['if total «>» limit {}', 'WhenTotalIsLimit'],
    ['if len(c.items) «>» 0 {}', 'WhenItemsIsEmpty'],
    ['if at «>» limit {}', 'AtBoundary'],
    ['if cap(rows) «>» 0 {}', 'AtBoundary'],
    ['if n == -12 { «a()» }', 'WhenNIsMinus12'],
    ['if key != "on" { «a()» }', 'WhenKeyIsNotOn'],
    ['if next == nil { «a()» }', 'WhenNextIsNil'],
    ['if n < 0 { «a()» }', 'WhenNIsNegative'],
    ['if n > 0 { «a()» }', 'WhenNIsPositive'],
    ['if n <= 0 { «a()» }', 'WhenNIsNotPositive'],
    ['if n >= 4 { «a()» }', 'WhenNIsAtLeast4'],
    ['if n < ZeroHour { «a()» }', 'WhenNIsBelowZeroHour'],
    ['if n < 0 {} else { «a()» }', ''],
    ['if n < 0 { for { «a()» } }', ''],
    ['if err != nil { «a()» }', ''],
    ['if n == max-1 { «a()» }', ''],
    ['if ready && open { «a()» }', ''],
    ['switch tier { case Gold: «a()» }', 'ForGold'],
    ['switch { case n > 4: «a()» }', 'WhenNIsAbove4'],
    ['switch tier { case «Gold»: a() }', ''],
    ['switch tier { case Gold, Silver: «a()» }', ''],
    ['if n < 0 { switch tier { default: «a()» } }', ''],
  ])('for a mutant in %s says %j', async (code, phrase) => {
    const marked = `package p\nfunc F() { ${code} }`;
    const span = { start: marked.indexOf('«'), end: marked.indexOf('»') - 1 };
    const mutant = { span, operator: code.includes('«>»') ? 'boundary' : 'statement-removal' } as Mutant;
    const { root } = await readTree('go', marked.replace(/[«»]/g, ''));
    const found = foundWith([PLAIN], { inputs: inputsOf({ n: '1' }) });
    expect(titlesOf(found, mutant, root, false)[0]).toBe(`TestF${phrase}`);
  });
});
