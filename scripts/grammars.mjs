/** The tree-sitter grammars that dist/ ships: each name with its npm package and its file in there. */
export const GRAMMARS = {
  c: ['tree-sitter-c', 'tree-sitter-c.wasm'],
  cpp: ['tree-sitter-cpp', 'tree-sitter-cpp.wasm'],
  go: ['tree-sitter-go', 'tree-sitter-go.wasm'],
  java: ['tree-sitter-java', 'tree-sitter-java.wasm'],
  javascript: ['tree-sitter-javascript', 'tree-sitter-javascript.wasm'],
  php: ['tree-sitter-php', 'tree-sitter-php.wasm'],
  python: ['tree-sitter-python', 'tree-sitter-python.wasm'],
  r: ['@davisvaughan/tree-sitter-r', 'tree-sitter-r.wasm'],
  ruby: ['tree-sitter-ruby', 'tree-sitter-ruby.wasm'],
  rust: ['tree-sitter-rust', 'tree-sitter-rust.wasm'],
  swift: ['@cursorless/tree-sitter-wasms', 'out/tree-sitter-swift.wasm'],
  tsx: ['tree-sitter-typescript', 'tree-sitter-tsx.wasm'],
  typescript: ['tree-sitter-typescript', 'tree-sitter-typescript.wasm'],
};
