import { posix } from 'node:path';
import type { Mutant } from '../../../../model/mutant.js';
import type { CallWitness, CopyWitness, Literal, WrittenStep } from '../../runtime/search/protocol.js';
import type { Catalogue } from '../plan/catalogue.js';
import type { TestCopy } from '../plan/test-copy.js';
import { stemOf, type Home } from '../plan/test-homes.js';
import type { Modules } from '../read/modules.js';
import { copyBody } from './copy-body.js';
import { accessTo, importNames, newImport, specifierFor, type Access } from './imports.js';
import { placeAfter, placeTest, type Placement } from './placement.js';
import { isIdentifier, printString } from './print.js';
import { isFake, ScenarioBody } from './scenario-body.js';
import { MOCK_FACTORIES } from './spies.js';
import { styleOf, type Style } from './style.js';
import { focusOf, titlesForCalls, titlesForCopy } from './title.js';

export type Addition = Required<Access>['addition'];

/** A test, and where it goes. */
export interface TestText extends Placement {
  home: Home;
  title: string;
  /** Not yet indented for its place. */
  lines: string[];
  /** The imports that it needs. */
  additions: Addition[];
}

type Ref = Literal & { kind: 'ref' };

const CAST_OBJECT = /\} as (any|unknown|never)\b/;

/** Writes tests for one file as its author would, each as if it were the only new one, but under its own title. */
export class FileWriter {
  private readonly style: Style;
  private readonly titles: Set<string>;

  constructor(
    private readonly home: Home,
    private readonly modules: Modules,
    private readonly catalogue: Catalogue,
    runner: string,
  ) {
    this.style = styleOf(home.model, runner);
    this.titles = new Set(this.style.titles);
  }

  /** A second text, if there is one, is for when the compiler rejects the first. */
  writeCalls(witness: CallWitness, killed: readonly Mutant[]): TestText[] {
    const { file } = this.home;
    const accesses: Access[] = [];
    const reach = (ref: Ref): [string, string[]] => {
      const [access, path] = this.reach(ref);
      accesses.push(access);
      return [access.expression, path];
    };
    const nameOf = ({ callee, site }: WrittenStep): string => {
      if (callee.isModule) return reach(callee).flat().join('.').split('.').at(-1) ?? '';
      const maker = witness.steps.find(({ id }) => id === callee.from);
      const variable = this.catalogue.sites[maker?.site ?? site ?? -1]?.variable;
      return callee.path.at(-1) ?? variable ?? (maker ? nameOf(maker) : '');
    };
    const sites = witness.steps.flatMap(({ site }) => this.catalogue.sites[site ?? -1] ?? []);
    const name = nameOf(focusOf(witness, killed));
    const place = placeTest(file, name, sites.findLast((site) => site.file === file)?.offset, this.style);
    const bodyOf = (castsFakes: boolean): string[] | undefined =>
      new ScenarioBody(witness, reach, this.catalogue, this.within(place), castsFakes).lines();
    const body = bodyOf(false);
    if (!body) return [];
    const mayCast =
      CAST_OBJECT.test(file.source.text) && witness.steps.some(({ args }) => args?.some(isFake));
    const cast = mayCast && this.style.isTyped ? bodyOf(true) : undefined;
    const titles = titlesForCalls(witness, place.isNamed ? undefined : name, nameOf, killed, this.style);
    const needsContext =
      this.style.assertions.library === 'tape' || body.some((line) => /\bt\.(assert|mock)\./.test(line));
    const additions = accesses.flatMap(({ addition }) => addition ?? []);
    const title = this.claimTitle(titles);
    return [body, ...(cast ? [cast] : [])].map((lines) =>
      this.finish(title, needsContext ? ['t'] : [], lines, place, additions),
    );
  }

  writeCopy(witness: CopyWitness, copy: TestCopy): TestText | undefined {
    const { statement, parameters } = copy.anatomy;
    const place = placeAfter(this.home.file, statement);
    const style = this.within(place);
    const [context = 't'] = parameters;
    const { assertions } = style;
    if ('name' in assertions)
      style.assertions = { ...assertions, name: assertions.name.replace(/^t\b/, context) };
    const body = copyBody(copy, witness, style);
    if (!body) return undefined;
    const lacksContext = parameters.length === 0 && body.lines.some((line) => /\bt\.assert\./.test(line));
    const title = this.claimTitle(titlesForCopy(witness, copy, body.subject, style));
    return this.finish(title, lacksContext ? ['t'] : body.parameters, body.lines, place, []);
  }

  private within({ indent }: Placement): Style {
    return { ...this.style, width: this.style.width - indent.length - this.style.indent.length };
  }

