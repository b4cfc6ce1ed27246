const LONGEST_QUOTE = 60;

export const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

/** Quotes the user's text as a Markdown code span that nothing inside can end. */
export function code(text: string): string {
  const flat = text.replace(/\s*[\r\n\u2028\u2029]\s*/g, ' ');
  const longestRun = (flat.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const ticks = '`'.repeat(longestRun + 1);
  return longestRun > 0 || flat === '' ? `${ticks} ${flat} ${ticks}` : `${ticks}${flat}${ticks}`;
}

export const fitsSentence = (text: string): boolean => text.length <= LONGEST_QUOTE && !text.includes('\n');

/** Like `code`, but short enough to sit in a sentence. */
export function snippet(text: string): string {
  const characters = [
    ...text
      .slice(0, 20 * LONGEST_QUOTE)
      .trim()
      .replace(/\s*\n\s*/g, ' '),
  ];
  const shown =
    characters.length > LONGEST_QUOTE ? [...characters.slice(0, LONGEST_QUOTE - 1), '…'] : characters;
  return code(shown.join(''));
}
