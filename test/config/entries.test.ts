import { describe, expect, it } from 'vitest';
import { given } from './support.js';

describe('custom-operators', () => {
  const read = (value: unknown) => given({ 'custom-operators': value }).customOperators;
  const QUERY = { name: 'no-retry-2', language: 'python', query: '(call) @c', replacement: 'x' };
  const query = { name: 'no-retry-2', languages: ['python'], query: '(call) @c', replacement: 'x' };

  it.each([
    [QUERY, query],
    [
      { ...QUERY, language: ['Go, C', 'r'], replacement: null, hint: ' Try.\n' },
      { ...query, languages: ['go', 'c', 'r'], replacement: '', hint: 'Try.' },
    ],
    [
      'calls: [Math.floor, roundUp2]',
      { name: 'swap-math-floor-round-up2', languages: [], calls: ['Math.floor', 'roundUp2'] },
    ],
    ["- { name: all, calls: 'any?, $é::x!' }", { name: 'all', languages: [], calls: ['any?', '$é::x!'] }],
    [['# None.', { calls: 'é è' }], { name: 'swap', languages: [], calls: ['é', 'è'] }],
  ])('reads %j', (value, operator) => {
    expect(read(value)).toEqual([operator]);
  });

  const WHOLE = 'Give each entry a `name`, `language`, `query` and `replacement`';
  const PAIR = 'Give `calls` two different names and no `query`';
  const NAME = 'Give it a `name` in lower case with hyphens';

  it.each([
    ['floor', WHOLE],
    [[null], WHOLE],
    [[[]], WHOLE],
    [{ ...QUERY, query: ' ' }, WHOLE],
    [{ ...QUERY, query: undefined }, WHOLE],
    [{ ...QUERY, language: ',' }, WHOLE],
    [{ name: 'a', language: 'go', query: '(a)' }, WHOLE],
    [{ ...QUERY, zzz: '' }, WHOLE],
    [{ ...QUERY, hnit: '' }, 'cannot be `hnit: …`.\nTo fix: Give `hint` in place of `hnit`.'],
    [{ ...QUERY, replacement: { work: null } }, 'Give `replacement` some text, in single quotes'],
    [{ ...QUERY, name: undefined }, NAME],
    [{ ...QUERY, name: 'No-retry' }, NAME],
    [{ ...QUERY, name: 'no-' }, NAME],
    [{ calls: 'a' }, PAIR],
    [{ calls: 'a, a' }, PAIR],
    [{ calls: 'a, b, c' }, PAIR],
    [{ calls: 'a, b()' }, PAIR],
    [{ calls: '1a, b' }, PAIR],
    [{ calls: ['a', 'b', {}] }, PAIR],
    [{ calls: 'a, b', query: '(a)' }, PAIR],
    ['calls: [a', /Give valid YAML, with each pattern in single quotes \([^\n]*\)\.$/],
  ])('refuses %j', (value, message) => {
    expect(() => read(value)).toThrow(message);
  });
});

describe('fuzz', () => {
  it.each([
    ['target: 1.10', { target: '1.10', seconds: 60, sanitizers: [] }],
    [
      { build: 'make', target: 'f', corpus: 'c', seconds: '86400', sanitizers: 'Address, race' },
      { build: 'make', target: 'f', corpus: 'c', seconds: 86_400, sanitizers: ['address', 'race'] },
    ],
    [
      { target: 'f', build: '', seconds: null },
      { target: 'f', seconds: 60, sanitizers: [] },
    ],
  ])('reads %j', (fuzz, expected) => {
    expect(given({ fuzz }).fuzz).toEqual(expected);
  });

  it.each([
    ['FuzzParse', 'Give a `target`'],
    [[null], 'Give a `target`'],
    [{ build: 'make' }, 'Give a `target`'],
    [[{ target: 'a' }, { target: 'b' }], 'Give one target, with a step for each'],
    [{ target: 'a', second: 5 }, '`seconds` in place of `second`'],
    [{ target: 'a', seconds: 0 }, '`{ seconds: 0 }`.\nTo fix: Give `seconds` a whole number, 1 or more.'],
    [{ target: 'a', seconds: 86_401 }, '`{ seconds: 86401 }`.\nTo fix: Give `seconds` 86400 at most.'],
  ])('refuses %j', (fuzz, message) => {
    expect(() => given({ fuzz })).toThrow(message);
  });
});

describe('ignore', () => {
  it.each([
    [{ id: ' ABCDEF ', reason: ' Why. ', code: undefined }, [{ id: 'abcdef', reason: 'Why.' }]],
    [{ callee: 'a|b', reason: null }, [{ callee: /^(?:a|b)$/s }]],
    [' [abcdef, { code: a }]', [{ id: 'abcdef' }, { code: /a/ }]],
    ['  code: a\n  reason: b', [{ code: /a/, reason: 'b' }]],
    ['code:[a] reason: b  \n\n  code:  "c"', [{ code: /[a] reason: b/ }, { code: /c/ }]],
    ["code: a'b'\ncode: 'a'b", [{ code: /a'b'/ }, { code: /'a'b/ }]],
    ['abcdef  ,  012345,543210', [{ id: 'abcdef' }, { id: '012345' }, { id: '543210' }]],
    ['code: ^$\ncode: .', [{ code: /^$/ }, { code: /./ }]],
  ])('reads %j', (ignore, entries) => {
    expect(given({ ignore }).ignore).toEqual(entries);
  });

  it.each([
    [[null], 'Give an entry with `code`'],
    [[['abcdef']], 'Give an entry with `code`'],
    ['see code: a', 'cannot be `see code: a`'],
    [{ code: ' ' }, 'Give `code` some text'],
    [{ code: null }, 'Give `code` some text'],
    [{ code: 'a', reason: ['b'] }, 'Give `reason` some text'],
    [{ id: 'abcdef012345' }, 'cannot be `id: abcdef012345`.\nTo fix: Give the id of one mutant'],
    [{ code: 'a|' }, 'cannot be `code: a|`.\nTo fix: Give a pattern that does not match every line'],
    [
      { callee: '(' },
      'cannot be `callee: (`.\nTo fix: Give a valid regular expression (unterminated group).',
    ],
  ])('refuses %j', (ignore, message) => {
    expect(() => given({ ignore })).toThrow(message);
  });
});
