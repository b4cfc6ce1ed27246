// What a language's module in this folder exports: `census`, and if it has a peer, `subjects` and `peer`.
// `work` is a folder of the language's own, which outlives the run: what is already there need not be fetched again.

/**
 * @typedef {object} Census Lists all mutants of a real package.
 * @property {string} name
 * @property {(work: string) => Promise<string> | string} prepare Returns a folder of sources. It is made a git repository.
 * @property {(files: { path: string, text: string }[], work: string) => Promise<number[]> | number[]} [rejects]
 *   The indexes of the texts that the language's own parser rejects.
 */

/**
 * @typedef {object} Subject A real package with its tests.
 * @property {string} name
 * @property {(work: string) => Promise<Prepared> | Prepared} prepare
 *
 * @typedef {object} Prepared
 * @property {string} folder It is made a git repository, and reset to that commit before each run.
 * @property {string[]} paths The files that both tools mutate.
 * @property {Record<string, string>} [env] For both tools.
 */

/**
 * @typedef {object} Peer
 * @property {string} name With its version.
 * @property {(prepared: Prepared, work: string) => Promise<string[]> | string[]} setUp
 *   Installs the tool, writes its config, and removes what its last run left. Returns the command to time.
 * @property {(prepared: Prepared, log: string) => number} count How many mutants that run judged, given all that it printed.
 */

export {};
