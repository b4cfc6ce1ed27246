import { expect, it } from 'vitest';
import { mutagate } from '../support/cli.js';
import { verdictsOf } from '../support/languages.js';
import { Repository, vitestProject } from '../support/repository.js';

const config = (...entries: object[]) => ({
  '.mutagate.yml': JSON.stringify({ 'custom-operators': entries }),
});

const NO_RETRY = {
  name: 'no-retry',
  language: 'python',
  query:
    '(call function: (identifier) @name (#eq? @name "retry") arguments: (argument_list (_) @work)) @target',
  replacement: '{work}()',
  hint: 'Test a case where {work} fails once.',
};

async function list(entries: object[], files = {}) {
  const { root } = Repository.create(config(...entries)).write(files);
  return mutagate(root, ['list', '--base', 'main', '--json']);
}

it('replaces what a query captures, and swaps a pair of calls in any language', async () => {
  const { stdout } = await list([NO_RETRY, { calls: ['charge', 'refund'] }], {
    'pay.py': 'def pay(bank):\n    return "größe 🙂", retry(send), bank.refund(1), recharge(2)\n',
    'pay.ts': 'export const pay = (n: number) => [charge(n), retry(send)];\n',
  });
  const custom = Object.keys(verdictsOf(JSON.parse(stdout))).filter((each) => /^(no-retry|swap-)/.test(each));
  expect(custom.sort()).toEqual([
    'no-retry: retry(send) → send()',
    'swap-charge-refund: charge → refund',
    'swap-charge-refund: refund → charge',
  ]);
});

it('tests them in TypeScript under a fast runner, and gives their hints', async () => {
  const clamp = {
    name: 'no-clamp',
    language: 'typescript',
    query:
      '(call_expression function: (identifier) @f (#eq? @f "clamp") arguments: (arguments . (_) @value)) @target',
    replacement: '{value}',
    hint: 'Test a case where {value} is out of range.',
  };
  const broken = { name: 'broken', language: 'typescript', query: '(number) @n', replacement: '{n} +' };
  const { root } = vitestProject(
    {
      'fee.ts':
        'const clamp = (n: number) => Math.min(n, 9);\nconst net = (n: number) => n, gross = (n: number) => n + n;\nexport const fee = (n: number) => clamp(n + 1) * net(n);\n',
      'fee.test.ts':
        "import { expect, it } from 'vitest';\nimport { fee } from './fee';\nit('charges', () => expect(fee(1)).toBe(2));\n",
    },
    config(clamp, broken, { name: 'tax', calls: 'net, gross' }),
  );
  const run = await mutagate(root, ['--base', 'main', '--operators', 'no-clamp,tax,broken', '--no-suggest']);
  const report = run.report();
  // As text, `n + 1 * net(n)` is 2 as well.
  expect(verdictsOf(report)).toEqual({
    'no-clamp: clamp(n + 1) → n + 1': 'Survived',
    'tax: net → gross': 'Killed',
  });
  expect(report.mutagate).toMatchObject({
    runner: 'vitest',
    findings: [{ hint: 'Test a case where `n + 1` is out of range.' }],
  });
  expect(report.mutagate.notices.join()).toContain('`broken` makes no mutant');
});

it.for([
  [{ query: '(call\n  function: (identifer)) @target' }, 'line 2, column 14'],
  [{ query: '(call function: (identifier) @target' }, 'line 1, column 37 (the end)'],
  [{ query: '(call)' }, 'Put `@target` after'],
  [{ language: 'pyton' }, 'Did you mean `python`?'],
  [{ name: 'boundary' }, 'the name of a built-in one'],
  [{ replacment: '' }, '`replacement` in place of `replacment`'],
])('refuses %j, also where no such file has changed', async ([fault, message]) => {
  const { exitCode, stderr } = await list([{ ...NO_RETRY, ...(fault as object) }]);
  expect(exitCode).toBe(2);
  expect(stderr.replace(/\s+/g, ' ')).toContain(message);
});
