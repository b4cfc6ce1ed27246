import { expect, it } from 'vitest';
import { mutagate } from '../support/cli.js';
import { Repository } from '../support/repository.js';

const PHP = '<?php\n\nfunction fee(int $total): int\n{\n    return $total >= 50 ? 0 : 5;\n}\n';
const GO =
  'package shop\n\nfunc Fee(total int) int {\n\tif total >= 50 {\n\t\treturn 0\n\t}\n\treturn 5\n}\n';

it.for([
  { tool: 'Infection', path: 'src/fee.php', source: PHP, line: 5, lists: { uncovered: [] } },
  { tool: 'go-mutesting', path: 'shop/fee.go', source: GO, line: 4, lists: {} },
])("reads $tool's lists", async ({ tool, path, source, line, lists }) => {
  const entry = (operator) => ({
    mutator: {
      mutatorName: 'Comparison',
      originalSourceCode: source,
      mutatedSourceCode: source.replace('>=', operator),
      originalFilePath: `/ci/build/${path}`,
      originalStartLine: line,
    },
  });
  const stats = { totalMutantsCount: 2, killedCount: 1, escapedCount: 1 };
  const { root } = Repository.create().write({
    [path]: source,
    'log.json': JSON.stringify({ stats, escaped: [entry('>')], killed: [entry('<')], ...lists }),
  });
  const report = (await mutagate(root, ['import', 'log.json', '--base', 'main'])).report();
  expect(report.mutagate).toMatchObject({ runner: tool, score: 50, findings: [{ file: path, line }] });
  expect(report.mutagate.findings[0].hint).toMatch(/total` (equals|is exactly) `?50/);
});
