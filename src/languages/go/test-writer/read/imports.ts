export interface Import {
  path: string;
  /** As written before the path. */
  alias?: string;
  /** Where it stands in the file. */
  offset: number;
}

/** From the text, since the files of dependencies are too many to parse. */
export function importsOf(text: string): Import[] {
  const code = text.replace(/"[^"\n]*"|\/\/.*|\/\*[^]*?\*\//g, (part) =>
    part.startsWith('"') ? part : ' '.repeat(part.length),
  );
  const head = code.slice(0, /^(?:func|type|var|const)\b/m.exec(code)?.index);
  return [...head.matchAll(/(?:(?!import\b)(?<![\p{L}\d_])([\p{L}\d_]+|\.)[ \t]*)?["`]([^"`\n]+)["`]/gu)].map(
    ({ 1: alias, 2: path = '', index }) => ({ path, alias, offset: index }),
  );
}

/** The name that a package has by convention. */
export const usualName = (path: string): string => /([^/]+?)(?:[./]v\d+)?$/.exec(path)?.[1] ?? path;

export const isExported = (name: string): boolean => /^\p{Lu}/u.test(name);

export const wordsIn = (text: string): string[] => text.match(/[\p{L}_][\p{L}\d_]*/gu) ?? [];
