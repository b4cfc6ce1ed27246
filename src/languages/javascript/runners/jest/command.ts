/**
 * A plain run of these files in place of the script's own choice; with none, of that choice. `patterns` are the
 * arguments that Jest reads as no option's value.
 */
export function plainWords(
  args: readonly string[],
  patterns: readonly string[],
  paths: readonly string[],
): string[] {
  // `--all` undoes `--onlyChanged` and its like.
  const own = ['--all', '--coverage=false', '--bail=1'];
  if (paths.length === 0) return ['jest', ...own, ...args];
  // Jest would take a pattern for one more path. A word that is also an option's value has to stay.
  const count = (words: readonly string[], word: string): number =>
    words.filter((each) => each === word).length;
  const options = args.filter((word) => count(args, word) > count(patterns, word));
  return ['jest', '--runTestsByPath', ...paths, ...own, ...options];
}
