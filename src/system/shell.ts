/** In bytes, with room for what a launcher adds: cmd.exe takes 8,191 characters, and Linux 128 kB in one argument. */
const LONGEST_LINE = process.platform === 'win32' ? 7_000 : 100_000;

export const fitsShell = (line: string): boolean => Buffer.byteLength(line) <= LONGEST_LINE;

/** One word for this platform's shell, whatever it holds. */
export function quoteForShell(word: string): string {
  if (/^[\w@+=:,./-]+$/.test(word)) return word;
  if (process.platform !== 'win32') return `'${word.replaceAll("'", `'\\''`)}'`;
  // The program takes backslashes before a quote for escapes.
  const escaped = word.replace(/\\+(?=["%]|$)/g, '$&$&');
  // cmd.exe expands %NAME% even between quotes, so each percent sign is escaped outside them.
  return `"${escaped.replaceAll('"', '""').replaceAll('%', '"^%"')}"`;
}
