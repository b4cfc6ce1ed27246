import { readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { filesBelow } from '../project/layout.js';

/** What the build tool's report says of one class. */
export interface TestClass {
  name: string;
  /** The report's absolute path. */
  report: string;
  /** Without the skipped ones. */
  tests: number;
  timeMs: number;
}

const REPORT = /(?:surefire-reports|test-results\/[^/]+)\/TEST-([^/]+)\.xml$/;

const reportsIn = (build: string): string[] =>
  filesBelow(build, (path) => /(?:^|\/)(?:src|classes|test-classes)$/.test(path)).filter((path) =>
    REPORT.test(path),
  );

export function removeReports(build: string): void {
  for (const path of reportsIn(build)) rmSync(join(build, path));
}

/** In the order in which they ran. */
export const readReports = (build: string): TestClass[] =>
  reportsIn(build)
    .map((path) => ({ path, report: join(build, path), at: statSync(join(build, path)).mtimeMs }))
    .sort((a, b) => a.at - b.at)
    .map(({ path, report }) => {
      const xml = readFileSync(report, 'utf8').replace(/<!\[CDATA\[[^]*?\]\]>/g, '');
      const times = (tag: string): number => xml.split(new RegExp(`<${tag}[\\s/>]`)).length - 1;
      const seconds = /<testsuite\s[^>]*?\btime="([^"]*)"/.exec(xml)?.[1]?.replaceAll(',', '');
      return {
        name: REPORT.exec(path)?.[1] ?? '',
        report,
        tests: times('testcase') - times('skipped'),
        timeMs: 1000 * (Number(seconds) || 0),
      };
    });

export const topLevelOf = (className: string): string => className.replace(/\$.*/, '');

export const sumOf = (classes: readonly TestClass[], key: 'tests' | 'timeMs'): number =>
  classes.reduce((sum, each) => sum + each[key], 0);
