import { join } from 'node:path';
import { assetPath } from '../../../system/assets.js';
import { quoteForShell } from '../../../system/shell.js';
import { hasAny } from '../../common/projects.js';

/** A JVM that lives for a second gains nothing from its optimising compiler. Without that, javac needs more stack. */
export const QUICK_START = ['-XX:TieredStopAtLevel=1', '-Xss16m', '-XX:+UseSerialGC'];

/** A command for one of the JDK's programs. Java 8 calls a folder inside its JDK home. */
export function jdkCommand(home: string | undefined, program: string, words: readonly string[]): string {
  const folder = (home ? [join(home, 'bin'), join(home, '..', 'bin')] : []).find((each) =>
    hasAny(each, program, `${program}.exe`),
  );
  return [folder ? join(folder, program) : program, ...words].map(quoteForShell).join(' ');
}

export const javac = (home: string | undefined, words: readonly string[]): string =>
  jdkCommand(home, 'javac', [...QUICK_START.map((flag) => `-J${flag}`), '-nowarn', ...words]);

/** Compiles classes of our own, for the oldest JVM that a project may test on. */
export const compileOurs = (home: string | undefined, names: readonly string[], folder: string): string =>
  javac(home, [
    ...['-proc:none', '-source', '8', '-target', '8', '-d', folder],
    ...names.map((name) => assetPath('runtime', 'java', `${name}.java`)),
  ]);

/** Gives every JVM that a command starts the agent. */
export const withAgent = (jar: string, options: string): Record<string, string> => ({
  JAVA_TOOL_OPTIONS: `${process.env.JAVA_TOOL_OPTIONS ?? ''} "-javaagent:${jar}=${options}"`.trim(),
});
