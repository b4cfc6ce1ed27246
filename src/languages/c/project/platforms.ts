import { dirname, join, posix } from 'node:path';
import type { Project } from '../../../model/runner.js';
import type { SourceFile } from '../../../model/source.js';
import { foldersUpFrom } from '../../../system/paths.js';
import { textOf } from '../../common/projects.js';
import { preprocess, probeAt } from '../source/preprocessor.js';
import { LISTS } from './cmake.js';

const PLATFORMS: [own: NodeJS.Platform[], name: RegExp, header: RegExp][] = [
  [['win32'], /^(?:win|win32|win64|windows|msvc|uwp)$/, /^<(?:windows|winsock2?|conio)\.h>/i],
  [['darwin'], /^(?:darwin|mac|macos|osx|apple|cocoa)$/, /^<(?:mach|CoreFoundation)\//],
  [['linux'], /^(?:linux|epoll|inotify)$/, /^<(?:linux\/|sys\/epoll)/],
  [['linux', 'darwin', 'freebsd'], /^(?:posix|unix)$/, /^<unistd\.h>/],
  [['freebsd', 'darwin'], /^(?:bsd|kqueue)$/, /^<sys\/event\.h>/],
  [
    [],
    /^(?:ios|android|wasm|wasi|emscripten|(?:free|open|net)bsd|solaris|sunos|aix|haiku|zephyr|freertos)$/,
    /^<emscripten/,
  ],
];

export const isForOtherBuilds = (file: SourceFile, project: Project): boolean =>
  isForOtherPlatforms(file) || (project.command === undefined && isOptional(file, project));

/** Whether CMake is told of the file only within an `if`. */
function isOptional({ path }: SourceFile, { root }: Project): boolean {
  const name = new RegExp(String.raw`[\s("/]${posix.basename(path).replace(/\W/g, '\\$&')}[\s)"]`);
  return [...foldersUpFrom(dirname(join(root, path)), root)].some((folder) => {
    const lists = textOf(folder, LISTS).replace(/#.*/g, '');
    const before = lists.slice(0, Math.max(0, lists.search(name)));
    return before.split(/\bif\s*\(/i).length > before.split(/\bendif\s*\(/i).length;
  });
}

/** Goes by the words of its path, and by the system headers that it always includes. */
function isForOtherPlatforms({ path, text }: SourceFile): boolean {
  const words = path
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z\d]+/);
  const headers = preprocess(text).directives.filter(
    (each) => each.name === 'include' && !probeAt(text, each),
  );
  return PLATFORMS.some(
    ([own, name, header]) =>
      !own.includes(process.platform) &&
      (words.some((word) => name.test(word)) || headers.some(({ argument }) => header.test(argument))),
  );
}
