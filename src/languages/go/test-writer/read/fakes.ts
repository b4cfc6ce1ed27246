import { contains } from '../../../../model/source.js';
import type { Dependencies } from './dependencies.js';
import { Harm } from './harm.js';
import { wordsIn } from './imports.js';
import { readOutline, type GoFunction, type Outline } from './outline.js';
import type { TestFile } from './test-files.js';

/** The types with which a package's tests stand in for its interfaces, and the functions that make them. */
export interface Fakes {
  types: string[];
  makers: GoFunction[];
}

/** Test files get no guards, so a fake is left out if any code that it leads to would need one. */
export async function readFakes(
  files: readonly TestFile[],
  harmful: ReadonlySet<string>,
  dependencies: Pick<Dependencies, 'nameOf' | 'isHarmful'>,
): Promise<Fakes> {
  if (!files.some(({ source }) => /^func \(/m.test(source.text))) return { types: [], makers: [] };
  const outline = await readOutline(files.map(({ source }) => source));
  const unsafe = unsafeNames(outline, new Harm(outline, dependencies, harmful));
  const types = outline.types
    .filter(({ name, spec }) => !unsafe.has(name) && !spec.field('type_parameters') && spec.is('type_spec'))
    .map(({ name }) => name)
    .filter((name) => outline.functions.some(({ owner }) => owner === name));
  const makers = outline.functions.filter(
    ({ name, owner, results, node }) =>
      !owner &&
      !unsafe.has(name) &&
      !node.field('type_parameters') &&
      results.length === 1 &&
      types.includes(wordsIn(results[0]?.type ?? '').join(' ')),
  );
  return { types, makers };
}

function unsafeNames({ files, functions }: Outline, harm: Harm): Set<string> {
  const places = new Map(files.map((file) => [file, [...harm.placesIn(file)]]));
  const unsafe = new Set(harm.names);
  for (const { name, owner, node, file } of functions)
    if (file.hasFaults || places.get(file)?.some((place) => contains(node, place))) unsafe.add(owner ?? name);
  for (const known of unsafe)
    for (const { name, owner, mentions } of functions) if (mentions.has(known)) unsafe.add(owner ?? name);
  return unsafe;
}
