import type { Project, TestCommand } from '../../../model/runner.js';
import { quoteForShell } from '../../../system/shell.js';
import { hasAny, textOf } from '../../common/projects.js';

export const MAKEFILES = ['GNUmakefile', 'makefile', 'Makefile'];
const TEST_GOALS = ['test', 'check', 'tests'];

interface Rule {
  goals: string[];
  prerequisites: string;
  recipe: string;
}

/** With the files that it includes by name. */
function makefileOf(directory: string): string {
  const text = MAKEFILES.map((name) => textOf(directory, name)).find(Boolean) ?? '';
  return text
    .replace(/^-?include[ \t]+([\w./-]+)[ \t]*$/gm, (_, name: string) => textOf(directory, name))
    .replace(/\\\r?\n/g, ' ');
}

const rulesOf = (makefile: string): Rule[] =>
  [...makefile.matchAll(/^([^\s#:=][^#:=\n]*)::?(?![:=])([^\n]*)((?:\n\t.*)*)/gm)].map(
    ([, goals = '', rest = '', recipe = '']) => ({
      goals: goals.trim().split(/\s+/),
      prerequisites: rest.replace(/[#;].*/, '').trim(),
      recipe: rest + recipe,
    }),
  );

export function testGoalOf(directory: string): string | undefined {
  const makefile = makefileOf(directory);
  // Its `test` builds nothing.
  if (makefile.startsWith('# CMAKE generated file')) return undefined;
  if (hasAny(directory, 'package.json') && !buildsC(directory)) return undefined;
  const rules = rulesOf(makefile);
  return TEST_GOALS.find((goal) => rules.some(({ goals }) => goals.includes(goal)));
}

/** Whether the Makefile builds C or C++, and is not just another language's list of tasks. */
export const buildsC = (directory: string): boolean =>
  /\$[({](?:CC|CXX|COMPILE\.c\w*|LINK\.\w+)[)}]|^\s*(?:CC|CXX|CFLAGS|CXXFLAGS|CPPFLAGS)\s*[:+?]?=|(?:^|[\s@])(?:cc|gcc|g\+\+|c\+\+|clang(?:\+\+)?)\s|\.(?:c|cc|cpp|cxx|o)\b/m.test(
    makefileOf(directory).replace(/^\s*#.*/gm, ''),
  );

export function makeCommandOf({ directory }: Project): TestCommand | undefined {
  const goal = testGoalOf(directory);
  if (goal === undefined) return undefined;
  const rules = rulesOf(makefileOf(directory));
  const own = rules.filter(({ goals }) => goals.includes(goal));
  const first = rules.flatMap(({ goals }) => goals).find((each) => !/^\.|%/.test(each));
  const builds = own.some(
    ({ prerequisites, recipe }) =>
      prerequisites !== '' || /\$[({](?:CC|CXX)\b|\b(?:cc|gcc|clang)\b|\+\+ /.test(recipe),
  );
  // A goal that builds nothing expects a plain `make` before it.
  const needsBuild =
    !builds && first !== undefined && !/^(?:help|clean|install|run|test|tests|check)$/.test(first);
  return { command: `${needsBuild ? 'make && ' : ''}make ${quoteForShell(goal)}`, directory };
}
