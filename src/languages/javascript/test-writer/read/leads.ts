import type { Mutant } from '../../../../model/mutant.js';
import { contains } from '../../../../model/source.js';
import { isFunction } from '../../syntax/nodes.js';
import { is, pathAround, spanOf, upFrom, walk, type Path } from '../../syntax/walk.js';
import type { Outline } from './module-outline.js';
import { isClass, methodsOf, valueOf } from './signature.js';

type Declared = Outline['declarations'][number];

/** An export, or a method of one, from which the source leads to a finding. */
export interface Lead {
  path: string[];
  declaration: Path;
  isClass?: boolean;
}

const MOST_LEADS = 6;

/** Which of a file's top-level declarations use which. */
export class UseGraph {
  private readonly mentions = new Map<Declared, Set<string>>();

  constructor(private readonly outline: Outline) {
    for (const declared of outline.declarations) {
      const names = new Set<string>();
      walk(declared.path, (path) => void (is(path, 'Identifier') && names.add(path.node.name)));
      this.mentions.set(declared, names);
    }
  }

  /** The nearest first. */
  leadsTo(mutants: readonly Mutant[]): Lead[] {
    const holdsOne = (path: Path): boolean => mutants.some(({ span }) => contains(spanOf(path.node), span));
    const { declarations, exports } = this.outline;
    return [...new Set(this.usersOf(mutants).map(({ name }) => name))]
      .flatMap((name): Lead[] => {
        const exported = [...exports].find(([, local]) => local === name)?.[0];
        const declaration = declarations.find((each) => each.name === name)?.path;
        if (exported === undefined || !declaration) return [];
        const value = valueOf(declaration);
        const methods = [...methodsOf(declaration)]
          .filter(([, method]) => !holdsOne(declaration) || holdsOne(method))
          .map(([key, method]): Lead => ({ path: [exported, key], declaration: method }));
        const isAbstract = 'abstract' in value.node && value.node.abstract === true;
        if (isClass(value))
          return [...methods, ...(isAbstract ? [] : [{ path: [exported], declaration, isClass: true }])];
        if (methods.length > 0) return methods;
        return isFunction(value) || holdsOne(declaration) ? [{ path: [exported], declaration }] : [];
      })
      .slice(0, MOST_LEADS);
  }

  /** The innermost function around the mutant, then the code that leads there, the nearest first. */
  wayTo(mutant: Mutant, root: Path): Path[] {
    const functions = [...upFrom(pathAround(root, mutant.span))].filter(isFunction);
    const users = this.usersOf([mutant]).slice(0, MOST_LEADS);
    return [...new Set([...functions, ...users.map(({ path }) => path)])];
  }

  /** The code whose literals bear on the mutants: their own, what that uses, and the way to it. */
  surroundingsOf(mutants: readonly Mutant[]): Path[] {
    const users = this.usersOf(mutants).slice(0, 4);
    const usedBy = (user: Declared): Declared[] =>
      this.outline.declarations.filter(({ name }) => this.mentions.get(user)?.has(name));
    return [...new Set(users.flatMap((user) => [user, ...usedBy(user)]))].map(({ path }) => path);
  }

  private usersOf(mutants: readonly Mutant[]): Declared[] {
    const { declarations } = this.outline;
    const users = new Set(
      declarations.filter(({ path }) => mutants.some(({ span }) => contains(spanOf(path.node), span))),
    );
    for (const { name } of users) {
      for (const other of declarations) if (this.mentions.get(other)?.has(name)) users.add(other);
    }
    return [...users];
  }
}
