import { stripVTControlCharacters } from 'node:util';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { barProgress, lineProgress } from '../../src/report/terminal/progress.js';
import { renderTerminal, renderTerminalProblem } from '../../src/report/terminal/terminal.js';
import { sampleReport } from './sample-report.js';

describe('the result in a terminal', () => {
  it('shows each finding with its test, the score by file, and the verdict last', () => {
    const skippedFiles = [{ file: 'src/bad.js', reason: 'Unexpected token on line 3.' }];
    expect(renderTerminal(sampleReport({ skippedFiles }), { colour: false })).toMatchInlineSnapshot(`
      "● src/fee.js:1  missed edge case · f1
        The tests still pass if \`>=\` becomes \`>\`.

          - export const fee = (total, limit) => (total >= limit ? 0 : 5);
          + export const fee = (total, limit) => (total > limit ? 0 : 5);

        Test the case where \`total\` equals \`limit\`.

        ✔ Verified test for fee.test.js:

          it('ships free at the limit', () => expect(fee(50, 50)).toBe(0));

      File         Score   Killed   Survived
      src/fee.js     50%        1          1

      ! \`src/bad.js\` was not mutated: Unexpected token on line 3.

      ✘ Failed. The score of 50% is below the threshold of 80%.
      "
    `);
  });

  it('colours the diff, and stresses the token that changed', () => {
    const text = renderTerminal(sampleReport(), { colour: true });
    expect(text).toContain('\x1b[31m- export const fee = (total, limit) => (total \x1b[7m>=\x1b[27m limit');
    expect(text).toContain('\x1b[32m+ export const fee = (total, limit) => (total \x1b[7m>\x1b[27m limit');
  });

  it('wraps sentences to the width, but never inside code', () => {
    const text = renderTerminal(sampleReport({ notices: ['Put this on the line: `// a b c d`.'] }), {
      colour: false,
      columns: 30,
    });
    expect(text).toContain('! Put this on the line:\n  `// a b c d`.\n');
  });

  it("lets neither a terminal nor a workflow's log obey the user's text", () => {
    const hostile = '\x1b]0;title\x07\x1b[2J\r\u202e ##[error]x\n  ::error::x';
    const text =
      renderTerminal(sampleReport({}, hostile), { colour: false, columns: 20 }) +
      renderTerminalProblem({ cause: hostile, remedy: hostile, output: hostile }, { colour: false });
    expect(text).not.toMatch(/(?!\n)[\p{Cc}\u202e]|##\[|^\s*::/mu);
    expect(text).toContain('error::x');
  });

  it('keeps both ends of a long output, and ends with cause and remedy', () => {
    const output = Array.from({ length: 500 }, (_, at) => `\x1b[31mline ${at}\x1b[39m`).join('\n');
    const text = renderTerminalProblem(
      { cause: 'Tests fail.', remedy: 'Mend them.', output },
      { colour: false },
    );
    expect(text).toMatch(
      /^│ line 0\n.*│ … 420 more lines\n.*│ line 499\n\nError: Tests fail.\nTo fix: Mend them.\n$/s,
    );
  });
});

describe('progress', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  it('is a few plain lines in a log', () => {
    const lines: string[] = [];
    const progress = lineProgress((line) => lines.push(line));
    progress.step('Testing');
    for (let done = 1; done <= 25; done++) {
      vi.advanceTimersByTime(1000);
      progress.advance(done, 100);
    }
    expect(lines).toEqual([
      'Testing…',
      'Testing: 10/100, about 1m 30s left',
      'Testing: 20/100, about 1m 20s left',
    ]);
  });

  it.each([
    [80, /^. Testing █{12}░{12} 5\/10, about 5s left$/],
    [28, /^. Test 5\/10, about 5s left$/],
  ])('is a bar that fits %i columns, and is erased at the end', (columns, expected) => {
    const frames: string[] = [];
    const progress = barProgress({ columns, write: (text) => frames.push(text) }, false);
    progress.step('Testing');
    progress.advance(1, 10);
    vi.advanceTimersByTime(4000);
    progress.advance(5, 10);
    vi.advanceTimersByTime(100);
    progress.stop();
    vi.advanceTimersByTime(1000);
    expect(stripVTControlCharacters(frames.at(-2)!).trim()).toMatch(expected);
    expect(frames.at(-1)).toBe('\r\x1b[K');
  });

  it.each([
    [10_000, [5, 5], 9, '5/9'],
    [10_000, [0, 5], 9, '5/9'],
    [10_000, [1, 12], 9, '9/9'],
    [10_000, [1, 101], 102, '101/102, about 1s left'],
    [60_000, [1, 2], 61, '2/61, about 59m 0s left'],
    [60_000, [1, 2], 62, '2/62, about 1h 0m left'],
    [60_000, [1, 2], 127, '2/127, about 2h 5m left'],
  ])('estimates only from a pace that it saw: %i ms for %j of %i', (ms, [first, second], total, status) => {
    const lines: string[] = [];
    const progress = lineProgress((line) => lines.push(line));
    progress.advance(1, 2);
    progress.step('Testing');
    progress.advance(first, total);
    vi.advanceTimersByTime(ms);
    progress.advance(second, total);
    expect(lines).toEqual(['Testing…', `Testing: ${status}`]);
  });

  it('spins, shows the time of a step with no total, and makes no estimate in its first second', () => {
    const frames: string[] = [];
    const progress = barProgress({ write: (text) => frames.push(text.replace('\r\x1b[K', '')) }, false);
    progress.step('Copying');
    vi.advanceTimersByTime(1000);
    expect([frames[0], frames[1], frames[10]]).toEqual(['⠋ Copying ', '⠙ Copying ', '⠋ Copying 1s']);

    progress.step('Testing');
    progress.advance(1, 8);
    progress.advance(2, 8);
    vi.advanceTimersByTime(100);
    expect(frames.at(-1)).toBe(`⠙ Testing ${'█'.repeat(6)}${'░'.repeat(18)} 2/8`);
    progress.stop();
    expect(vi.getTimerCount()).toBe(0);
  });

  it('writes nothing if no step began', () => {
    const frames: string[] = [];
    const progress = barProgress({ write: (text) => frames.push(text) }, false);
    progress.advance(1, 2);
    progress.stop();
    expect(frames).toEqual([]);
  });
});
