import { join } from 'node:path';
import type { Copy } from '../../../../model/harness.js';
import { textOf } from '../../../common/projects.js';
import { buildFlags, runGo } from '../../project/packages.js';
import { importsOf, usualName, wordsIn, type Import } from './imports.js';
import { MAY_OVERFLOW } from './literals.js';
import { isPureMember } from './standard-library.js';

/** Past this many declarations, a member is taken to be harmful without reading on. */
const MOST_READ = 1_500;
const FORMAT =
  '{{if not .Standard}}{{.ImportPath}}\t{{.Name}}\t{{.Dir}}\t{{len .CgoFiles}}\t{{join .GoFiles "\t"}}{{end}}';
const COMMENTS_AND_STRINGS = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|`[^`]*`|\/\/.*|\/\*[^]*?\*\//g;

interface Part {
  code: string;
  imports: Import[];
}

interface Dependency {
  name: string;
  files: string[];
  usesC: boolean;
  /** The code behind each top-level name. That of a type includes its methods. */
  parts?: Map<string, Part[]>;
}

/** Tells which members of other packages can reach outside the process. Those get no guards, so their text must tell. */
export class Dependencies {
  private readonly verdicts = new Map<string, boolean>();

  constructor(private readonly packages: ReadonlyMap<string, Dependency>) {}

  static async of(importPath: string, copy: Copy, timeMs: number): Promise<Dependencies> {
    const { stdout } = await runGo(
      copy,
      ['list', '-e', '-deps', '-f', FORMAT, ...buildFlags(copy), importPath],
      timeMs,
    );
    const rows = stdout.split(/\r?\n/).filter(Boolean);
    return new Dependencies(
      new Map(
        rows.map((row) => {
          const [path = '', name = '', folder = '', cgo, ...files] = row.split('\t');
          return [path, { name, usesC: cgo !== '0', files: files.map((file) => join(folder, file)) }];
        }),
      ),
    );
  }

  nameOf({ path, alias }: Import): string {
    return alias ?? this.packages.get(path)?.name ?? usualName(path);
  }

  isHarmful(path: string, member: string): boolean {
    const key = `${path}.${member}`;
    const verdict = this.verdicts.get(key) ?? this.leadsToHarm(path, member);
    this.verdicts.set(key, verdict);
    return verdict;
  }

  /** Whether the member is declared among constants that have a type of their package. */
  isTypedConstant(path: string, member: string): boolean {
    const dependency = this.packages.get(path);
    const parts = dependency && (dependency.parts ??= partsOf(dependency)).get(member);
    return (
      parts?.some(({ code }) => /^const\b[^=]*\w +[A-Z]\w* +=/.test(code) && !MAY_OVERFLOW.test(code)) ===
      true
    );
  }

  private leadsToHarm(firstPath: string, firstMember: string): boolean {
    const queue = new Map([[`${firstPath}.${firstMember}`, [firstPath, firstMember] as const]]);
    for (const [key, [path, member]] of queue) {
      const dependency = this.packages.get(path);
      if (this.verdicts.get(key) === false || (!dependency && isPureMember(path, member))) continue;
      if (!dependency || dependency.usesC || queue.size > MOST_READ) return true;
      const parts = (dependency.parts ??= partsOf(dependency));
      if (!parts.has(member)) return true;
      for (const { code, imports } of parts.get(member) ?? []) {
        if (/\bgo[ \t]+[\w(]/.test(code) || imports.some(({ alias }) => alias === '.')) return true;
        for (const [, left = '', right = ''] of code.matchAll(/(?<![.\w])(\w+)(?:\.(\w+))?/g)) {
          const imported = right && imports.find((each) => this.nameOf(each) === left);
          if (imported) queue.set(`${imported.path}.${right}`, [imported.path, right]);
          else if (parts.has(left)) queue.set(`${path}.${left}`, [path, left]);
        }
      }
    }
    for (const key of queue.keys()) this.verdicts.set(key, false);
    return false;
  }
}

function partsOf({ files }: Dependency): Map<string, Part[]> {
  const parts = new Map<string, Part[]>();
  const add = (name: string, part: Part): unknown => parts.set(name, [...(parts.get(name) ?? []), part]);
  for (const text of files.map((file) => textOf(file, ''))) {
    const imports = importsOf(text);
    for (const code of text
      .replace(COMMENTS_AND_STRINGS, '""')
      .split(/^(?=(?:func|type|var|const)\b)/m)
      .slice(1)) {
      const part = { code, imports };
      if (/^\w+ ?\(\s*(?:""\s*)?\n/.test(code)) {
        for (const [, names = ''] of code.matchAll(/^\t(\w+(?:, \w+)*)/gm))
          for (const name of wordsIn(names)) add(name, part);
      } else if (code.startsWith('func init(')) {
        // It may store anything in the variables that it sets.
        for (const [, name = ''] of code.matchAll(/(\w+)(?:\[.*\]|\.\w+)* = /g)) add(name, part);
      } else {
        const [, owner, names = ''] = /^func ?\((?:\w+ )?\*?(\w+)|^\w+ (\w+(?:, \w+)*)/.exec(code) ?? [];
        for (const name of wordsIn(owner ?? names)) add(name, part);
      }
    }
  }
  return parts;
}
