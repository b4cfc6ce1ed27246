import { expect, it } from 'vitest';
import { filesIn } from './recorded.js';
import { place, readIn } from './support.js';

it.each([
  ['stryker', 'reports', 'stryker', 'src/fee.js', 'total >= limit', 'total > limit'],
  ['pit', 'target', 'java', 'src/main/java/shop/Fee.java', 'if (total >= limit) {', undefined],
  ['mutmut-3', 'mutants', 'python', 'shop/fee.py', '>=', '>'],
  ['mutmut-3', 'results.txt', 'python', 'shop/fee.py', '>=', '>'],
  ['mutmut-2', '.', 'python', 'shop/fee.py', '>=', '>'],
  ['cosmic-ray', 'results.jsonl', 'python', 'shop/fee.py', '>=', '>'],
  ['cosmic-ray', 'results.xml', 'python', 'shop/fee.py', '>=', '>'],
  ['cargo-mutants', 'mutants.out', 'rust', 'src/lib.rs', '>', '>='],
])(
  'finds the untested boundary in what %s wrote to %s, with either line ending',
  (tool, path, project, file, original, replacement) => {
    const [result] = readIn(filesIn('recorded', tool), path);
    const text = filesIn('projects', project)[file];
    for (const checkedOut of [text, text.replaceAll('\n', '\r\n')]) {
      const survivors = place(result, checkedOut).filter(({ verdict }) => verdict.status === 'Survived');
      expect(survivors.map((mutant) => [mutant.original, mutant.replacement])).toContainEqual([
        original,
        replacement,
      ]);
    }
  },
);
