const DECLARATION =
  /\b(?:class|trait|enum|interface)\s+(\w+)\s*(?::\s*\w+\s*)?((?:extends|implements)\b[^{;]*)?\{|\bfunction\s+&?(\w+)\s*\(/gi;
const TRAIT_USE = /(?:^[ \t]+|\{\s*)use\s+([\w\\,\s]+)[;{]/gm;

/** Only `declare` and comments may come before it. */
export const namespaceOf = (text: string): string | undefined =>
  /(?:^|<\?php|;)\s*namespace\s+([\w\\\x80-\uffff]+)\s*[;{]/.exec(
    text.replace(/\/\*[^]*?\*\/|(?:\/\/|#).*/g, ' '),
  )?.[1];

const lastWord = (name: string): string => name.slice(name.lastIndexOf('\\') + 1).toLowerCase();

/** What a file declares, and what those classes take code from. All in lower case, without namespaces. */
interface Outline {
  classes: string[];
  functions: string[];
  bases: string[];
}

function outlineOf(text: string): Outline {
  const found = [...text.matchAll(DECLARATION)];
  const lists = [
    ...found.map((match) => match[2] ?? ''),
    ...[...text.matchAll(TRAIT_USE)].map(([, list = '']) => list),
  ];
  const renamed = [...text.matchAll(/([\w\\]+)\s+as\s+\w+\s*[,;}]/g)].map(([, name = '']) => name);
  return {
    classes: found.flatMap(([, name]) => name?.toLowerCase() ?? []),
    functions: found.flatMap(([, , , name]) => name?.toLowerCase() ?? []),
    bases: [...lists.flatMap((list) => list.match(/[\w\\]+/g) ?? []), ...renamed].map(lastWord),
  };
}

/**
 * Makes, for a source, the test of whether a name in `covers` means code of it. To cover a class is to cover its
 * parents and traits. Namespaces are not compared, which at worst runs a test too many.
 */
export function coveredNames(texts: readonly string[]): (source: string) => (target: string) => boolean {
  const outlines = texts.map(outlineOf);
  return (source) => {
    const { classes, functions } = outlineOf(source);
    const names = new Set(classes);
    for (const name of names)
      for (const outline of outlines)
        if (outline.bases.includes(name)) outline.classes.forEach((heir) => names.add(heir));
    const space = `${namespaceOf(source)?.toLowerCase()}\\`;
    return (target) =>
      names.has(lastWord(target)) ||
      (classes.length === 0 && functions.includes(lastWord(target))) ||
      space.startsWith(`${target}\\`);
  };
}
