import { accessSync, constants } from 'node:fs';
import { join } from 'node:path';
import type { Copy } from '../../../model/harness.js';
import type { Project, TestCommand } from '../../../model/runner.js';
import { hasAny } from '../../common/projects.js';

/** Which tests to run. Classes have their full names. */
export interface Selection {
  /** The folders of the modules whose code is in question, from the build's own. */
  modules: readonly string[];
  only?: readonly string[];
  leftOut: readonly string[];
}

/** Maven or Gradle. */
export interface BuildTool {
  name: string;
  detect: (project: Project) => boolean;
  /** Where it puts a module's classes, unless it is told otherwise. */
  classesFolder: string;
  allTests(project: Project): TestCommand;
  someTests(copy: Pick<Copy, 'project' | 'scratch'>, selection: Selection): TestCommand;
  /** Puts jars, each named `group:artifact:version:classifier`, into a folder that exists. */
  fetchJars(project: Project, jars: readonly string[], folder: string): TestCommand;
}

/** The project's wrapper, if it has one. */
export function launcherOf(directory: string, wrapper: string, onWindows: string, plain: string): string {
  if (process.platform === 'win32') return hasAny(directory, onWindows) ? `.\\${onWindows}` : plain;
  if (!hasAny(directory, wrapper)) return plain;
  try {
    accessSync(join(directory, wrapper), constants.X_OK);
    return `./${wrapper}`;
  } catch {
    // A wrapper that was committed on Windows is not executable.
    return `sh ${wrapper}`;
  }
}

export const asFilePath = (className: string): string => className.replaceAll('.', '/');
