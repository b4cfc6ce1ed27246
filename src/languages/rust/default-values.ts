import { attributesOf, contentOf } from './attributes.js';
import type { Node } from '../common/tree/node.js';

const DEFAULT = 'Default::default()';
const DEEPEST_TYPE = 6;
const INTEGER = /^(?:[iu](?:8|16|32|64|128|size)|c_u?(?:int|long|longlong|short|char))$/;
const HAS_DEFAULT =
  /^(?:VecDeque|(?:Hash|BTree|Index|FxHash)(?:Map|Set)|BinaryHeap|LinkedList|PathBuf|OsString|Duration)$/;
const PLAIN: Record<string, string[]> = {
  bool: ['false', 'true'],
  char: ["'x'"],
  f32: ['0.0', '1.0'],
  f64: ['0.0', '1.0'],
};

const declarations = new WeakMap<Node, Map<string, Node>>();

/** The struct, enum or alias that the file gives this name. */
function declarationOf(name: string, from: Node): Node | undefined {
  const root = from.ancestors().at(-1) ?? from;
  if (!declarations.has(root)) {
    const items = root
      .subtree((node) => node.is('function_item', 'impl_item', 'trait_item'))
      .filter((node) => node.is('struct_item', 'enum_item', 'type_item'));
    declarations.set(root, new Map(items.map((item) => [item.field('name')?.text ?? '', item])));
  }
  return declarations.get(root)?.get(name);
}

/** Simple values of a type, going by how it is written. None where the text can't tell that one would compile. */
function defaultValues(type: Node | undefined, depth = 0): string[] {
  if (!type || depth > DEEPEST_TYPE) return [];
  const inner = (node: Node | undefined): string[] => defaultValues(node, depth + 1);
  switch (type.type) {
    case 'unit_type':
      return ['()'];
    case 'reference_type':
      return borrowed(type, inner);
    case 'tuple_type': {
      const parts = type.named.map((each) => inner(each)[0]);
      return parts.includes(undefined) ? [] : [`(${parts.join(', ')}${parts.length === 1 ? ',' : ''})`];
    }
    case 'array_type':
      return type.field('element')?.is('primitive_type') && type.field('length')
        ? inner(type.field('element')).map((value) => `[${value}; ${type.field('length')?.text}]`)
        : [];
    case 'abstract_type':
    case 'bounded_type':
      return /^impl\s+(?:DoubleEnded|ExactSize)?Iterator<\s*Item\s*=(?!.*\bimpl\b)/s.test(type.text)
        ? [`${type.source.includes('std::') ? 'std' : 'core'}::iter::empty()`]
        : [];
    default:
      return named(type, inner);
  }
}

function borrowed(type: Node, inner: (node: Node | undefined) => string[]): string[] {
  const target = type.field('type');
  const isMutable = type.child('mutable_specifier') !== undefined;
  if (target?.is('array_type') && !target.field('length')) return [isMutable ? '&mut []' : '&[]'];
  if (isMutable || !target?.is('primitive_type')) return [];
  return target.text === 'str' ? ['""', '"mutated"'] : inner(target).map((value) => `&${value}`);
}

function named(type: Node, inner: (node: Node | undefined) => string[]): string[] {
  const path = (type.is('generic_type') ? type.field('type') : type)?.text ?? '';
  // A pointer's or a function's type only ends in a name.
  if (/\s/.test(path)) return [];
  const name = path.split('::').at(-1) ?? '';
  const [first] = type.field('type_arguments')?.named.filter((each) => !each.is('lifetime')) ?? [];
  const implementation = type.closest('impl_item');
  if (path === 'Self') return inner(implementation?.field('type'));
  if (path === `Self::${name}`) {
    const items = implementation?.field('body')?.named ?? [];
    return inner(
      items.find((item) => item.is('type_item') && item.field('name')?.text === name)?.field('type'),
    );
  }
  const declared = path === name ? declarationOf(name, type) : undefined;
  if (declared && !declared.is('type_item')) return ownValues(declared);
  if (declared && !declared.field('type_parameters')) return inner(declared.field('type'));

  if (INTEGER.test(name)) return ['0', '1'];
  if (HAS_DEFAULT.test(name)) return [DEFAULT];
  if (name === 'Result' || (name.endsWith('Result') && first && !/^(?:IResult|\w*LockResult)$/.test(name)))
    return (first ? inner(first) : ['()']).map((value) => `Ok(${value})`);
  switch (name) {
    case 'String':
      return [`${path}::new()`, `${path}::from("mutated")`];
    case 'Vec':
      return [`${path}::new()`];
    case 'Option':
      return [
        'None',
        ...inner(first)
          .slice(0, 1)
          .map((value) => `Some(${value})`),
      ];
    case 'Box':
    case 'Rc':
    case 'Arc':
      return inner(first).map((value) => `${path}::new(${value})`);
    case 'Cow':
      return first?.text === 'str' ? [`${path}::Borrowed("")`] : [];
    case 'Ordering':
      return type.source.includes('atomic::Ordering') ? [] : [`${path}::Equal`];
    case 'Poll':
      return inner(first).map((value) => `${path}::Ready(${value})`);
    default:
      return Object.hasOwn(PLAIN, name) ? (PLAIN[name] ?? []) : [];
  }
}

/** An enum's first plain variant, or what a struct derives. */
function ownValues(item: Node): string[] {
  const isPlain = (variant: Node): boolean =>
    variant.is('enum_variant') &&
    !variant.field('body') &&
    !attributesOf(variant).some((each) => contentOf(each).startsWith('cfg('));
  const variant = item.field('body')?.named.find(isPlain);
  if (variant) return [`${item.field('name')?.text}::${variant.field('name')?.text}`];
  const isDerived = attributesOf(item).some((each) => /^derive\(.*\bDefault\b/.test(contentOf(each)));
  return isDerived && !item.field('type_parameters') ? [DEFAULT] : [];
}

/** What a function or closure could return in place of its result. */
export function returnValues(owner: Node | undefined): string[] {
  const values = defaultValues(owner?.field('return_type'));
  if (/\bconst\b/.test(owner?.child('function_modifiers')?.text ?? ''))
    return values.filter((value) => !/::(?:default|from)\(|(?:Box|Rc|Arc)::/.test(value));
  // One is mostly the other under another name.
  const isConstructor = /^(?:new|default|empty)$/.test(owner?.field('name')?.text ?? '');
  const isBare = owner?.field('parameters')?.named.length === 0;
  return values.filter((value) => !(value === DEFAULT && isConstructor && isBare));
}
