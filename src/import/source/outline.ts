import type { Span } from '../../model/source.js';

export interface Definition extends Span {
  /** With those around it, such as `Cart.total`. */
  name: string;
}

const NAME = String.raw`([\p{L}_$#][\p{L}\p{N}_$]*)`;
const HEADINGS = [
  String.raw`^func \([^)]*\) ${NAME}`,
  String.raw`^impl\b.*?${NAME}(?:<[^{]*>)?\s*\{`,
  String.raw`^(?:[a-z]+(?:\(\w+\))? )*?(?:def|fn|func|fun|function\*?|class|struct|record|interface|enum|object|trait) +&?${NAME}`,
  String.raw`${NAME}\s*[=:]\s*(?:async )?(?:function\b|(?:\([^()]*\)(?::[^=]*)?|\w+) =>|\($)`,
  // A method with no keyword: after its type or modifiers, or else before its brace.
  String.raw`^(?:[\w<>[\],.?]+ )+${NAME}(?:<[^(]*>)?\([^;]*$`,
  String.raw`^${NAME}\([^()]*\)(?::[^{]*)? \{$`,
].map((source) => new RegExp(source, 'u'));
const STATEMENT =
  /^(?:if|else|for|foreach|while|switch|catch|return|new|throw|await|yield|case|using|go|defer)\b/;
const LONGEST_HEADING = 300;

function nameIn(line: string, language: string): string | undefined {
  if (language === 'python') return /^(?:async +)?(?:def|class) +([^\s(:[]+)/.exec(line)?.[1];
  if (STATEMENT.test(line) || line.length > LONGEST_HEADING) return undefined;
  for (const heading of HEADINGS) {
    const name = heading.exec(line)?.[1];
    if (name !== undefined) return name;
  }
  return undefined;
}

/** The definitions in masked code, outer before inner. It goes by indentation, which all languages share. */
export function outline(code: string, language: string): Definition[] {
  const all: Definition[] = [];
  const open: { definition: Definition; indent: number }[] = [];
  let depth = 0;
  let continued = false;
  for (const { 0: whole, index } of code.matchAll(/^.+/gm)) {
    const line = whole.trim();
    if (line === '') continue;
    const indent = whole.search(/\S/);
    // In Python, a line inside brackets or after a backslash may stand anywhere.
    const isInside = language === 'python' && (depth > 0 || continued);
    const level = /^(?:[){}]|where\b)/.test(line) ? indent + 1 : indent;
    while (!isInside && level <= (open.at(-1)?.indent ?? -1)) open.pop();

    const own = isInside ? undefined : nameIn(line, language);
    if (own !== undefined) {
      const name = [open.at(-1)?.definition.name, own].filter(Boolean).join('.');
      const definition = { name, start: index + indent, end: 0 };
      all.push(definition);
      open.push({ definition, indent });
    }
    for (const { definition } of open) definition.end = index + indent + line.length;
    if (language === 'python') depth += line.split(/[([{]/).length - line.split(/[)\]}]/).length;
    continued = line.endsWith('\\');
  }
  return all;
}
