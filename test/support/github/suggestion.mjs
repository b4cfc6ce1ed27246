// What a click on a suggestion does to its file.
import { marked } from 'marked';
import { demand } from './rules.mjs';

/** Read as Markdown, so that a fence which ends early shows. */
export const suggestionsIn = (body) =>
  marked
    .lexer(body)
    .flatMap(({ type, lang, text }) => (type === 'code' && lang === 'suggestion' ? text : []));

/** The lines of the head that have a deleted line right above them. */
function linesBelowDeletions(patch) {
  const lines = [];
  let next = 0;
  for (const row of patch.split('\n')) {
    if (row.startsWith('@@')) next = Number(/\+(\d+)/.exec(row)[1]);
    else if (row.startsWith('-')) lines.push(next);
    else if (!row.startsWith('\\')) next += 1;
  }
  return lines;
}

/** Replaces the commented lines, and keeps the file's way to end a line and to end itself. */
export function applySuggestion({ body, line, start_line }, text, patch) {
  const blocks = suggestionsIn(body);
  const first = start_line ?? line;
  demand(blocks.length === 1, 'The comment does not hold exactly one suggestion');
  demand(line !== null, 'The suggestion is outdated');
  demand(
    !linesBelowDeletions(patch).some((below) => first < below && below <= line),
    'The suggestion spans a deleted line',
  );
  const ending = text.includes('\r\n') ? '\r\n' : '\n';
  return text
    .split(ending)
    .toSpliced(first - 1, line - first + 1, ...blocks[0].split('\n'))
    .join(ending);
}
