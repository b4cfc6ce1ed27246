import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { brotliDecompressSync } from 'node:zlib';
import type * as TreeSitter from 'web-tree-sitter';
import { assetPath } from './assets.js';

export interface Grammar {
  /** The caller deletes the tree: it lives outside the garbage collector's reach. */
  parse(text: string): TreeSitter.Tree;
  /** Throws tree-sitter's own error, which has the `index` of the fault. */
  query(source: string): TreeSitter.Query;
}

const pathOf = (name: string): string => assetPath('grammars', `${name}.wasm.br`);

export const hasGrammar = (name: string): boolean => existsSync(pathOf(name));

let library: Promise<typeof TreeSitter> | undefined;
const grammars = new Map<string, Promise<Grammar>>();

async function loadLibrary(): Promise<typeof TreeSitter> {
  // Optimising a large grammar takes V8 seconds and gigabytes, and keeps the process from ending.
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
  // ncc can't bundle it.
  const url = pathToFileURL(assetPath('grammars', 'web-tree-sitter.js')).href;
  const loaded = (await import(/* webpackIgnore: true */ /* @vite-ignore */ url)) as typeof TreeSitter;
  await loaded.Parser.init();
  return loaded;
}

async function load(name: string): Promise<Grammar> {
  const { Language, Parser, Query } = await (library ??= loadLibrary());
  const language = await Language.load(brotliDecompressSync(readFileSync(pathOf(name))));
  const parser = new Parser().setLanguage(language);
  return {
    parse: (text) => parser.parse(text) as TreeSitter.Tree,
    query: (source) => new Query(language, source),
  };
}

/** One of the tree-sitter grammars that `scripts/grammars.mjs` lists, loaded when it is first needed. */
export function loadGrammar(name: string): Promise<Grammar> {
  const grammar = grammars.get(name) ?? load(name);
  grammars.set(name, grammar);
  return grammar;
}
