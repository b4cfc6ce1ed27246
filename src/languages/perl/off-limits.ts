import type { Node } from '../common/tree/node.js';
import { isKey, isSub, nameOfCall } from './shapes.js';

const METADATA = /^(?:our\s*)?\(?\s*[$@%](?:\w*::)*(?:VERSION|XS_VERSION|AUTHORITY|ISA|EXPORT\w*|CARP_NOT)\b/;
const DECLARING =
  /^(?:has|extends|with|requires|before|after|around|override|augment|mk_\w+|make_immutable|bootstrap)$/;

function isModuleResult(node: Node): boolean {
  const isOuter = node.parent?.is('source_file') === true || node.parent?.parent?.is('package') === true;
  const value = node.is('expression_statement') && isOuter ? node.named[0] : undefined;
  const inner = value?.is('return') ? value.named[0] : value;
  return inner !== undefined && (inner.is('number', 'string', 'bareword') || /^!+[01]$/.test(inner.text));
}

function isImport(node: Node): boolean {
  const name = nameOfCall(node);
  return name === 'require' || name === 'import' || (name === 'load' && node.text.startsWith('XSLoader'));
}

/** A module's closing `1;`, what it imports, and what it says about itself. */
export function isOffLimits(node: Node): boolean {
  if (node.is('assignment')) return METADATA.test(node.field('left')?.text ?? '');
  if (!node.is('expression_statement')) return isImport(node);
  const [inner] = node.named;
  return isModuleResult(node) || (inner !== undefined && isOffLimits(inner));
}

/** The `use`, `BEGIN` or call such as Moose's `has`, in which the node lies with no sub in between. */
function declarationAround(node: Node): Node | undefined {
  for (let outer: Node | undefined = node; outer && !isSub(outer); outer = outer.parent) {
    const call = outer.is('expression_statement') ? outer.named[0] : undefined;
    const isDeclaring = call && DECLARING.test(nameOfCall(call) ?? '') && !outer.ancestors().some(isSub);
    if (outer.is('use') || outer.child('BEGIN') || isDeclaring) return outer;
  }
  return undefined;
}

/** Whether it only sets up a class or the compiler. Subs in there, constants' values and defaults are code. */
export function isDeclarative(node: Node): boolean {
  const declaration = declarationAround(node);
  if (!declaration) return false;
  const path = [node, ...node.ancestors()];
  const keyBefore = (each: Node): string | undefined => {
    const siblings = each.parent?.is('list') ? each.parent.named : [];
    const before = siblings[siblings.indexOf(each) - 1];
    return before && isKey(before) ? before.text : undefined;
  };
  const isConstant = declaration.field('name')?.text === 'constant';
  return !path
    .slice(0, path.indexOf(declaration))
    .some((each) => (isConstant ? keyBefore(each) !== undefined : keyBefore(each) === 'default'));
}
