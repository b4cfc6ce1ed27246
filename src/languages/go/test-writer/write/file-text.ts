import { applyEdits, insertion, type TextEdit } from '../../../../model/source.js';
import type { GoPackage } from '../../project/packages.js';
import { EMPTY_INTERFACE, QUALIFIER } from '../protocol.js';
import { usualName } from '../read/imports.js';
import type { TestFile } from '../read/test-files.js';

export interface Resolved {
  code: string;
  /** The import paths that the file lacks. */
  missing: string[];
}

/** Gives packages the names that they have in the file. Undefined if one's name is taken by another. */
export function resolveNames(
  code: string,
  { isExternal, imports }: TestFile,
  tested: GoPackage,
  hasAny: boolean,
): Resolved | undefined {
  const missing = new Map<string, string>();
  const resolved = code
    .replaceAll(EMPTY_INTERFACE, hasAny ? 'any' : 'interface{}')
    .replace(QUALIFIER, (_, path: string, name: string) => {
      if (path === `${tested.importPath}${isExternal ? '_test' : ''}`) return '';
      const imported = imports.find((each) => each.path === path && each.alias !== '_');
      if (!imported) missing.set(path, name);
      return imported?.alias === '.' ? '' : `${imported?.alias ?? name}.`;
    });
  const taken = imports.map(({ path, alias }) => alias ?? usualName(path));
  return [...missing.values()].some((name) => taken.includes(name))
    ? undefined
    : { code: resolved, missing: [...missing.keys()].sort() };
}

/** The file with the test after the last one that names the function, or else at the end. No line of it changes. */
export function withTest(
  file: TestFile,
  { code, missing }: Resolved,
  name: string,
  tested: GoPackage,
): string {
  const { text } = file.source;
  const isStandard = (path: string): boolean =>
    !/^[^/]*\./.test(path) && path.split('/')[0] !== tested.importPath.split('/')[0];
  if (text === '') {
    const groups = [missing.filter(isStandard), missing.filter((path) => !isStandard(path))].filter(
      (group) => group.length > 0,
    );
    const block = groups.map((group) => group.map((path) => `\t"${path}"\n`).join('')).join('\n');
    return `package ${tested.name}${file.isExternal ? '_test' : ''}\n\nimport (\n${block})\n\n${code}\n`;
  }
  const ending = text.includes('\r\n') ? '\r\n' : '\n';
  const insert = (at: number, lines: string): TextEdit => insertion(at, lines.replaceAll('\n', ending));
  const end = file.tests.findLast((test) => new RegExp(`\\b${name}\\(`).test(test.text))?.end ?? text.length;
  const edits = [
    ...missing.map((path) => insert(...importPlace(file, path, isStandard))),
    insert(end, `${text[end - 1] === '\n' ? '' : '\n'}\n${code}\n`),
  ];
  return applyEdits(text, edits);
}

/** In order, among its own kind. */
function importPlace(
  { source: { text }, imports }: TestFile,
  path: string,
  isStandard: (path: string) => boolean,
): [number, string] {
  const lineStart = (offset: number): number => text.lastIndexOf('\n', offset) + 1;
  const lineEnd = (offset: number): number => text.indexOf('\n', offset) + 1 || text.length;
  const listed = imports.filter(({ offset }) => /^\s+$/.test(text.slice(lineStart(offset), offset)));
  const kin = listed.filter((each) => isStandard(each.path) === isStandard(path));
  const group = kin.length > 0 ? kin : listed;
  const next = (group.length > 0 ? group : imports).find((each) => each.path > path);
  const last = (group.length > 0 ? group : imports).at(-1);
  const at = next ? lineStart(next.offset) : lineEnd(last?.offset ?? /^package /m.exec(text)?.index ?? 0);
  return [at, group.length > 0 ? `\t"${path}"\n` : `${last ? '' : '\n'}import "${path}"\n`];
}
