// Node never evaluates a URL twice, so each replay imports the project's modules under a query of its own.
import { absolutePath, isProjectFile } from '../project-paths.js';

export const EDITION = 'mutagate-run';
const EDITION_IN_URL = new RegExp(`[?&](${EDITION}=\\d+)`);

interface Resolved {
  url: string;
}
type Context = { parentURL?: string };
type Next<Result> = (specifier: string, context: Context) => Result;

let root = '';
/** Resolving is most of what the hooks cost, and its result is the same in every edition. */
const resolved = new Map<string, Resolved>();

export function initialize(data: { root: string }): void {
  root = data.root;
}

function inEdition(result: Resolved, edition: string): Resolved {
  const { url } = result;
  const stays = !url.startsWith('file:') || EDITION_IN_URL.test(url);
  if (stays || !isProjectFile(root, absolutePath(url) ?? ''))
    return { ...result, shortCircuit: true } as Resolved;
  const edited = url.replace(/^[^#]*/, (start) => `${start}${start.includes('?') ? '&' : '?'}${edition}`);
  return { ...result, url: edited, shortCircuit: true } as Resolved;
}

/** Serves as a hook in this thread, where `next` returns at once, and in Node's thread for hooks. */
export function resolve(
  specifier: string,
  context: Context,
  next: Next<Resolved | Promise<Resolved>>,
): Resolved | Promise<Resolved> {
  const { parentURL = '' } = context;
  const edition = EDITION_IN_URL.exec(parentURL)?.[1];
  if (edition === undefined) return next(specifier, context);
  const key = `${parentURL.replace(EDITION_IN_URL, '')}\n${specifier}`;
  const finish = (result: Resolved): Resolved => {
    if (!EDITION_IN_URL.test(result.url)) resolved.set(key, result);
    return inEdition(result, edition);
  };
  const result = resolved.get(key) ?? next(specifier, context);
  return 'then' in result ? result.then(finish) : finish(result);
}
