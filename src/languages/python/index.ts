import type { Language } from '../../model/language.js';
import { findProjectsBy, hasAny, orUsersCommand } from '../common/projects.js';
import { isTest, pythonMutator } from './mutator.js';
import { pythonTestWriter } from './test-writer/index.js';

const MANIFESTS = ['pyproject.toml', 'setup.py', 'setup.cfg'];

export const python: Language = {
  ...pythonMutator,
  title: 'Python',
  isTest,
  findProjects: findProjectsBy((around) => around.find((folder) => hasAny(folder, ...MANIFESTS))),
  findTestCommand: orUsersCommand(({ directory }) => ({ command: 'python3 -m pytest -x -q', directory })),
  environment: () => ({ PYTHONDONTWRITEBYTECODE: '1' }),
  readOutput: (output) => (/^no tests ran/m.test(output) ? 'no-tests' : undefined),
  breakFile: () => 'raise SystemExit(1)\n',
  copyTestWriter: pythonTestWriter,
  ci: { manifests: [], plan: () => Promise.reject(new Error('TODO')) },
};
