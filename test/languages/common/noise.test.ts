import { expect, it } from 'vitest';
import { phpMutator as php } from '../../../src/languages/php/mutator.js';
import { excuses } from './support.js';

const [LOGGING, KEPT] = ['logging', undefined];

it.each<[string, string, (string | undefined)[]]>([
  ['number', '$this->_log->Infof(1); $metrics->increment(2); USleep(3);', [LOGGING, 'metrics', 'waiting']],
  [
    'number',
    '$blog->info(1); $log->information(2); $Meter->record(3); asleep(4);',
    [KEPT, KEPT, 'metrics', KEPT],
  ],
  ['number', 'dump(getName(1)); dump(save(2)); dump(forget(3));', [LOGGING, KEPT, KEPT]],
  ['number', 'dump(1, save()); dump($a += 2); dump([3, $a++]);', [LOGGING, KEPT, LOGGING]],
  ['statement-removal', 'dump($a + 1); dump($a == 1); go(dump());', [LOGGING, LOGGING, KEPT]],
  ['call-swap', 'dump(array_pop($a));', [KEPT]],
  ['statement-removal', 'dump($a++); dump($a <= 1); dump(dump($a));', [KEPT, LOGGING, LOGGING]],
  ['block', 'if ($a) { dump(); sleep(); } if ($a) { dump(); go(); }', [LOGGING, KEPT]],
  ['condition', 'if ($a) { dump(); } else { dump(); }', [LOGGING, LOGGING]],
  ['condition', 'if ($a) { dump(); } else { go(); }', [KEPT, KEPT]],
  ['condition', 'if (save()) { dump(); } while ($a) { dump(); }', [KEPT, KEPT, KEPT]],
  ['number', 'if ($a > 1) dump(); if ($a > 2) go(); if ($a > 3) {}', [LOGGING, KEPT, KEPT]],
  ['switch-case', 'switch ($a) { case 1: dump(); dump(); case 2: dump(); go(); }', [LOGGING, KEPT]],
  ['arithmetic', '$a + 0; $a * 0; $a - 0.5; $a + 10; $a ** 0;', ['neutral-operand', KEPT, KEPT, KEPT, KEPT]],
  ['assignment', '$a -= 0;', ['neutral-operand']],
  ['return-value', 'return $a + 0;', [KEPT]],
])('%s: %j', async (operator, code, expected) => {
  expect(await excuses(php, `<?php function f() { ${code} }`, operator)).toEqual(expected);
});
