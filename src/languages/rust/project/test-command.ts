import type { Project, TestCommand } from '../../../model/runner.js';
import { hasAny } from '../../common/projects.js';
import { cratesOf, hasDefaultMembers, hasTests, MANIFEST, metadataOf } from './metadata.js';

export const testCommandOf = (directory: string): string =>
  cratesOf(directory).length > 1 && !hasDefaultMembers(directory) ? 'cargo test --workspace' : 'cargo test';

export function findTestCommand({ directory }: Project): TestCommand | undefined {
  if (!hasAny(directory, MANIFEST)) return undefined;
  if (metadataOf(directory) && !cratesOf(directory).some(hasTests)) return undefined;
  const command = testCommandOf(directory);
  return { build: `${command} --no-run`, command, directory };
}
