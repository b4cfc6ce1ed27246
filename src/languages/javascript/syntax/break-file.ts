import { applyEdit, insertion, type SourceFile } from '../../../model/source.js';
import { frameworkOf } from './dialect.js';
import { readComponent } from './script-blocks.js';

const FAILURE = "JSON.parse('Mutagate broke this file on purpose');";

/** The rest of the text stays, so that the file still compiles, and still satisfies a test that only reads it. */
export function breakFile(file: SourceFile): string {
  const { path, text } = file;
  const insert = (at: number, replacement: string): string => applyEdit(text, insertion(at, replacement));
  const blocks = readComponent(file)?.blocks;
  if (!blocks) return insert(/^#!.*\n/.exec(text)?.[0].length ?? 0, FAILURE);

  // An instance's script would let a test pass that loads the component and never mounts it.
  const onLoad = blocks.find(({ runsOnLoad }) => runsOnLoad);
  if (onLoad) return insert(onLoad.content.start, FAILURE);
  const tag = blocks[0]?.tag;
  const lang = tag?.attributes.get('lang');
  // Svelte 4 and 5 both know `context`, and Vue demands one language for both of its blocks.
  const attributes =
    (frameworkOf(path) === 'svelte' ? ' context="module"' : '') + (lang ? ` lang="${lang}"` : '');
  return insert(tag?.start ?? text.length, `<script${attributes}>${FAILURE}</script>`);
}
