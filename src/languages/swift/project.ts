import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Language } from '../../model/language.js';
import { hasAny, textOf } from '../common/projects.js';

export const MANIFEST = 'Package.swift';
const SETTINGS_FILE = 'lenient.xcconfig';
/** Of `.build`, only the fetched packages can move: all else holds the paths that it was made in. */
export const UNMOVABLE =
  /(?:^|\/)(?:DerivedData|\.build\/(?!(?:checkouts|repositories|artifacts|registry)$)[^/]+)$/;

export const namesIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder).sort() : []);

export const isXcodeBundle = (name: string): boolean => /\.(?:xcworkspace|xcodeproj)$/.test(name);

export const packageHasTests = (folder: string): boolean =>
  /\.testTarget\s*\(/.test(textOf(folder, MANIFEST));

/** The nearest package with tests; a package without is tested by the app around it, if at all. */
export function rootOf(around: readonly string[]): string | undefined {
  const isApp = (folder: string): boolean => namesIn(folder).some(isXcodeBundle);
  return (
    around.find((folder) => packageHasTests(folder) || isApp(folder)) ??
    around.find((folder) => hasAny(folder, MANIFEST))
  );
}

export const lenientManifest = (text: string): string =>
  text
    .replaceAll('"-warnings-as-errors"', '"-no-warnings-as-errors"')
    .replace(/(\.treat(?:AllWarnings|Warning)\([^)]*\bas:\s*)\.error\b/g, '$1.warning');

export const environment: Language['environment'] = ({ scratch }) => ({
  XCODE_XCCONFIG_FILE: join(scratch, SETTINGS_FILE),
});

export const prepareCopy: Language['prepareCopy'] = ({ project: { directory }, scratch }) => {
  const own = process.env.XCODE_XCCONFIG_FILE;
  writeFileSync(
    join(scratch, SETTINGS_FILE),
    `${own ? `#include "${own}"\n` : ''}SWIFT_TREAT_WARNINGS_AS_ERRORS = NO\n`,
  );
  const manifest = textOf(directory, MANIFEST);
  if (lenientManifest(manifest) !== manifest)
    writeFileSync(join(directory, MANIFEST), lenientManifest(manifest));
  for (const name of ['debug', 'debug.yaml', 'build.db'])
    rmSync(join(directory, '.build', name), { recursive: true, force: true });
};
