import type { SourceFile } from '../../../model/source.js';

const SOURCE_MAP = /^\/\/# sourceMappingURL=\S+\s*$/m;
const MODULE_MARK = /^(?:Object\.defineProperty\(exports, ["']__esModule["']|exports\.__esModule = true)/m;
const TYPED_ENDINGS = ['ts', 'tsx', 'mts', 'cts'];

/** Where a compiler may have read `a/b/c`: `src/a/b/c`, `src/b/c`, `a/src/b/c` and so on. */
function originsOf(stem: string): string[] {
  const names = stem.split('/');
  if (names.includes('src')) return [];
  return names.flatMap((_, depth) =>
    // The output folder may be one name, as `lib`, or two, as `lib/esm`.
    [0, 1, 2]
      .filter((dropped) => depth + dropped < names.length)
      .map((dropped) => [...names.slice(0, depth), 'src', ...names.slice(depth + dropped)].join('/')),
  );
}

/** Whether it is a compiler's output that was committed, wherever that was put. */
export function isCompiled({ path, text }: SourceFile, exists: (path: string) => boolean): boolean {
  const stem = /^(.*)\.(?:[cm]?js|jsx)$/s.exec(path)?.[1];
  if (stem === undefined) return false;
  const hasAny = (start: string, endings: string[]): boolean =>
    endings.some((ending) => exists(`${start}.${ending}`));
  if (SOURCE_MAP.test(text.slice(text.trimEnd().lastIndexOf('\n') + 1))) return true;
  // A name in common proves little: a hand-written `index.js` may stand beside `src/index.ts`.
  const isMarked = MODULE_MARK.test(text);
  if (!isMarked && !hasAny(stem, ['d.ts', 'd.cts', 'd.mts'])) return false;
  const endings = isMarked ? [...TYPED_ENDINGS, 'js', 'jsx', 'mjs'] : TYPED_ENDINGS;
  return hasAny(stem, TYPED_ENDINGS) || originsOf(stem).some((origin) => hasAny(origin, endings));
}
