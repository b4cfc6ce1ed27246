import { expect, it } from 'vitest';
import { ruby } from '../../../src/languages/ruby/index.js';
import { excuses } from '../common/support.js';

const [MARKED, FROZEN, KEPT] = ['Marked `mutant:disable`.', 'frozen-already', undefined];
const MAGIC = '# frozen_string_literal: true\n';

it.each<[string, string | undefined]>([
  ['warn', 'logging'],
  ['Kernel.warn', 'logging'],
  ['p', 'logging'],
  ['pp', 'logging'],
  ['$stderr.puts', 'logging'],
  ['Rails.logger.fatal', 'logging'],
  ['StatsD.distribution', 'metrics'],
  ['::NewRelic::Agent.record_metric', 'metrics'],
  ['puts', KEPT],
  ['user.warn', KEPT],
  ['MyYabeda.gauge', KEPT],
  ['Yabeda.gauges', KEPT],
])('takes the arguments of `%s` for %s', async (callee, rule) => {
  expect(await excuses(ruby, `${callee}(1)`, 'number')).toEqual([rule]);
});

it.each<[string, string, (string | undefined)[]]>([
  ['strict-equality', 'a == "b"; nil == a; a == true; a == false', Array(4).fill('same-equality')],
  ['strict-equality', 'a == 1', [KEPT]],
  ['comparison', 'a == :b', [KEPT]],
  ['call-removal', 'go(/a/.freeze, :a.freeze, 1.freeze, 1.5.freeze, (1..2).freeze)', Array(5).fill(FROZEN)],
  ['call-removal', 'go("a".freeze, (a).freeze, a.freeze, 1.abs)', [KEPT, KEPT, KEPT, KEPT]],
  ['call-removal', `${MAGIC}go("#{a}".freeze, "a".dup)`, [KEPT, KEPT]],
  ['call-removal', '#!ruby\n# -*- frozen-string-literal:true -*-\nA = "a".freeze', [FROZEN]],
  ['call-removal', '# frozen_string_literal: false\nA = "a".freeze', [KEPT]],
  ['condition', 'return @total if defined? @total', [KEPT, 'memoisation']],
  ['condition', 'return @a if @b', [KEPT, KEPT]],
  ['condition', 'return @a if @a_set', [KEPT, KEPT]],
  ['condition', 'return a if a', [KEPT, KEPT]],
  [
    'statement-removal',
    'def f; warn(a.total); warn(a.pop); warn(a.go(b)); warn(a.autosave); end',
    ['logging', KEPT, KEPT, 'logging'],
  ],

  ['number', 'go(1) # mutant:disable\n2', [MARKED, KEPT]],
  ['number', '1\n  # mutant:disable\n2\n3', [KEPT, MARKED, KEPT]],
  ['number', 'def f\n# mutant:disable\n1\n2\nend', [MARKED, KEPT]],
  ['number', 'go(1\n) # mutant:disable\n2', [KEPT, KEPT]],
  ['number', 'go(1\n) # mutant:disable', [KEPT]],
  ['number', '1\n# mutant:disable', [KEPT]],
  ['number', '# mutant:disable\nsign_in(1)\n2', [MARKED, KEPT]],
  ['number', '# Not mutant:disable\n1\n# mutant:disabled\n2', [KEPT, KEPT]],
])('%s: %j', async (operator, text, expected) => {
  expect(await excuses(ruby, text, operator)).toEqual(expected);
});
