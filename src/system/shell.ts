/** One word for this platform's shell, whatever it holds. */
export function quoteForShell(word: string): string {
  if (/^[\w@+=:,./-]+$/.test(word)) return word;
  if (process.platform !== 'win32') return `'${word.replaceAll("'", `'\\''`)}'`;
  // cmd.exe expands %NAME% even between quotes, so each percent sign is escaped outside them.
  return `"${word.replaceAll('"', '""').replaceAll('%', '"^%"')}"`;
}
