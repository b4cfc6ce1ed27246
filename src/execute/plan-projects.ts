import type { Change } from '../model/change.js';
import { languageOf } from '../model/language-of.js';
import type { Language } from '../model/language.js';
import type { Project } from '../model/runner.js';
import type { SourceFile } from '../model/source.js';

export interface ProjectPlan {
  language: Language;
  project: Project;
  /** The changed files that its tests may cover, each with the project's place among those for that file. */
  sources: Map<SourceFile, number>;
}

export const isFirstForAny = ({ sources }: ProjectPlan): boolean => [...sources.values()].includes(0);

/** The projects whose tests may cover the files, each once. A file's own project comes before those that use it. */
export async function planProjects(
  files: Change['files'],
  start: Project,
  languages: readonly Language[],
): Promise<ProjectPlan[]> {
  const plans = new Map<string, ProjectPlan>();
  for (const [at, language] of languages.entries()) {
    const own = files.filter((file) => languageOf(file, languages) === language);
    const found =
      own.length > 0
        ? await language.findProjects(
            own.map(({ path }) => path),
            start,
          )
        : [];
    own.forEach((file, index) =>
      found[index]?.forEach((project, rank) => {
        const key = JSON.stringify([at, project.directory, project.part]);
        const plan = plans.get(key) ?? { language, project, sources: new Map() };
        plans.set(key, plan);
        plan.sources.set(file, rank);
      }),
    );
  }
  const lastRank = ({ sources }: ProjectPlan): number => Math.max(...sources.values());
  return [...plans.values()].sort((a, b) => lastRank(a) - lastRank(b));
}
