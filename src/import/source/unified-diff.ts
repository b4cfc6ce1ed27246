import type { TextEdit } from '../../model/source.js';
import { differsAt } from './misfit.js';
import { editTo } from './edits.js';
import type { Source } from './source.js';

/** Lines from `line` on that are taken out, and those put in their place. */
interface Block {
  line: number;
  removed: string[];
  added: string[];
}

const withoutLayout = (lines: string[]): string => lines.join('').replace(/\s+/g, '');

/** The edit that a unified diff of one file makes, if it has any. Throws if the source lacks one of its lines. */
export function editFromDiff(source: Source, diff: string): TextEdit | undefined {
  const blocks = readBlocks(source, diff);
  // go-mutesting formats the whole file as it writes a mutant.
  const real = blocks.filter(({ removed, added }) => withoutLayout(removed) !== withoutLayout(added));
  const used = real.length > 0 ? real : blocks;
  const { lines } = source;
  const [first] = used;
  if (!first) return undefined;

  const start = lines.lineStart(first.line);
  let [mutated, end] = ['', start];
  for (const { line, removed, added } of used) {
    mutated += source.text.slice(end, lines.lineStart(line)) + added.map((text) => `${text}\n`).join('');
    end = lines.lineStart(line + removed.length);
  }
  const lacksLastBreak = end > start && source.text[end - 1] !== '\n';
  return editTo(source, { start, end }, lacksLastBreak ? mutated.replace(/\n$/, '') : mutated);
}

function readBlocks(source: Source, diff: string): Block[] {
  const blocks: Block[] = [];
  let block: Block | undefined;
  let [line, oldLeft, newLeft] = [0, 0, 0];
  for (const row of diff.replace(/\r?\n$/, '').split(/\r*\n/)) {
    const [header, start, oldCount = '1', newCount = '1'] =
      /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/.exec(row) ?? [];
    if (header !== undefined) {
      [oldLeft, newLeft] = [Number(oldCount), Number(newCount)];
      line = Number(start) + (oldLeft === 0 ? 1 : 0);
      block = undefined;
    }
    if (header !== undefined || row.startsWith('\\') || (oldLeft <= 0 && newLeft <= 0)) continue;

    const [sign, text] = [row.charAt(0), row.slice(1)];
    if (sign !== '+' && sign !== '-') block = undefined;
    else if (!block) blocks.push((block = { line, removed: [], added: [] }));
    (sign === '+' ? block?.added : block?.removed)?.push(text);
    if (sign !== '-') newLeft -= 1;
    if (sign === '+') continue;
    if (line > source.lines.lineCount || !source.hasLine(line, text)) throw differsAt(line);
    line += 1;
    oldLeft -= 1;
  }
  return blocks;
}
