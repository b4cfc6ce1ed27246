import type { Node } from '../../common/tree/node.js';

const NEVER = [
  'import_statement',
  'import_from_statement',
  'future_import_statement',
  'type',
  'type_parameter',
  'type_alias_statement',
  'decorator',
  'case_pattern',
  'format_specifier',
  'print_statement',
  'exec_statement',
];
const METADATA =
  /^__(?:all|slots|match_args|\w*version\w*|authors?|\w*email|maintainer|licen[cs]e|copyright|credits|title|description|url|status|date|docformat|doc)__(?:$|\.)/;
/** Calls whose arguments are types, or names of modules. */
const DECLARING =
  /(?:^|\.)(?:TypeVar|TypeVarTuple|ParamSpec|NewType|TypedDict|NamedTuple|namedtuple|TypeAliasType|__import__|import_module|getLogger|get_logger)$/;
const GENERIC =
  /(?:^|\.)(?:Annotated|Callable|Dict|Generic|Iterable|Iterator|List|Literal|Mapping|Optional|Sequence|Set|Tuple|Type|Union|tuple)$/;
const GUARD =
  /^(?:(?:\w+\.)?TYPE_CHECKING|__name__\s*==\s*['"]__main__['"]|['"]__main__['"]\s*==\s*__name__)$/;

export const isDocstring = (node: Node): boolean =>
  node.is('expression_statement') &&
  node.named.every((each) => each.is('string', 'concatenated_string', 'ellipsis'));

/** The statements that do something. */
export const statementsOf = (block: Node): Node[] =>
  block.named.filter((each) => !isDocstring(each) && !each.is('pass_statement'));

/** An overload, or a method that is only there to be overridden. */
function isSignature(definition: Node): boolean {
  const decorators = definition.parent?.is('decorated_definition')
    ? definition.parent.named.slice(0, -1)
    : [];
  const body = definition.field('body');
  const statements = body ? statementsOf(body) : [];
  return (
    decorators.some(({ text }) => /[@.]overload\s*$/.test(text)) ||
    statements.every(({ text }) => /^raise NotImplementedError\b/.test(text))
  );
}

/** `if TYPE_CHECKING` and `if __name__ == "__main__"`, without what runs in their place. */
export const isGuard = (node?: Node): boolean =>
  node?.is('if_statement', 'elif_clause') === true && GUARD.test(node.field('condition')?.text ?? '');

export const isScript = ({ role, parent }: Node): boolean =>
  role === 'consequence' && isGuard(parent) && parent?.field('condition')?.text.includes('__main__') === true;

function isDeclaration(node: Node): boolean {
  if (node.is('assignment', 'augmented_assignment'))
    return (
      METADATA.test(node.field('left')?.text ?? '') || /\bTypeAlias$/.test(node.field('type')?.text ?? '')
    );
  if (node.is('subscript')) return GENERIC.test(node.field('value')?.text ?? '');
  const callee = node.is('call') ? (node.field('function')?.text ?? '') : '';
  return METADATA.test(callee) || DECLARING.test(callee);
}

export function isOffLimits(node: Node): boolean {
  const { parent, role } = node;
  if (node.is(...NEVER) || role === 'superclasses' || isDeclaration(node)) return true;
  if (node.is('expression_statement')) return isDocstring(node) || node.named.some(isDeclaration);
  if (node.is('function_definition')) return isSignature(node);
  if (role === 'condition' || role === 'consequence') return isGuard(parent);
  const isFirstArgument = parent?.is('argument_list') === true && parent.children[1] === node;
  return isFirstArgument && /^(?:(?:typing|t)\.)?cast$/.test(parent.parent?.field('function')?.text ?? '');
}
