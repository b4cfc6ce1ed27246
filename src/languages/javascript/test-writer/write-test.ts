import type { Mutant } from '../../../model/mutant.js';
import { applyEdit, type TextEdit } from '../../../model/source.js';
import type { DraftTest } from '../../../model/test-writer.js';
import type { Witness } from '../runtime/search/protocol.js';
import { canCheck } from './checks.js';
import { accessTo, importNames, newImport, specifierFor, type Access } from './imports.js';
import type { Modules } from './modules.js';
import { placeTest } from './placement.js';
import { isIdentifier } from './print.js';
import type { Door } from './plan-search.js';
import { styleOf, type Style } from './style.js';
import { printTest } from './test-body.js';
import { stemOf, type Home } from './test-homes.js';
import { titlesFor } from './title.js';

type Written = Pick<DraftTest, 'file' | 'patchedText' | 'code' | 'title'>;

/** Writes tests for one file as its author would, each as if it were the only new one, but under its own title. */
export class FileWriter {
  private readonly style: Style;
  /** Those of the new tests, by the place that they go to. */
  private readonly titles = new Map<number, string[]>();

  constructor(
    private readonly home: Home,
    private readonly modules: Modules,
    runner: string,
  ) {
    this.style = styleOf(home.model, runner);
  }

  canWrite(witness: Witness): boolean {
    return canCheck(witness, this.style.assertions);
  }

  write(witness: Witness, door: Door, killed: readonly Mutant[]): Written {
    const { file } = this.home;
    const { style } = this;
    const { expression, addition } = this.reach(door, witness.via);
    const name = expression.split('.').at(-1) ?? expression;
    const { offset, indent, isNamed } = placeTest(file, name, witness.site, style);
    const title = this.claimTitle(titlesFor(witness, isNamed ? undefined : name, killed, style), offset);
    const lines = printTest(title, expression, witness, { ...style, width: style.width - indent.length });

    const { text } = file.source;
    const above = text.slice(0, offset);
    const lead =
      above === '' || above.endsWith('\n') ? (/(\n\s*|\{\r?)\n$/.test(above) ? [] : ['']) : ['', ''];
    const block = [...lead, ...lines.map((line) => indent + line), ''].join(style.newline);
    const additions = [this.frameworkImport(), this.assertImport(), addition].filter(
      (each) => each !== undefined,
    );
    const edits: TextEdit[] = [
      ...additions.map(({ edit }) => edit),
      { span: { start: offset, end: offset }, replacement: block },
    ];
    const patchedText = edits.sort((a, b) => a.span.start - b.span.start).reduceRight(applyEdit, text);
    const imports = additions.map(({ statement }) => statement);
    return {
      file: file.source,
      patchedText,
      title,
      code: [...imports, ...(imports.length > 0 ? [''] : []), ...lines].join('\n'),
    };
  }

  private reach(door: Door, via: number | undefined): Access {
    if ('callee' in door) return { expression: door.callee };
    const { file } = this.home;
    const { path } = file.source;
    const [name = 'default', ...members] = door.path;
    const specifier = file.specifiers[via ?? -1] ?? specifierFor(door.source, path, this.style);
    const declared = this.modules.outline(door.source)?.exports.get(name);
    const names = [
      name === 'default' ? declared : name,
      stemOf(door.source).replace(/\W+(.)/g, (_, next: string) => next.toUpperCase()),
    ];
    const local =
      names.find((each): each is string => typeof each === 'string' && isIdentifier(each)) ?? 'subject';
    const access = accessTo(file, specifier, name, local, this.style);
    return { ...access, expression: [access.expression, ...members].join('.') };
  }

  /** None where the project uses the framework's globals. */
  private frameworkImport(): Access['addition'] {
    const { file, model } = this.home;
    const { testFunction, assertions } = this.style;
    const framework = model.outline.imports.get(testFunction)?.specifier;
    const isBound = (name: string): boolean =>
      file.outline.imports.has(name) || file.outline.declarations.some((each) => each.name === name);
    const needed = assertions.library === 'expect' ? ['expect', testFunction] : [testFunction];
    const missing = needed.filter((name) => !isBound(name));
    return framework && missing.length > 0 ? importNames(file, missing, framework, this.style) : undefined;
  }

  private assertImport(): Access['addition'] {
    const { assertions } = this.style;
    if (!('name' in assertions) || assertions.isImported) return undefined;
    return newImport(this.home.file, assertions.name, 'node:assert', this.style);
  }

  private claimTitle(wishes: readonly string[], offset: number): string {
    const neighbours = this.titles.get(offset) ?? [];
    const isFree = (title: string): boolean =>
      !neighbours.includes(title) && !this.style.titles.includes(title);
    let title = wishes.find(isFree);
    for (let count = 2; title === undefined || !isFree(title); count++) title = `${wishes[0]} (${count})`;
    this.titles.set(offset, [...neighbours, title]);
    return title;
  }
}
