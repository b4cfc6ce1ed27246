import type { Span } from '../../../model/source.js';

const FEW_CHILDREN = 64;

/** A node of a syntax tree, as plain data. A token's type is its text, as in tree-sitter. */
export class Node implements Span {
  /** Tokens too, but no comments. */
  readonly children: Node[] = [];
  parent?: Node;
  /** The field of its parent that it fills. */
  role?: string;

  constructor(
    readonly source: string,
    readonly type: string,
    readonly start: number,
    public end: number,
    readonly isNamed = true,
  ) {}

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  get span(): Span {
    return { start: this.start, end: this.end };
  }

  /** The children that are not mere tokens. */
  get named(): Node[] {
    return this.children.filter(({ isNamed }) => isNamed);
  }

  add(child: Node, role?: string): this {
    child.parent = this;
    child.role = role;
    this.children.push(child);
    return this;
  }

  is(...types: readonly string[]): boolean {
    return types.includes(this.type);
  }

  field(role: string): Node | undefined {
    return this.children.find((child) => child.role === role);
  }

  fields(role: string): Node[] {
    return this.children.filter((child) => child.role === role);
  }

  child(...types: readonly string[]): Node | undefined {
    return this.children.find((child) => child.is(...types));
  }

  /** Nearest first, without itself. */
  ancestors(): Node[] {
    const found: Node[] = [];
    for (let node = this.parent; node; node = node.parent) found.push(node);
    return found;
  }

  closest(...types: readonly string[]): Node | undefined {
    let node = this.parent;
    while (node && !node.is(...types)) node = node.parent;
    return node;
  }

  /** Itself and all below it in the text's order, but for the subtrees that `skips`. */
  subtree(skips?: (node: Node) => boolean): Node[] {
    const found: Node[] = [];
    const stack: Node[] = [this];
    for (let node = stack.pop(); node; node = stack.pop()) {
      if (skips?.(node)) continue;
      found.push(node);
      for (let at = node.children.length - 1; at >= 0; at--) stack.push(node.children[at] as Node);
    }
    return found;
  }

  /** The smallest node that holds the span. */
  around(span: Span): Node {
    const inner = ({ children }: Node): Node | undefined => {
      let [low, high] = [0, children.length];
      // A file may have thousands of definitions.
      while (high - low > FEW_CHILDREN) {
        const middle = (low + high) >> 1;
        if ((children[middle] as Node).end < span.end) low = middle + 1;
        else high = middle + 1;
      }
      return children.slice(low, high).find(({ start, end }) => start <= span.start && span.end <= end);
    };
    let found = inner(this);
    for (let next = found && inner(found); next; next = inner(next)) found = next;
    return found ?? this;
  }
}

export interface Tree {
  root: Node;
  /** With their delimiters. */
  comments: Span[];
  /** The parts that the parser could not read. Nothing in them is mutated. */
  faults: Span[];
}
