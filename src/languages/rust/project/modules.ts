import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Project } from '../../../model/runner.js';
import type { SourceFile } from '../../../model/source.js';
import { foldersUpFrom } from '../../../system/paths.js';
import { hasAny, textOf } from '../../common/projects.js';
import { isForTestsOnly } from '../attributes.js';
import { MANIFEST, metadataOf } from './metadata.js';

const DECLARATION = /((?:#\[[^\]]*\]\s*)*)(?:pub(?:\([^)]*\))?\s+)?\bmod\s+(?:r#)?(\w+)\s*;/g;

/** The files that may declare the file as a module. */
function possibleParents(file: string, root: string): string[] {
  const home = basename(file) === 'mod.rs' ? dirname(dirname(file)) : dirname(file);
  const around = [...foldersUpFrom(home, root)];
  const folders = around.slice(
    0,
    Math.max(
      1,
      around.findIndex((folder) => hasAny(folder, MANIFEST)),
    ),
  );
  const namesIn = (folder: string): string[] =>
    hasAny(folder, '.') ? readdirSync(folder).filter((name) => /^(?:mod|lib|main)\.rs$/.test(name)) : [];
  return folders
    .flatMap((folder) => [`${folder}.rs`, ...namesIn(folder).map((name) => join(folder, name))])
    .filter((parent) => parent !== file);
}

/** The content of each `cfg` on the way from the crate's root to the file. */
function conditionsOf(file: string, root: string, seen = new Set<string>()): string[] {
  seen.add(file);
  const name = basename(file) === 'mod.rs' ? basename(dirname(file)) : basename(file, '.rs');
  const contentsOf = (attributes: string): string[] =>
    attributes.replace(/\s/g, '').match(/\bcfg(?:_attr)?\([^\]]*/g) ?? [];
  const own = contentsOf((textOf(file).match(/^#!\[cfg\([^\]]*\]/gm) ?? []).join(''));
  if (/^(?:lib|main)$/.test(name)) return own;
  for (const parent of possibleParents(file, root).filter((each) => !seen.has(each))) {
    const text = textOf(parent).replace(/\/\/.*/g, '');
    for (const { 1: attributes = '', 2: declared, index } of text.matchAll(DECLARATION)) {
      if (declared !== name && !new RegExp(`["/]${basename(file).replace(/\W/g, '.')}"`).test(attributes))
        continue;
      const isInMacro =
        /[ \t]/.test(text[index - 1] ?? '') && /\bcfg_\w+!|#\[cfg\(/.test(text.slice(0, index));
      const guards = contentsOf(attributes).filter((each) => /^cfg\(|path=/.test(each));
      return [...own, ...guards, ...(isInMacro ? ['cfg(unknown)'] : []), ...conditionsOf(parent, root, seen)];
    }
  }
  return own;
}

/** Whether a `#[cfg(test)] mod` leads to it. */
export const servesTests = ({ path }: SourceFile, root: string): boolean =>
  conditionsOf(join(root, path), root).some(isForTestsOnly);

export function isForOtherBuilds({ path }: SourceFile, { root, directory }: Project): boolean {
  const file = join(root, path);
  const targets = metadataOf(directory)?.packages.flatMap((crate) => crate.targets) ?? [];
  return (
    conditionsOf(file, root).length > 0 ||
    targets.some((target) => target.src_path === file && target['required-features'] !== undefined)
  );
}
