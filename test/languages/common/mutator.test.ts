import { describe, expect, it } from 'vitest';
import { defineMutator } from '../../../src/languages/common/mutator.js';
import { phpMutator as php } from '../../../src/languages/php/mutator.js';
import { rMutator as r } from '../../../src/languages/r/mutator.js';
import { rubyMutator as ruby } from '../../../src/languages/ruby/mutator.js';
import { syntax } from '../../../src/languages/ruby/syntax.js';
import { insertion, type Span } from '../../../src/model/source.js';
import { edits, excuses, fileOf } from './support.js';

const spanOf = (text: string, part: string): Span => ({
  start: text.indexOf(part),
  end: text.indexOf(part) + part.length,
});
const codeIn = (text: string, span?: Span) => span && text.slice(span.start, span.end);

describe('a parsed source', () => {
  it('gives its comments without their delimiters, and the code after each', async () => {
    const text = '<?php\n/// a # b  \ngo(1);\n/** c **/ 2;\n## d\n';
    const parsed = await php.parse(fileOf('a', text));
    expect(
      parsed.comments.map((each) => [
        each.text,
        codeIn(text, each.span),
        codeIn(text, parsed.codeAfter(each)),
      ]),
    ).toEqual([
      [' a # b', '/// a # b', 'go(1);'],
      [' c ', '/** c **/', '2;'],
      [' d', '## d', undefined],
    ]);
  });

  it('lists its calls, but none that is off limits', async () => {
    const text = 'require name(a)\nrows.take(2)';
    const calls = (await ruby.parse(fileOf('a', text))).calls();
    expect(calls.map(({ span, name }) => [codeIn(text, span), codeIn(text, name)])).toEqual([
      ['rows.take(2)', 'take'],
    ]);
  });

  it.each([
    ['$this->audit->note', [true, false, false]],
    ['audit.note', [true, false, false]],
    ['note', [true, true, false]],
    ['audit', [false, false, false]],
  ])('tells the candidates within calls of %s', async (callee, expected) => {
    const parsed = await php.parse(fileOf('a', '<?php $this->audit->note(1); A::note(2); 3;'));
    expect(parsed.candidates(new Set(['number'])).map(parsed.callFinder((name) => name === callee))).toEqual(
      expected,
    );
  });

  it('heeds only the noise rules that are asked for', async () => {
    const parsed = await ruby.parse(fileOf('a', 'sleep 1; warn 2'));
    const found = parsed.candidates(new Set(['number'])).map(parsed.noiseFinder(new Set(['waiting'])));
    expect(found.map((rule) => rule?.reason)).toEqual([
      'It changes only how long the code waits.',
      undefined,
    ]);
  });

  it.each([
    ['1; $a = ) 2; 3;', ['1 → 2', '2 → 3', '3 → 4']],
    ['1; function f() { g(2) } 3;', ['1 → 2', '3 → 4']],
  ])('has no candidates in what the parser could not read of %j', async (code, expected) => {
    expect((await php.parse(fileOf('a', `<?php ${code}`))).faults).toHaveLength(1);
    expect(await edits(php, `<?php ${code}`, 'number')).toEqual(expected);
  });

  it('is refused where it nests too deeply', async () => {
    await expect(ruby.parse(fileOf('a', `${'['.repeat(2001)}${']'.repeat(2001)}`))).rejects.toThrow(
      'nested too deeply',
    );
  });

  it('finds the place of each of many statements', async () => {
    const rules = Array.from({ length: 150 }, (_, at) => (at % 2 ? 'waiting' : undefined));
    expect(await excuses(ruby, rules.map((rule) => (rule ? 'sleep 1' : '1')).join('\n'), 'number')).toEqual(
      rules,
    );
  });
});

describe('a language that is defined by its syntax', () => {
  const language = defineMutator({
    dialects: { '.a': 'a' },
    grammarOf: () => 'ruby',
    lineComment: '#',
    isTest: () => false,
    syntax: {
      ...syntax,
      definitionOf: undefined,
      isScript: (node) => node.is('if'),
      buildProbe: (node) => (node.is('class') ? insertion(node.start, 'fail') : undefined),
    },
    operators: [
      {
        name: 'seed',
        level: 'deep',
        set: 'training',
        mutate: (node) =>
          node.is('integer')
            ? [{ span: node.span, replacement: '0', description: '', hint: '', gap: 'input' }]
            : [],
      },
    ],
  });

  it('gives a candidate the names and the build probe of what is around it', async () => {
    const text = 'class A; def f = 1; end; 2; require 3';
    const parsed = await language.parse(fileOf('a', text));
    const places = [
      { definition: 'A.f', buildProbe: insertion(0, 'fail') },
      { definition: '', buildProbe: undefined },
    ];
    expect(parsed.candidates(new Set(['number']))).toMatchObject(places);
    expect(['1', '2', '3'].map((part) => parsed.placeOf(spanOf(text, part)))).toEqual([...places, undefined]);
  });

  it("opens what runs only as a script to a set's operators alone", async () => {
    const text = 'if __FILE__ == $0 then go(1) end; 2; require 3';
    const found = (await language.parse(fileOf('a', text))).candidates(new Set(['number', 'seed']));
    expect(found.map(({ operator, span }) => `${operator} ${codeIn(text, span)}`)).toEqual([
      'seed 1',
      'number 2',
      'seed 2',
    ]);
  });

  it('lists each dialect and operator once, at its own level', () => {
    const levelsOf = ({ operators }: typeof r, wanted: string) =>
      operators.filter(({ name }) => name === wanted).map(({ level }) => level);
    expect(r.dialects).toEqual(['r']);
    expect([levelsOf(ruby, 'boundary'), levelsOf(ruby, 'logical'), levelsOf(r, 'logical')]).toEqual([
      ['basic'],
      ['deep'],
      ['standard'],
    ]);
  });
});

describe('in any language', () => {
  it.each([
    ['src/main/com/example/a.rb', true],
    ['test/a.rb', false],
    ['example/a.rb', false],
    ['latest/a.rb', true],
    ['myvendor/a.rb', true],
    ['rebuild/builder/a.rb', true],
    ['library/mylib/docs/a.rb', false],
    ['examples/src/a.rb', false],
    ['a/Samples/a.rb', false],
    ['src/test-data/a.rb', false],
    ['src/thirdparty/a.rb', false],
    ['.hidden/a.rb', false],
  ])('%s is source: %s', (path, expected) => {
    expect(ruby.isSource(fileOf(path))).toBe(expected);
  });

  it.each([
    ['a\n  # DO NOT EDIT', false],
    ['// Autogenerated by a tool', false],
    ['# Generated by the protocol compiler', false],
    ['puts "a" # do not edit', true],
    [`${'\n'.repeat(600)}# @generated`, true],
  ])('a file with %j is source: %s', (text, expected) => {
    expect(ruby.isSource(fileOf('a.rb', text))).toBe(expected);
  });
});
