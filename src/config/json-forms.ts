// How a value may be written in the config file, in JSON Schema, as an editor's YAML parser sees it.

export interface JsonSchema {
  [keyword: string]: unknown;
  enum?: readonly string[];
  pattern?: string;
}

/** The names that only the languages know. */
export interface KnownNames {
  runners: readonly string[];
  operators: readonly string[];
  noiseRules: readonly string[];
}

/** A value fits if it has any of the forms. The usual one comes first, since editors explain that one. */
type Forms = (known: KnownNames) => JsonSchema[];

const stated = new WeakMap<object, Forms>();

export function written<Type extends object>(type: Type, forms: Forms): Type {
  stated.set(type, forms);
  return type;
}

export function formsOf(type: object, known: KnownNames): JsonSchema[] {
  const forms = stated.get(type);
  if (!forms) throw new Error("A setting's type states no JSON Schema. Wrap it in `written`.");
  return forms(known);
}

/** We read `1.10` and `true` as text, but an editor does not. */
export const SCALARS: JsonSchema[] = [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }];

export const textLike = (pattern: string): JsonSchema => ({
  type: 'string',
  pattern: String.raw`^\s*(${pattern})\s*$`,
});

/** JSON Schema's patterns take no flags. Not for a pattern with letters in a character class. */
export const anyCase = (pattern: string): string =>
  pattern.replace(/\\.|[a-z]/g, (sign) => (sign.length > 1 ? sign : `[${sign}${sign.toUpperCase()}]`));

/** A YAML list, or one text with commas or line ends between the items. */
export function listForms(item: JsonSchema[]): JsonSchema[] {
  const names = item.find((form) => form.enum)?.enum;
  const isCaseless = item.some((form) => form.pattern);
  const forms = names
    ? [{ enum: names }, severalOf(isCaseless ? anyCase(names.join('|')) : names.join('|'))]
    : item;
  return [{ type: 'array', items: { anyOf: forms } }, ...forms];
}

const severalOf = (name: string): JsonSchema => ({
  type: 'string',
  pattern: String.raw`^[\s,]*((${name})[ \t]*($|[,\n][\s,]*))*$`,
});
