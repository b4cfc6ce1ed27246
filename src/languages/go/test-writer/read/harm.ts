import type { Node } from '../../../common/tree/node.js';
import { declarationOf, FUNCTIONS } from '../../syntax/scopes.js';
import type { Dependencies } from './dependencies.js';
import { isExported } from './imports.js';
import { baseOf, namesOf, targetsOf, type GoFile, type Outline } from './outline.js';
import { isPurePackage } from './standard-library.js';

/** A function's own name stands in its declaration, but belongs to the package. */
function isLocal(name: Node): boolean {
  const owner = declarationOf(name)?.parent;
  return owner?.closest(...FUNCTIONS) !== undefined;
}

/** Finds the code of a package that invented arguments must not reach: what uses files, the network or processes. */
export class Harm {
  /** Top-level names that hold such a thing, and can't be guarded from within as a function can. */
  readonly names: Set<string>;
  /** Other packages, and types as `path.Name`, whose values are safe to make. */
  readonly harmless = new Set(['bytes', 'strings', 'time', 'net/url']);
  private readonly fields = new Set<string>();
  private readonly variables: ReadonlySet<string>;

  constructor(
    outline: Outline,
    private readonly dependencies: Pick<Dependencies, 'nameOf' | 'isHarmful'>,
    known: Iterable<string> = [],
  ) {
    this.names = new Set(known);
    this.variables = new Set(outline.variables.map(({ name }) => name));
    for (const { name, node } of outline.functions) if (!node.field('body')) this.names.add(name);
    for (let size = -1; size < this.names.size + this.fields.size;) {
      size = this.names.size + this.fields.size;
      this.spread(outline);
    }
  }

  /** The statements, and the functions' bodies, before which a run must stop. */
  placesIn(file: GoFile): Set<Node> {
    const places = new Set<Node>();
    for (const node of file.root.subtree()) {
      if (!this.isHarmful(node, file) && !node.is('go_statement') && !this.setsGlobal(node)) continue;
      const place = [node, ...node.ancestors()].find(
        (each) =>
          each.is(...FUNCTIONS) || (each.parent?.is('statement_list') && !each.is('labeled_statement')),
      );
      const guarded = place?.is(...FUNCTIONS) ? place.field('body') : place;
      if (guarded) places.add(guarded);
    }
    return places;
  }

  private spread({ types, variables, functions }: Outline): void {
    const holds = (node: Node, file: GoFile): boolean =>
      node
        .subtree((each) => each.is('block', 'interface_type', 'function_type'))
        .some((each) => this.isHarmful(each, file));
    for (const { name, spec, file } of types) {
      const fields = spec.subtree().filter((each) => each.is('field_declaration'));
      if (fields.length === 0 && holds(spec, file)) this.names.add(name);
      for (const field of fields.filter((each) => holds(each, file))) {
        // An embedded type brings methods of unknown names.
        if (namesOf(field).length === 0) this.names.add(name);
        for (const each of namesOf(field)) this.fields.add(each);
      }
    }
    // What runs at start-up passes the guards, and may leave a file or a connection behind an interface.
    const uses = (node: Node, file: GoFile): boolean =>
      node.subtree().some((each) => this.isHarmful(each, file));
    const openers = functions.filter(({ owner, node, file }) => !owner && uses(node, file));
    for (const { name, spec, file } of variables) {
      const callees = spec.subtree((each) => each.is('block')).filter(({ role }) => role === 'function');
      if (holds(spec, file) || callees.some(({ text }) => openers.some((each) => each.name === text)))
        this.names.add(name);
    }
    for (const { node } of openers) {
      for (const { text } of node
        .subtree()
        .flatMap(targetsOf)
        .map(baseOf)
        .filter((each) => this.isGlobal(each)))
        this.names.add(text);
    }
  }

  private isHarmful(node: Node, { imports }: GoFile): boolean {
    if (node.is('identifier', 'type_identifier')) {
      if (node.role === 'name') return false;
      if (this.names.has(node.text)) return !isLocal(node);
      const dotted = imports.filter(({ alias }) => alias === '.');
      return (
        node.role === 'function' &&
        dotted.some(({ path }) => isExported(node.text) && this.dependencies.isHarmful(path, node.text))
      );
    }
    if (!node.is('selector_expression', 'qualified_type')) return false;
    const [left, right] = node.named as [Node, Node];
    const imported =
      left.children.length === 0 && imports.find((each) => this.dependencies.nameOf(each) === left.text);
    if (!imported || declarationOf(left)) return this.fields.has(right.text);
    const isHarmful = this.dependencies.isHarmful(imported.path, right.text);
    if (!isHarmful && node.is('qualified_type'))
      this.harmless.add(isPurePackage(imported.path) ? imported.path : `${imported.path}.${right.text}`);
    return isHarmful;
  }

  private isGlobal(name: Node): boolean {
    return this.variables.has(name.text) && !isLocal(name);
  }

  /** A test that calls a setter would change what the other tests see. Caches are filled further down, as a rule. */
  private setsGlobal(node: Node): boolean {
    return (
      targetsOf(node).some((target) => this.isGlobal(baseOf(target))) &&
      isExported(node.closest(...FUNCTIONS)?.field('name')?.text ?? '')
    );
  }
}
