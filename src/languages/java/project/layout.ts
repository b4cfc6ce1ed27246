import { readdirSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import type { SourceFile } from '../../../model/source.js';
import { foldersUpFrom } from '../../../system/paths.js';
import { hasAny, textOf } from '../../common/projects.js';

export const GRADLE_SETTINGS = ['settings.gradle', 'settings.gradle.kts'];
export const GRADLE_SCRIPTS = ['build.gradle', 'build.gradle.kts'];
/** Below `src`, these are packages. */
export const BUILD_OUTPUT = /^(?:(?!src\/)[^/]+\/)*(?:target|build|\.gradle)\//;

const withoutXmlComments = (xml: string): string => xml.replace(/<!--[^]*?-->/g, '');

export const pomOf = (folder: string): string => withoutXmlComments(textOf(folder, 'pom.xml'));

/** The texts of all elements with the name. */
export const elementsOf = (xml: string, name: string): string[] =>
  [...xml.matchAll(new RegExp(`<${name}(?:\\s[^>]*)?(?<!/)>([^]*?)</${name}>`, 'g'))].map(([, text = '']) =>
    text.trim(),
  );

/** The folders of a Maven build's modules at any depth, and its own. */
export function mavenModules(folder: string, found = new Set<string>()): Set<string> {
  if (found.has(folder) || !hasAny(folder, 'pom.xml')) return found;
  found.add(folder);
  for (const name of ['module', 'subproject'].flatMap((each) => elementsOf(pomOf(folder), each)))
    mavenModules(resolve(folder, name.replace(/[^/]*\.xml$/, '')), found);
  return found;
}

/** Of the folders around a file, nearest first: where its whole build starts. */
export function buildRootOf(around: readonly string[]): string | undefined {
  const nearest = around.find((folder) => hasAny(folder, 'pom.xml', ...GRADLE_SCRIPTS, ...GRADLE_SETTINGS));
  if (nearest === undefined) return undefined;
  if (hasAny(nearest, 'pom.xml')) return around.findLast((folder) => mavenModules(folder).has(nearest));
  return around.find((folder) => hasAny(folder, ...GRADLE_SETTINGS)) ?? nearest;
}

/** The folder of the module that holds a file. A Gradle module needs no script of its own. */
export function moduleOf(file: string, build: string): string {
  const isModule = (folder: string): boolean =>
    hasAny(folder, 'pom.xml', ...GRADLE_SCRIPTS) || file.startsWith(join(folder, 'src', 'main'));
  return [...foldersUpFrom(dirname(file), build)].find(isModule) ?? build;
}

/** The files below a folder, from there and with `/`, but for those in the folders whose path `skips`. */
export function filesBelow(folder: string, skips: (path: string) => boolean, from = ''): string[] {
  return readdirSync(join(folder, from), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(from, entry.name);
    if (!entry.isDirectory()) return entry.isFile() ? [path] : [];
    return /^(?:\..*|node_modules)$/.test(entry.name) || skips(path) ? [] : filesBelow(folder, skips, path);
  });
}

export const ownFilesOf = (build: string): string[] =>
  filesBelow(build, (path) => BUILD_OUTPUT.test(`${path}/`));

/** Tests of Java code may be written in any language of the JVM. */
export const isTestSource = (path: string): boolean =>
  /\.(?:java|kt|groovy|scala)$/.test(path) &&
  !/(?:^|\/)src\/main\//.test(path) &&
  /(?:^|\/)(?:tests?|src\/\w*[tT]est\w*)\/|(?:Tests?|TestCase|Spec)\.\w+$/.test(path);

export const hasTests = (build: string): boolean => ownFilesOf(build).some(isTestSource);

/** The full name of the class that the file is named after. */
export function classNameOf({ path, text }: Pick<SourceFile, 'path' | 'text'>): string {
  const home = /^[ \t]*package\s+([\p{L}\d_$.]+)\s*(?:;|$)/mu.exec(text)?.[1];
  return [home, posix.parse(path).name].filter(Boolean).join('.');
}
