import type { CopyRunner } from '../../../model/harness.js';
import { foldersUpFrom } from '../../../system/paths.js';
import { hasAny } from '../../common/projects.js';
import { goEnv } from '../project/toolchain.js';

/** Flags that choose the tests, or that would not see the overlay. */
const FOREIGN_FLAG = /(?:^|\s)--?(?:test\.)?(?:run|skip|exec|overlay|cover\w*)\b/;

export const goRunner: CopyRunner = {
  name: 'go',
  detect: ({ directory, root }) =>
    [...foldersUpFrom(directory, root)].some((folder) => hasAny(folder, 'go.mod', 'go.work')) &&
    !FOREIGN_FLAG.test(goEnv().GOFLAGS ?? ''),
  open: async (task) => new (await import('./harness.js')).GoHarness(task),
};
