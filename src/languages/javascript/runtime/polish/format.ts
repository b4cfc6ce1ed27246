import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { FileToPolish } from './protocol.js';

type Format = (text: string) => Promise<string> | string;

interface Prettier {
  resolveConfig(path: string, options: object): Promise<object | null>;
  format(text: string, options: object): Promise<string> | string;
}

const FORMATTERS: ((path: string) => Promise<Format> | Format)[] = [
  async (filepath) => {
    const prettier = createRequire(filepath)('prettier') as Prettier;
    const options = await prettier.resolveConfig(filepath, { editorconfig: true });
    return (text) => prettier.format(text, { ...options, filepath, endOfLine: 'lf' });
  },
  (path) => {
    const args = [
      createRequire(path).resolve('@biomejs/biome/bin/biome'),
      'format',
      `--stdin-file-path=${path}`,
    ];
    return (input) => execFileSync(process.execPath, args, { input, encoding: 'utf8', stdio: 'pipe' });
  },
];

const BORDER = '// mutagate-border';
const unixLines = (text: string): string => text.replaceAll('\r\n', '\n');

const formatters = new Map<string, Promise<Format | undefined>>();

/** The formatter that the file is kept in: one that is installed, and would leave it as it is. */
export function formatterOf(path: string): Promise<Format | undefined> {
  const find = async (): Promise<Format | undefined> => {
    const text = unixLines(readFileSync(path, 'utf8'));
    for (const load of FORMATTERS) {
      try {
        const format = await load(path);
        if (unixLines(await format(text)) === text) return format;
      } catch {
        // It is not installed, or can't read the file.
      }
    }
    return undefined;
  };
  if (!formatters.has(path)) formatters.set(path, find());
  return formatters.get(path) as Promise<Format | undefined>;
}

/** Each test's lines. They are formatted within as many blocks as they will stand in, so that they break at the same width. */
export async function formatTests({ model, tests }: FileToPolish): Promise<string[][]> {
  const format = await formatterOf(model);
  const nested = tests.map(
    ({ lines, depth }) => '{\n'.repeat(depth) + lines.join('\n') + '\n}'.repeat(depth),
  );
  const pieces = format && unixLines(await format(nested.join(`\n${BORDER}\n`))).split(BORDER);
  return tests.map(({ lines, depth }, at) => {
    const all = pieces?.[at]?.trim().split('\n');
    const own = all?.slice(depth, all.length - depth);
    const indent = /^\s*/.exec(own?.[0] ?? '')?.[0] ?? '';
    return own?.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)) ?? lines;
  });
}
