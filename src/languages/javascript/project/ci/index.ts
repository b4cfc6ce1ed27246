import { join } from 'node:path';
import type { Project } from '../../../../model/runner.js';
import { code } from '../../../../model/words.js';
import {
  asGlob,
  asPath,
  type CiPlan,
  type CiPlanner,
  type WorkflowStep,
} from '../../../../model/workflow.js';
import { fromRoot } from '../../../../system/paths.js';
import { findTestCommand } from '../test-command.js';
import { Workspace } from '../workspaces.js';
import { testsNeedBuild, unbuiltPackages } from './build-first.js';
import { Checkout } from './checkout.js';
import { findInstallation, type Installation } from './installation.js';
import { planManager, type ManagerPlan } from './managers.js';
import { findNodeVersionFile } from './node-version.js';

export const javascriptCi: CiPlanner = { manifests: ['package.json'], plan };

async function plan({ root, directory }: Project, files: ReadonlySet<string>): Promise<CiPlan> {
  const checkout = new Checkout(root, files);
  const folder = fromRoot(root, directory) || '.';
  const installation = await findInstallation(checkout, folder);
  const manager = planManager(installation, checkout);
  const versionFile = findNodeVersionFile(checkout, folder);
  const workspace = await Workspace.read(join(root, installation.folder));

  const runIn = (where: string, run: string): WorkflowStep => ({
    run,
    'working-directory': where === '.' ? undefined : asPath(where),
  });
  const build = `${installation.manager} run build`;
  const buildSteps = (): WorkflowStep[] => {
    const unbuilt = unbuiltPackages(checkout, workspace);
    if (unbuilt.length === 0) return testsNeedBuild(checkout, directory) ? [runIn(folder, build)] : [];
    const all = checkout.manifest(installation.folder).scripts?.build ? build : manager.buildAll;
    return all
      ? [runIn(installation.folder, all)]
      : unbuilt.map((each) => runIn(fromRoot(root, each), build));
  };
  const tested = folder === installation.folder ? [directory, ...workspace.packages] : [directory];
  return {
    summary: `${manager.title}, and ${versionFile ? `Node from ${code(versionFile)}` : "Node's latest LTS"}`,
    steps: [
      ...manager.steps,
      setUpNode(checkout, versionFile, installation, manager),
      runIn(installation.folder, manager.install),
      ...buildSteps(),
    ],
    reads: [installation.lockfile, installation.pin?.file, versionFile].filter((path) => path !== undefined),
    hasTests: tested.some((each) => findTestCommand({ root, directory: each })),
    advice: adviceOn(installation, manager),
  };
}

function setUpNode(
  checkout: Checkout,
  versionFile: string | undefined,
  { folder, lockfile }: Installation,
  manager: ManagerPlan,
): WorkflowStep {
  const cache = lockfile && manager.cache;
  const { packageManager, devEngines } = checkout.manifest('.');
  const cachesUnasked = JSON.stringify([packageManager, devEngines?.packageManager]).includes('"npm');
  return {
    uses: 'actions/setup-node@v7',
    with: {
      ...(versionFile ? { 'node-version-file': asPath(versionFile) } : { 'node-version': 'lts/*' }),
      cache,
      'cache-dependency-path': cache && folder !== '.' ? asGlob(lockfile) : undefined,
      // The step would fail on the lockfile that it then looks for.
      'package-manager-cache': !cache && cachesUnasked ? false : undefined,
    },
  };
}

function adviceOn(
  { lockfile, rivals, manager }: Installation,
  { title, guessedVersion }: ManagerPlan,
): string[] {
  return [
    lockfile === undefined &&
      `Git has no lockfile for ${title}, so each run installs the newest versions, with no cache. Commit one, and run \`mutagate init --force\`.`,
    rivals.length > 0 &&
      `The workflow uses ${title}, though there is also ${rivals.map(code).join(' and ')}. \`packageManager\` in package.json settles which counts.`,
    guessedVersion !== undefined &&
      `${manager} ${guessedVersion} is a guess. \`packageManager\` in package.json settles the version.`,
  ].filter((sentence) => sentence !== false);
}
