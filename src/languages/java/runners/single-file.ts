import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { CommandResult, Copy, Limits } from '../../../model/harness.js';
import type { SourceFile } from '../../../model/source.js';
import { filesBelow } from '../project/layout.js';
import { javac } from './jdk.js';

/** Where a source stands in the build. */
export interface Place {
  javaHome: string;
  classPath: readonly string[];
  /** The folder of its module's classes, and its own class file in there. */
  classes: string;
  classFile: string;
}

/** By their paths in the folder of classes. */
export type ClassFiles = Map<string, Buffer>;

const MAJOR_VERSION_AT = 6;
const MAJOR_VERSION_OF_JAVA_0 = 44;
const PREVIEW_MINOR_VERSION = 0xffff;

export async function compile(
  file: SourceFile,
  options: readonly string[],
  { javaHome, classPath }: Place,
  copy: Copy,
  limits: Limits,
): Promise<{ result: CommandResult; classFiles: ClassFiles }> {
  const output = join(copy.scratch, 'compiled');
  rmSync(output, { recursive: true, force: true });
  mkdirSync(output);
  const encoding =
    { latin1: 'ISO-8859-1', utf16le: 'UTF-16', utf16be: 'UTF-16' }[file.encoding as string] ?? 'UTF-8';
  const words = [
    '-encoding',
    encoding,
    '-sourcepath',
    output,
    '-d',
    output,
    join(copy.project.root, file.path),
  ];
  const result = await copy.run(
    {
      command: javac(javaHome, [...options, ...words]),
      directory: copy.project.directory,
      env: { CLASSPATH: classPath.join(delimiter) },
    },
    [file],
    { ...limits, timeMs: limits.buildTimeMs ?? limits.timeMs },
  );
  const paths = filesBelow(output, () => false).filter((path) => path.endsWith('.class'));
  return { result, classFiles: new Map(paths.map((path) => [path, readFileSync(join(output, path))])) };
}

/**
 * The options with which javac alone makes the very bytes that the build made of the file. There are none where the
 * build weaves, enhances or filters it.
 */
export async function findOptions(
  file: SourceFile,
  place: Place,
  copy: Copy,
  limits: Limits,
): Promise<string[] | undefined> {
  const built = readFileSync(join(place.classes, place.classFile));
  const version = String(built.readUInt16BE(MAJOR_VERSION_AT) - MAJOR_VERSION_OF_JAVA_0);
  const isPreview = built.readUInt16BE(MAJOR_VERSION_AT - 2) === PREVIEW_MINOR_VERSION;
  const hasLombok = /\blombok\./.test(file.text);
  const shared = [
    '-g',
    ...(hasLombok
      ? ['-processorpath', place.classPath.filter((each) => each.includes('lombok')).join(delimiter)]
      : ['-proc:none']),
    ...(isPreview ? ['--enable-preview'] : []),
  ];
  // Records and enums have that attribute either way, and a nested class may be the only one with parameters.
  const parameters = [['-parameters'], []];
  for (const names of built.includes('MethodParameters') ? parameters : parameters.reverse()) {
    for (const target of [
      ['-source', version, '-target', version],
      ['--release', version],
    ]) {
      const options = [...shared, ...names, ...target];
      const { result, classFiles } = await compile(file, options, place, copy, limits);
      const isSame = ([path, bytes]: [string, Buffer]): boolean =>
        bytesAt(join(place.classes, path))?.equals(bytes) === true;
      if (result.status === 'passed' && classFiles.size > 0 && [...classFiles].every(isSame)) return options;
    }
  }
  return undefined;
}

/** Puts class files among the build's own. Returns what undoes that. */
export function putInPlace(classFiles: ClassFiles, folder: string): () => void {
  const before = [...classFiles].map(([path, bytes]) => {
    const target = join(folder, path);
    const old = bytesAt(target);
    writeFileSync(target, bytes);
    return { target, old };
  });
  return () => {
    for (const { target, old } of before) {
      if (old) writeFileSync(target, old);
      else rmSync(target, { force: true });
    }
  };
}

const bytesAt = (path: string): Buffer | undefined => (existsSync(path) ? readFileSync(path) : undefined);
