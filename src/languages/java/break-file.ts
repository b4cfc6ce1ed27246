import type { SourceFile } from '../../model/source.js';

const NO_CODE = /"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\/\/.*|\/\*[^]*?\*\//g;
const CLASS_HEAD = /(?<![.\w$])(?:class\s+[\w$]+|record\s+[\w$]+\s*(?=[(<]))[^{]*\{/g;
/** Code that can matter although no class with an initializer of ours is ever loaded. */
const NEEDS_NO_LOAD =
  /\b(?:interface|enum)\s|\b(?:static\s+final|final\s+static)\s+(?:@?\w+\s+)*?(?:boolean|byte|short|int|long|float|double|char|(?:java\.lang\.)?String)\s/;

/** Each class ends the JVM as it is loaded. Where that would prove nothing, the file does not compile. */
export function breakFile({ text }: SourceFile): string {
  const code = text.replace(NO_CODE, (found) => ' '.repeat(found.length));
  const starts = [...code.matchAll(CLASS_HEAD)].map((head) => head.index + head[0].length);
  if (starts.length === 0 || NEEDS_NO_LOAD.test(code)) return `${text}\nbroken on purpose\n`;
  return starts.reduceRight(
    (broken, at) => `${broken.slice(0, at)} static { Runtime.getRuntime().halt(1); }${broken.slice(at)}`,
    text,
  );
}
