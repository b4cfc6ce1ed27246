import { posix } from 'node:path';
import { readTree } from '../common/tree/read-tree.js';
import type { Node, Tree } from '../common/tree/node.js';
import { namespaceOf } from './covered-names.js';
import { functionOf } from './nodes.js';

/** A test class, or one of its methods, that says what it covers. */
export interface Claim {
  /** Absent for the whole class. */
  method?: string;
  /** Classes, functions and namespaces, in lower case. */
  targets: string[];
}

export interface TestFile {
  /** From the project's directory. */
  path: string;
  /** What the framework calls its class. */
  name: string;
  claims: Claim[];
}

const NAME = String.raw`[\w\\\x80-\uffff]+`;
const ANNOTATION = new RegExp(String.raw`@covers(?:DefaultClass)?[ \t]+(?:::)?(${NAME})`, 'g');

/** Pest makes up a class for each file. */
const pestNameOf = (path: string): string =>
  path
    .replace(/\.[^/]*$/, '')
    .replace(/^./, (first) => first.toUpperCase())
    .replace(/[^A-Za-z0-9/]/g, '')
    .replaceAll('/', '\\');

export async function readTestFile(path: string, text: string): Promise<TestFile> {
  const space = namespaceOf(text);
  const classes = [
    ...text.matchAll(/^(?:<\?php.*?)?[ \t]*(?:(?:final|abstract|readonly)\s+)*class\s+(\w+)\s+extends/gm),
  ];
  const own = classes.find(([, name]) => name === posix.basename(path, '.php'))?.[1];
  const name = own === undefined ? pestNameOf(path) : [space, own].filter(Boolean).join('\\');
  const claims = /covers|mutates/i.test(text) ? claimsIn(await readTree('php', text), own) : [];
  return { path, name, claims };
}

/** The classes and functions that the arguments name. Undefined if one is worked out at run time, or if their heirs are meant. */
function namedIn(call: Node): string[] | undefined {
  if (/^[\w\\]*CoversClassesThat/.test(call.text)) return undefined;
  const values = call.child('arguments')?.named.flatMap(({ named }) => named) ?? [];
  const names = values
    .flatMap((value) => (value.is('array_creation_expression') ? value.named : [value]))
    .map(({ text }) => new RegExp(`^(${NAME})::class$|^['"](${NAME})['"]$`).exec(text)?.slice(1).join(''));
  return names.every((name) => name !== undefined) ? names : undefined;
}

function claimsIn({ root, comments }: Tree, className: string | undefined): Claim[] {
  const { source } = root;
  const aliases = new Map(
    [...source.matchAll(/([\w\\]+)\s+as\s+(\w+)\s*[,;}]/g)].map(([, name, alias]) => [alias, name]),
  );
  const claim = (found: (string[] | undefined)[], method?: string): Claim[] => {
    if (found.includes(undefined)) return [];
    const targets = (found.flat() as string[]).map((name) =>
      (aliases.get(name) ?? name).replace(/\\+/g, '\\').replace(/^\\/, '').toLowerCase(),
    );
    return targets.length > 0 ? [{ method, targets }] : [];
  };
  if (className === undefined) {
    const calls = root.named.flatMap((statement) => statement.named);
    return claim(calls.filter((call) => /^(?:covers|mutates)$/.test(functionOf(call) ?? '')).map(namedIn));
  }

  const declaredAt = (node: Node): (string[] | undefined)[] => {
    const from = node.parent?.children[node.parent.children.indexOf(node) - 1]?.end ?? 0;
    const heading = comments.filter(
      ({ start, end }) => start >= from && end <= (node.field('name')?.start ?? 0),
    );
    const notes = heading
      .map(({ start, end }) => source.slice(start, end))
      .filter((text) => text.startsWith('/**'));
    const attributes =
      node
        .field('attributes')
        ?.subtree()
        .filter((each) => each.is('attribute')) ?? [];
    return [
      ...notes.map((text) => [...text.matchAll(ANNOTATION)].map(([, name = '']) => name)),
      ...attributes.filter(({ text }) => /^[\w\\]*?Covers(?!Nothing)\w+\s*\(/.test(text)).map(namedIn),
    ];
  };
  const owner = root
    .subtree()
    .find((node) => node.is('class_declaration') && node.field('name')?.text === className);
  if (!owner) return [];
  const shared = declaredAt(owner);
  const methods = (owner.field('body')?.named ?? []).filter((each) => each.is('method_declaration'));
  const ofMethods = methods.flatMap((method) => {
    const own = declaredAt(method);
    return own.flat().length > 0 ? claim([...shared, ...own], method.field('name')?.text) : [];
  });
  // `@coversDefaultClass` alone only says how to read `@covers ::total`.
  const coversAsWhole = /@covers[ \t]|Covers(?!Nothing)\w+\s*\(/.test(
    source.slice(0, owner.field('name')?.start),
  );
  return [...(coversAsWhole ? claim(shared) : []), ...ofMethods];
}