  private finish(
    title: string,
    parameters: string[],
    body: string[],
    place: Placement,
    imports: Addition[],
  ): TestText {
    const { style, home } = this;
    const isAsync = body.some((line) => /\bawait\b/.test(line));
    const ending =
      style.assertions.library === 'tape' && !isAsync ? [`${parameters[0]}.end()${style.semicolon}`] : [];
    const list = parameters.join(', ');
    const opening = style.usesFunctionKeyword ? `function (${list}) {` : `(${list}) => {`;
    const lines = [
      `${style.testFunction}(${printString(title, style.quote)}, ${isAsync ? 'async ' : ''}${opening}`,
      ...[...body, ...ending].map((line) => line && style.indent + line),
      `})${style.semicolon}`,
    ];
    const additions = [
      this.frameworkImport(lines.join('\n')),
      this.assertImport(lines.join('\n')),
      ...imports,
    ];
    const distinct = new Map(additions.flatMap((each) => (each ? [[each.statement, each]] : [])));
    return { ...place, home, title, lines, additions: [...distinct.values()] };
  }

  /** By what the file imports already, if it can be; else as another test file, or the source, names it. */
  private reach({ from, path }: Ref): [Access, string[]] {
    const { file } = this.home;
    const { style } = this;
    const module = this.catalogue.modules[from] ?? { isDirect: true };
    const here = file.source.path;
    const isSame = (specifier: string): boolean =>
      specifier.startsWith('.')
        ? (this.modules.resolve(here, specifier) ??
            posix.join(posix.dirname(here), specifier).replace(/\/$/, '')) === module.path
        : specifier === module.specifier;
    const isPackage = module.specifier !== undefined && !module.specifier.startsWith('.');
    const specifier =
      file.specifiers.find(isSame) ??
      (isPackage ? module.specifier : undefined) ??
      specifierFor(module.path ?? '', here, style);
    const links = [...(module.from?.links ?? [])].filter(([, link]) => link.specifier === module.specifier);
    const named = links.find(([, link]) => link.name !== undefined && link.name === path[0]);
    const whole = named ? undefined : links.find(([, link]) => link.name === undefined);
    const ownsName = [...file.links.values()].some(
      (link) => link.specifier === specifier && link.name === path[0],
    );
    const name = path.length === 0 || (whole && !ownsName) ? undefined : path[0];
    const declared =
      module.path && name === 'default' ? this.modules.outline(module.path)?.exports.get(name) : name;
    const stem = stemOf(module.path ?? specifier).replace(/\W+(.)/g, (_, next: string) => next.toUpperCase());
    const local = [(named ?? whole)?.[0], declared, stem].find(
      (each): each is string => typeof each === 'string' && isIdentifier(each),
    );
    return [
      accessTo(file, specifier, name, local ?? 'subject', style),
      name === undefined ? path : path.slice(1),
    ];
  }

  /** None where the project uses the framework's globals. */
  private frameworkImport(test: string): Addition | undefined {
    const { file, model } = this.home;
    const { testFunction, runner } = this.style;
    const isBound = (name: string): boolean =>
      file.outline.imports.has(name) || file.outline.declarations.some((each) => each.name === name);
    const mocks = MOCK_FACTORIES[runner] ?? '';
    const link = model.outline.imports.get(testFunction) ?? model.outline.imports.get(mocks);
    const isUsed = (name: string): boolean => name !== '' && new RegExp(`(?<![\\w.])${name}[.(]`).test(test);
    const missing = ['expect', testFunction, mocks].filter((name) => isUsed(name) && !isBound(name));
    if (!link || missing.length === 0 || (link.specifier === 'node:test' && !missing.includes(testFunction)))
      return undefined;
    const isOwnModule = link.name === undefined || link.name === 'default';
    return isOwnModule
      ? newImport(file, testFunction, link.specifier, this.style)
      : importNames(file, missing, link.specifier, this.style);
  }

  private assertImport(test: string): Addition | undefined {
    const { file, model } = this.home;
    const { assertions } = this.style;
    if (!('name' in assertions) || !test.includes(`${assertions.name}.`) || /^t\b/.test(assertions.name))
      return undefined;
    if (assertions.isImported && file === model) return undefined;
    const { specifier = 'node:assert', name } = model.outline.imports.get(assertions.name) ?? {};
    const isNamed = name !== undefined && name !== 'default';
    const item = name === assertions.name ? name : `${name} as ${assertions.name}`;
    return newImport(file, isNamed ? `{ ${item} }` : assertions.name, specifier, this.style);
  }

  private claimTitle(wishes: readonly string[]): string {
    let title = wishes.find((each) => !this.titles.has(each));
    for (let count = 2; title === undefined || this.titles.has(title); count++)
      title = `${wishes[0]} (${count})`;
    this.titles.add(title);
    return title;
  }
}
