import type { Node } from '@babel/types';
import { contains, type Span } from '../../../model/source.js';

/** A node, with its place in the tree. */
export interface Path<T extends Node = Node> {
  node: T;
  parent: Path | undefined;
  /** The parent's field that holds it. */
  key: string;
  /** Its position in that field, if the field is a list. */
  index: number | undefined;
  /** The text of the whole file. */
  source: string;
  children?: Path[];
}

export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;

export const rootPath = <T extends Node>(node: T, source: string): Path<T> => ({
  node,
  parent: undefined,
  key: '',
  index: undefined,
  source,
});

export const spanOf = (node: Pick<Node, 'start' | 'end'>): Span => ({
  start: node.start ?? 0,
  end: node.end ?? 0,
});

export const textOf = ({ source, node: own }: Path, node: Node = own): string =>
  source.slice(node.start ?? 0, node.end ?? 0);

export const is = <Type extends Node['type']>(
  path: Path | undefined,
  ...types: Type[]
): path is Path<NodeOf<Type>> => path !== undefined && (types as string[]).includes(path.node.type);

const isNode = (value: unknown): value is Node =>
  typeof value === 'object' && value !== null && typeof (value as Node).type === 'string';

/** In the order of the text. */
export function childrenOf(parent: Path): Path[] {
  if (parent.children) return parent.children;
  const { source } = parent;
  const children: Path[] = [];
  for (const [key, value] of Object.entries(parent.node) as [string, unknown][]) {
    if (isNode(value)) children.push({ node: value, parent, key, index: undefined, source });
    if (!Array.isArray(value) || key === 'comments') continue;
    value.forEach((node: unknown, index) => {
      if (isNode(node)) children.push({ node, parent, key, index, source });
    });
  }
  children.sort(({ node: a }, { node: b }) => (a.start ?? 0) - (b.start ?? 0) || (a.end ?? 0) - (b.end ?? 0));
  return (parent.children = children);
}

export function pathTo<T extends Node>(parent: Path, node: T): Path<T> {
  const child = childrenOf(parent).find((each) => each.node === node);
  if (!child) throw new Error(`A ${node.type} is not a child of this ${parent.node.type}.`);
  return child as Path<T>;
}

/** Visits parents before their children, in the order of the text. Return false to skip a node's children. */
export function walk(root: Path, visit: (path: Path) => boolean | void): void {
  const pending = [root];
  for (let path = pending.pop(); path; path = pending.pop()) {
    if (visit(path) === false) continue;
    for (const child of childrenOf(path).toReversed()) pending.push(child);
  }
}

/** The path itself, then its ancestors. */
export function* upFrom(path: Path | undefined): Generator<Path> {
  for (let current = path; current; current = current.parent) yield current;
}

export function closest(path: Path | undefined, matches: (path: Path) => boolean): Path | undefined {
  for (const each of upFrom(path)) if (matches(each)) return each;
  return undefined;
}

/** How many of the children start at or before the offset. */
export function childrenUpTo(parent: Path, offset: number): number {
  const children = childrenOf(parent);
  let low = 0;
  for (let high = children.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((children[middle]?.node.start ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The innermost node that holds all of the span. */
export function pathAround(root: Path, span: Span): Path {
  for (let path = root; ;) {
    const child = childrenOf(path)[childrenUpTo(path, span.start) - 1];
    if (!child || !contains(spanOf(child.node), span)) return path;
    path = child;
  }
}
