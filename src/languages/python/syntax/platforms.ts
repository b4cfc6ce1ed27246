import type { TextEdit } from '../../../model/source.js';
import type { Node } from '../../common/tree/node.js';
import { functionAround } from './scopes.js';

export const PLATFORM =
  /\b_?(?:sys\.(?:platform|version_info|hexversion|implementation)|os\.name|platform\.(?:system|python_implementation))\b/;

/** Whether only some platforms or versions of Python run the block, as a module loads. */
export function isForSomePlatforms(block: Node): boolean {
  const { parent } = block;
  if (!block.is('block') || !parent || functionAround(block)) return false;
  const choice = parent.is('elif_clause', 'else_clause') ? parent.parent : parent;
  return choice?.is('if_statement') === true && PLATFORM.test(choice.field('condition')?.text ?? '');
}

/** The edit that runs a simple statement just before this one. */
export function insertBefore(statement: Node, added: string): TextEdit {
  const { source, start } = statement;
  const indent = source.slice(source.lastIndexOf('\n', start - 1) + 1, start);
  const isCompound = statement.child('block', 'function_definition', 'class_definition') !== undefined;
  return { span: { start, end: start }, replacement: isCompound ? `${added}\n${indent}` : `${added}; ` };
}

/** No `except` can catch it, as one may catch an error in an optional import. */
export const CRASH = '__import__("os")._exit(1)';

export function buildProbe(node: Node): TextEdit | undefined {
  const first = isForSomePlatforms(node) ? node.named[0] : undefined;
  return first && insertBefore(first, CRASH);
}
