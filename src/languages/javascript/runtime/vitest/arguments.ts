import { isDeepStrictEqual } from 'node:util';

type Parse = (words: string[]) => { options: object };

/**
 * The options among the arguments, with their values: no command, and no file filter. Only Vitest's parser knows
 * which options take a value, so a word is left out if that reads the same options without it.
 */
export function optionsAmong(args: readonly string[], parse: Parse): string[] {
  const read = (words: readonly string[]): object | undefined => {
    try {
      return parse(['vitest', 'run', ...words]).options;
    } catch {
      return undefined;
    }
  };
  const wanted = read(args);
  return args.reduceRight<string[]>((kept, word, at) => {
    const isSpare = !word.startsWith('-') && isDeepStrictEqual(read([...args.slice(0, at), ...kept]), wanted);
    return isSpare ? kept : [word, ...kept];
  }, []);
}
