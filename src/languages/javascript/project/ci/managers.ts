import { asPath, asText, type WorkflowStep } from '../../../../model/workflow.js';
import { upFrom, type Checkout } from './checkout.js';
import type { Installation, ManagerName } from './installation.js';

/** How a workflow uses one package manager. */
export interface ManagerPlan {
  title: string;
  /** These come before setup-node, which asks the manager where its cache is. */
  steps: WorkflowStep[];
  /** What setup-node calls the manager, if it can cache for it. */
  cache?: string;
  install: string;
  /** Builds a workspace's packages, each after those that it uses. Not every manager keeps that order. */
  buildAll?: string;
  /** The version that was inferred from the lockfile's format. */
  guessedVersion?: string;
}

type Planner = (installation: Installation, checkout: Checkout) => ManagerPlan;

const npm: Planner = ({ lockfile }) => ({
  title: 'npm',
  steps: [],
  cache: 'npm',
  install: lockfile ? 'npm ci' : 'npm install',
});

/** pnpm 9 and later write one format. */
const PNPM_BY_FORMAT: Record<string, string> = { '5.3': '6', '5.4': '7', '6.0': '8', '6.1': '8' };
const USUAL_PNPM = '10';

const pnpm: Planner = ({ lockfile, pin, range }, checkout) => {
  const [, format = ''] = /^lockfileVersion: ['"]?([\d.]+)/m.exec(checkout.read(lockfile)) ?? [];
  const version = range ?? PNPM_BY_FORMAT[format] ?? USUAL_PNPM;
  // The action refuses a `version` that differs from the field in the manifest that it reads.
  const manifest = pin?.file ?? lockfile?.replace(/pnpm-lock\.yaml$/, 'package.json') ?? 'package.json';
  const inputs = {
    version: pin ? undefined : asText(String(version)),
    package_json_file: manifest === 'package.json' ? undefined : asPath(manifest),
  };
  return {
    title: 'pnpm',
    steps: [{ uses: 'pnpm/action-setup@v6', with: inputs }],
    cache: 'pnpm',
    install: lockfile ? 'pnpm install --frozen-lockfile' : 'pnpm install',
    buildAll: 'pnpm --recursive run build',
    guessedVersion: (pin ?? range) ? undefined : version,
  };
};

const YARN_BY_FORMAT: Record<string, string> = { '4': '2', '5': '3', '6': '3' };
const USUAL_BERRY = '4';

const yarn: Planner = ({ folder, lockfile, pin }, checkout) => {
  const settings = upFrom(folder).flatMap((each) => checkout.find(each, '.yarnrc.yml') ?? []);
  const [, format] = /^__metadata:\s+version: (\d+)/m.exec(checkout.read(lockfile)) ?? [];
  const isBerry = pin ? !pin.version.startsWith('1.') : lockfile ? format !== undefined : settings.length > 0;
  // The runner's own Yarn 1 hands over to a release that is checked in; any other comes from Corepack.
  const isCheckedIn = settings.some((path) => /^yarnPath:/m.test(checkout.read(path)));
  const guessedVersion =
    isBerry && !pin && !isCheckedIn ? (YARN_BY_FORMAT[format ?? ''] ?? USUAL_BERRY) : undefined;
  const commands = [
    ...(guessedVersion || (pin && !isCheckedIn) ? ['corepack enable'] : []),
    ...(guessedVersion ? [`corepack install --global yarn@${guessedVersion}`] : []),
  ];
  const [frozen, free] = isBerry ? [' --immutable', ' --no-immutable'] : [' --frozen-lockfile', ''];
  return {
    title: isBerry ? 'Yarn Berry' : 'Yarn 1',
    steps: commands.map((run) => ({ run })),
    cache: 'yarn',
    install: `yarn install${lockfile ? frozen : free}`,
    guessedVersion,
  };
};

const BUN_CACHE: WorkflowStep = {
  uses: 'actions/cache@v5',
  with: { path: '~/.bun/install/cache', key: "bun-${{ runner.os }}-${{ hashFiles('**/bun.lock*') }}" },
};

const bun: Planner = ({ folder, lockfile, pin, range }, checkout) => {
  const versionFile = upFrom(folder)
    .flatMap((each) => [checkout.find(each, '.bun-version'), checkout.find(each, '.tool-versions')])
    .find((path) => path?.endsWith('.bun-version') || /^bun\s/m.test(checkout.read(path)));
  const file = pin?.file ?? versionFile;
  const inputs = file
    ? { 'bun-version-file': asPath(file) }
    : { 'bun-version': range && asText(String(range)) };
  return {
    title: 'Bun',
    steps: [{ uses: 'oven-sh/setup-bun@v2', with: inputs }, ...(lockfile ? [BUN_CACHE] : [])],
    install: lockfile ? 'bun install --frozen-lockfile' : 'bun install',
    buildAll: "bun run --filter '*' build",
  };
};

const PLANNERS: Record<ManagerName, Planner> = { npm, pnpm, yarn, bun };

export const planManager: Planner = (installation, checkout) =>
  PLANNERS[installation.manager](installation, checkout);
