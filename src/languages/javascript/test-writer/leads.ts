import type { Mutant } from '../../../model/mutant.js';
import { contains } from '../../../model/source.js';
import { isFunction } from '../syntax/nodes.js';
import { is, spanOf, walk, type Path } from '../syntax/walk.js';
import type { Outline } from './module-outline.js';
import { methodsOf, valueOf } from './signature.js';

type Declared = Outline['declarations'][number];

/** An export, or a method of one, from which the source leads to a finding. */
export interface Lead {
  path: string[];
  declaration: Path;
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
    return this.usersOf(mutants)
      .flatMap(({ name, path: declaration }): Lead[] => {
        const exported = [...this.outline.exports].find(([, local]) => local === name)?.[0];
        if (exported === undefined) return [];
        const methods = [...methodsOf(declaration)].filter(
          ([, method]) => !holdsOne(declaration) || holdsOne(method),
        );
        if (methods.length > 0)
          return methods.map(([key, method]) => ({ path: [exported, key], declaration: method }));
        const value = valueOf(declaration);
        if (is(value, 'ClassDeclaration', 'ClassExpression')) return [];
        return isFunction(value) || holdsOne(declaration) ? [{ path: [exported], declaration }] : [];
      })
      .slice(0, MOST_LEADS);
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
