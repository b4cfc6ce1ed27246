import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { renderHtml } from '../../src/report/html.js';
import { readReport } from '../../src/report/read-report.js';
import { clearReports, writeReports } from '../../src/report/write-reports.js';
import { Repository, temporaryFolder } from '../support/repository.js';
import { sampleReport } from './sample-report.js';

const reporters = ['html' as const, 'markdown' as const];

describe('writing reports', () => {
  it('fills a folder that ignores itself, with a patch that git takes', async () => {
    const repository = Repository.create();
    const out = join(repository.root, '.mutagate');
    const path = await writeReports(sampleReport(), { out, reporters });
    expect(readdirSync(out)).toEqual([
      '.gitignore',
      'killing-tests.patch',
      'report.html',
      'report.json',
      'report.md',
    ]);
    expect(readReport(path)).toEqual(sampleReport());
    expect(repository.git('status', '--porcelain')).toBe('');
    repository.git('apply', '.mutagate/killing-tests.patch');
    expect(repository.read('fee.test.js')).toContain('ships free');
  });

  it("removes the last run's files, and adds no .gitignore to a folder of the user's", async () => {
    const out = temporaryFolder();
    await writeReports(sampleReport(), { out, reporters });
    await writeReports(sampleReport({ findings: [] }), { out, reporters: [] });
    expect(readdirSync(out)).toEqual(['report.json']);
  });

  it('never removes files that it did not write', async () => {
    const folder = new Repository(temporaryFolder()).write({
      'report.json': '{}',
      'report.md': 'On Mutagate',
    });
    await clearReports(folder.root);
    expect(readdirSync(folder.root)).toEqual(['report.json', 'report.md']);
    await writeReports(sampleReport(), { out: folder.root, reporters: ['html'] });
    await clearReports(folder.root);
    expect(readdirSync(folder.root)).toEqual(['report.md']);
  });

  it('names the cause when the folder cannot be made', async () => {
    const { root } = new Repository(temporaryFolder()).write({ taken: '' });
    await expect(writeReports(sampleReport(), { out: join(root, 'taken'), reporters })).rejects.toThrow(
      /Cannot write reports to .*taken.*\nTo fix: .*set `out`/,
    );
  });
});

describe('report.html', () => {
  it("holds the whole report, and the user's text adds no markup", () => {
    const report = sampleReport({}, '</script><!--<script><img src=x>$&');
    const html = renderHtml(report);
    const markup = (page: string) => page.match(/<\/?[a-z!][\w-]*/gi);
    expect(markup(html)).toEqual(markup(renderHtml(sampleReport({}, 'harmless'))));
    expect(JSON.parse(/type="application\/json">(.*?)<\/script>/s.exec(html)![1])).toEqual(report);
    expect(html).toContain("default-src 'none'");
  });
});

describe('reading a report', () => {
  const json = JSON.stringify(sampleReport());

  it.each(
    [
      [null, 'There is no report at'],
      [json.slice(0, 99), 'as JSON'],
      ['[]', 'was not written by Mutagate'],
      ['{"schemaVersion":"2","files":{}}', 'was not written by Mutagate'],
      [json.replace('"version":1', '"version":2'), 'another version'],
      [json.replace('"kills"', '"kill"'), '`mutagate.findings.0.tests.0.kills` is missing or wrong'],
      [json.replace('"fee.test.js"', '"../fee.test.js"'), '`mutagate.findings.0.tests.0.file`'],
    ].map(([text, message]) => ({ text, message })),
  )('says: $message', ({ text, message }) => {
    const { root } = new Repository(temporaryFolder()).write(text ? { 'report.json': text } : {});
    expect(() => readReport(join(root, 'report.json'))).toThrow(message!);
  });
});
