// A process that formats and type-checks new tests. Its arguments are a folder for messages, and files to warm up on.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { checkTests } from './check.js';
import { formatterOf, formatTests } from './format.js';
import { POLISH_FILES, type FileToPolish, type PolishedTest } from './protocol.js';

const POLL_MS = 15;

async function polish([folder = '', ...likely]: string[]): Promise<void> {
  await Promise.all(likely.slice(0, 2).map(formatterOf));
  checkTests(likely.map((path) => ({ path, model: path, text: readFileSync(path, 'utf8'), tests: [] })));
  const request = join(folder, POLISH_FILES.request);
  while (!existsSync(request)) {
    // Mutagate has gone, and has taken the folder with it.
    if (!existsSync(folder)) return;
    await delay(POLL_MS);
  }
  const files = JSON.parse(readFileSync(request, 'utf8')) as FileToPolish[];
  const complaints = checkTests(files);
  const results: PolishedTest[] = [];
  for (const file of files) {
    const formatted = await formatTests(file).catch(() => []);
    for (const [at, { span }] of file.tests.entries()) {
      const complaint = complaints
        .get(file.path)
        ?.find(({ start }) => span.start <= start && start < span.end);
      results.push({ lines: formatted[at], complaint: complaint?.message });
    }
  }
  writeFileSync(join(folder, POLISH_FILES.answer), JSON.stringify(results));
}

void polish(process.argv.slice(2)).then(() => process.exit(0));
