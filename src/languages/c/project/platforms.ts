import type { SourceFile } from '../../../model/source.js';
import { preprocess, probeAt } from '../source/preprocessor.js';

const PLATFORMS: [own: NodeJS.Platform[], name: RegExp, header: RegExp][] = [
  [['win32'], /^(?:win|win32|win64|windows|msvc|uwp)$/, /^<(?:windows|winsock2?|conio)\.h>/i],
  [['darwin'], /^(?:darwin|mac|macos|osx|apple|cocoa)$/, /^<(?:mach|CoreFoundation)\//],
  [['linux'], /^(?:linux|epoll|inotify)$/, /^<(?:linux\/|sys\/epoll)/],
  [['linux', 'darwin', 'freebsd'], /^(?:posix|unix)$/, /^<unistd\.h>/],
  [['freebsd', 'darwin'], /^(?:bsd|kqueue)$/, /^<sys\/event\.h>/],
  [[], /^(?:ios|android|wasm|wasi|emscripten|(?:free|open|net)bsd|solaris|sunos|aix|haiku|zephyr|freertos)$/, /^<emscripten/],
];

/** Goes by the words of its path, and by the system headers that it always includes. */
export function isForOtherBuilds({ path, text }: SourceFile): boolean {
  const words = path.replace(/([a-z\d])([A-Z])/g, '$1 $2').toLowerCase().split(/[^a-z\d]+/);
  const headers = preprocess(text).directives.filter((each) => each.name === 'include' && !probeAt(text, each));
  return PLATFORMS.some(
    ([own, name, header]) =>
      !own.includes(process.platform) && (words.some((word) => name.test(word)) || headers.some(({ argument }) => header.test(argument))),
  );
}
