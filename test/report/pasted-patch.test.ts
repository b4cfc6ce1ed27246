import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { marked, type Tokens } from 'marked';
import { expect, test } from 'vitest';
import { renderSummary } from '../../src/report/markdown/summary.js';
import { makePatch } from '../../src/system/patches.js';
import { Repository } from '../support/repository.js';
import { sampleReport } from './sample-report.js';

const FILE = 'test/my fee.test.js';

function reportAdding(text: string, added: string) {
  const report = sampleReport();
  const patch = makePatch({ path: FILE, text, encoding: 'utf8' }, text + added) as string;
  report.mutagate.findings[0].tests = [{ file: FILE, code: 'it();', patch, kills: ['m1'] }];
  return report;
}

const commandsIn = (markdown: string) =>
  marked
    .lexer(markdown)
    .flatMap((token) => (token.type === 'code' && token.lang === 'sh' ? [(token as Tokens.Code).text] : []));

test.each([
  [
    'signs that a shell or Markdown reads',
    "old('é');\n\n",
    'it(`$HOME ${a} $(exit 1) \\n !!`);\n````\nMUTAGATE_PATCH\n\t</details> \n',
  ],
  ['CRLF', 'old();\r\n\r\n', 'it();\r\n'],
  ['invisible characters', 'old();\n\n', "it('\u00a0\u202e\u001b');\n"],
])('the pasted command adds a test with %s, from any folder', (_, text, added) => {
  const repository = Repository.create({ [FILE]: text, 'src/a.js': '' });
  repository.git('config', 'apply.whitespace', 'error');
  const [command] = commandsIn(renderSummary(reportAdding(text, added)));

  execFileSync('sh', { cwd: join(repository.root, 'src'), input: `${command}\n` });

  expect(repository.read(FILE)).toBe(text + added);
});

test('a patch that does not fit is pointed to, never cut', () => {
  const markdown = renderSummary(reportAdding('old();\n\n', `it('${'é'.repeat(300_000)}');\n`));

  expect(commandsIn(markdown)).toEqual([]);
  expect(markdown).toMatch(/too large to show.*`killing-tests.patch`/);
});

test('a comment, which has little room, holds no patch', () => {
  expect(commandsIn(renderSummary(sampleReport()))).toHaveLength(1);
  expect(commandsIn(renderSummary(sampleReport(), { maxBytes: 58_000 }))).toEqual([]);
});
