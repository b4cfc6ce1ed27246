import type { Candidate } from '../../../model/mutant.js';
import { contains } from '../../../model/source.js';
import { isFunction, isStatement } from '../syntax/nodes.js';
import type { ParsedProgram } from '../syntax/parse.js';
import { isWrite, variableOf, type Variable } from '../syntax/variables.js';
import { childrenOf, closest, is, spanOf, upFrom, type Path } from '../syntax/walk.js';
import { onlyReads } from './effects.js';
import { siteOf, type NoiseRule, type Site } from './rule.js';
import { field, fields, isCall, lastName } from './shapes.js';

/** The rules that between them cover all of some code: none if it is empty, undefined if a part of it matters. */
type Cover = NoiseRule[] | undefined;

export function noiseFinder(
  program: ParsedProgram,
  rules: readonly NoiseRule[],
): (candidate: Candidate) => NoiseRule | undefined {
  const finder = new NoiseFinder(program, rules);
  return (candidate) => {
    try {
      return finder.ruleFor(siteOf(candidate, program));
    } catch (error) {
      // Code that is nested too deeply to judge is tested.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  };
}

function coverAll<T>(parts: readonly T[], cover: (part: T) => Cover): Cover {
  const rules = new Set<NoiseRule>();
  for (const part of parts) {
    const found = cover(part);
    if (!found) return undefined;
    for (const rule of found) rules.add(rule);
  }
  return [...rules];
}

/** Spreads what the rules call noise to the statements that hold nothing else, and the values that feed nothing else. */
class NoiseFinder {
  private readonly known = new Map<Path | Variable, Cover>();

  constructor(
    private readonly program: ParsedProgram,
    private readonly rules: readonly NoiseRule[],
  ) {}

  ruleFor(site: Site): NoiseRule | undefined {
    const { path, candidate } = site;
    const own = this.rules.find((rule) => rule.isMutant?.(site));
    if (own) return own;
    const cover = this.skippedBy(site) ?? this.flowFrom(path) ?? this.around(path);
    return cover?.some(({ spares }) => spares?.includes(candidate.operator)) ? undefined : cover?.[0];
  }

  /** For the mutants that take away several things at once. */
  private skippedBy({ candidate: { operator, subject, span }, path }: Site): Cover {
    if (operator === 'early-return') {
      const body = is(path, 'BlockStatement') ? fields(path, 'body') : [path];
      return this.statements(body.filter(({ node }) => contains(subject ?? span, spanOf(node))));
    }
    if (operator === 'switch-case') return this.statements(fields(path, 'consequent'));
    if (operator !== 'object' && operator !== 'property-removal') return undefined;
    const properties = operator === 'object' ? fields(path, 'properties') : [path];
    return coverAll(properties, (property) => {
      const value = is(property, 'ObjectProperty') ? field(property, 'value') : undefined;
      return value && this.flowFrom(value);
    });
  }

  /** The nearest statement, or body of an arrow function, that is noise as a whole. */
  private around(path: Path): Cover {
    for (const each of upFrom(path)) {
      const isBody = each.key === 'body' && is(each.parent, 'ArrowFunctionExpression');
      const cover = isStatement(each) ? this.statement(each) : isBody ? this.action(each) : undefined;
      if (cover?.length) return cover;
    }
    return undefined;
  }

  /** While a question is open its answer is no, so that code which depends on itself is kept. */
  private once(question: Path | Variable, answer: () => Cover): Cover {
    if (!this.known.has(question)) this.known.set(question, undefined).set(question, answer());
    return this.known.get(question);
  }

  private statements(paths: readonly Path[]): Cover {
    return coverAll(paths, (path) => this.statement(path));
  }

  private statement(path: Path): Cover {
    return this.once(path, () => {
      const parts = (...keys: string[]): Path[] => keys.flatMap((key) => fields(path, key));
      switch (path.node.type) {
        case 'EmptyStatement':
          return [];
        case 'ExpressionStatement':
          return coverAll(parts('expression'), (each) => this.action(each));
        case 'BlockStatement':
        case 'CatchClause':
        case 'TryStatement':
          return this.statements(parts('block', 'body', 'handler', 'finalizer'));
        case 'IfStatement':
          return guarded(parts('test'), this.statements(parts('consequent', 'alternate')));
        case 'SwitchStatement':
          return this.switchStatement(path);
        case 'ForStatement':
        case 'ForInStatement':
        case 'ForOfStatement':
          return this.loop(path);
        case 'VariableDeclaration':
          if (path.node.kind.includes('using')) return undefined;
          return coverAll(parts('declarations'), (each) =>
            this.store(field(each, 'id'), field(each, 'init')),
          );
        default:
          return this.named(path);
      }
    });
  }

  private switchStatement(path: Path): Cover {
    const cases = fields(path, 'cases');
    const inner = cases
      .flatMap((each) => fields(each, 'consequent'))
      .filter(({ node }) => node.type !== 'BreakStatement' || node.label);
    const tests = [...fields(path, 'discriminant'), ...cases.flatMap((each) => fields(each, 'test'))];
    return guarded(tests, this.statements(inner));
  }

  /** Only a loop with a variable of its own. Any other waits for something, or leaves something behind. */
  private loop(path: Path): Cover {
    const [own] = [...fields(path, 'init'), ...fields(path, 'left')];
    if (!is(own, 'VariableDeclaration') || own.node.kind === 'var' || !onlyReads(own)) return undefined;
    if (is(path, 'ForOfStatement') && path.node.await) return undefined;
    if (is(path, 'ForStatement')) {
      const update = field(path, 'update');
      const counter = is(update, 'UpdateExpression') ? field(update, 'argument') : undefined;
      if (!counter || variableOf(counter)?.scope !== path) return undefined;
    }
    return guarded(
      [...fields(path, 'test'), ...fields(path, 'right')],
      this.statements(fields(path, 'body')),
    );
  }

  /** An expression that is there for what it does. */
  private action(path: Path): Cover {
    const sides = (...keys: string[]): Cover =>
      coverAll(keys, (key) => {
        const side = field(path, key);
        return side && this.action(side);
      });
    const named = this.named(path);
    if (named) return named;
    switch (path.node.type) {
      case 'AwaitExpression':
        return sides('argument');
      case 'UnaryExpression':
        return path.node.operator === 'void' ? sides('argument') : undefined;
      case 'LogicalExpression':
        return guarded(fields(path, 'left'), isStatementOfItsOwn(path) ? sides('right') : undefined);
      case 'ConditionalExpression':
        return guarded(fields(path, 'test'), sides('consequent', 'alternate'));
      case 'UpdateExpression':
        return isStatementOfItsOwn(path) ? this.store(field(path, 'argument')) : undefined;
      case 'AssignmentExpression':
        return isStatementOfItsOwn(path) ? this.store(field(path, 'left'), field(path, 'right')) : undefined;
      default:
        return this.forEach(path);
    }
  }

  private forEach(path: Path): Cover {
    if (!isCall(path) || lastName(path.node) !== 'forEach') return undefined;
    const [list, visit] = [field(field(path, 'callee'), 'object'), field(path, 'arguments', 0)];
    const body = visit && isFunction(visit) ? field(visit, 'body') : undefined;
    if (!list || !body) return undefined;
    return guarded([list], is(body, 'BlockStatement') ? this.statement(body) : this.action(body));
  }

  private named(path: Path): Cover {
    const rule = this.rules.find((each) => each.isAction?.(path, this.program));
    return rule && argumentsOnlyRead(path) ? [rule] : undefined;
  }

  /** Follows a value up through the expressions that only pass it on, to where it is used. */
  private flowFrom(start: Path): Cover {
    for (const path of upFrom(start)) {
      if (isStatement(path) || !onlyReads(path)) return undefined;
      const rule = this.rules.find((each) => each.isValue?.(path));
      if (rule) return [rule];
      if (path.key === 'init' && is(path.parent, 'VariableDeclarator')) {
        return this.store(field(path.parent, 'id'));
      }
    }
    return undefined;
  }

  /** Putting a value into a variable is noise if every read of that variable is. */
  private store(name: Path | undefined, value?: Path): Cover {
    const variable = name && variableOf(name);
    if (!variable || (value && !onlyReads(value)) || !this.isPrivate(variable)) return undefined;
    return this.once(variable, () => {
      const reads = variable.uses.filter((use) => !feedsItself(use, variable));
      const cover = coverAll(reads, (read) =>
        isReceiver(read) ? undefined : (this.flowFrom(read) ?? this.around(read)),
      );
      return cover?.length ? cover : undefined;
    });
  }

  private isPrivate({ declaration, scope }: Variable): boolean {
    if (!is(declaration.parent, 'VariableDeclarator')) return false;
    if (is(declaration.parent.parent?.parent, 'ExportNamedDeclaration')) return false;
    // A component's markup sees the top level of its script.
    return !is(scope, 'Program') || this.program.framework === undefined;
  }
}

function guarded(tests: readonly Path[], cover: Cover): Cover {
  const isNoise = (test: Path): boolean =>
    onlyReads(test) && cover?.every((rule) => rule.allowsGuard?.(test) ?? true) === true;
  return tests.every(isNoise) ? cover : undefined;
}

/** `logger` in `logger.info();`. Without the right one the call throws. */
function isReceiver(name: Path): boolean {
  const link = closest(name, ({ key }) => key !== 'object' && key !== 'callee');
  return link !== name && link !== undefined && isCall(link) && isStatementOfItsOwn(link);
}

const isStatementOfItsOwn = ({ parent }: Path): boolean => is(parent, 'ExpressionStatement');

/** Whether nothing else happens on the way to an action, as it does in `logger.debug(charge(card))`. */
function argumentsOnlyRead(path: Path): boolean {
  // What `new` is given is the action itself, which the rule has looked at.
  if (is(path, 'NewExpression')) return true;
  return childrenOf(path).every((child) =>
    ['callee', 'object'].includes(child.key) ? argumentsOnlyRead(child) : onlyReads(child),
  );
}

/** Whether the use is part of a statement that does nothing but give the variable its next value. */
function feedsItself(use: Path, variable: Variable): boolean {
  const statement = closest(use, (each) => isStatement(each) || isFunction(each));
  const change = is(statement, 'ExpressionStatement') ? field(statement, 'expression') : undefined;
  const target = field(change, 'left') ?? field(change, 'argument');
  if (!target || !isWrite(target) || variableOf(target) !== variable) return false;
  const value = field(change, 'right');
  return use === target || value === undefined || onlyReads(value);
}
