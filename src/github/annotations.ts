import type { Report } from '../model/report.js';
import { viewFindings } from '../report/finding-view.js';
import { clip } from '../report/markdown/text.js';

/** A finding as plain text on a line of the head. */
export interface Annotation {
  path: string;
  line: number;
  title: string;
  message: string;
}

export const annotationsOf = (report: Report): Annotation[] =>
  viewFindings(report).map(({ finding, headline, before, after }) => ({
    path: finding.file,
    line: finding.headLine,
    title: clip(headline, 255),
    message: clip(
      [finding.hint, ...before.map((line) => `- ${line}`), ...after.map((line) => `+ ${line}`)].join('\n'),
      4000,
    ),
  }));
