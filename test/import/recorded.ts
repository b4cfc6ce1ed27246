import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { PROJECT_ROOT, Repository } from '../support/repository.js';

export function filesIn(...folder: string[]) {
  const cwd = join(PROJECT_ROOT, 'test', 'import', ...folder);
  return Object.fromEntries(
    globSync('**', { cwd }).map((path) => [path, readFileSync(join(cwd, path), 'utf8')]),
  );
}

/** The project as a change that is not yet committed, with what the tool left in it. */
export function projectAfter(tool: string, project: string, base = {}) {
  const results = filesIn('recorded', tool);
  return Repository.create({ '.gitignore': Object.keys(results).join('\n'), ...base })
    .write(filesIn('projects', project))
    .write(results);
}
