import { spawnSync } from 'node:child_process';

const has = (python: string) => spawnSync(python, ['-c', 'import scipy']).status === 0;

/** Debian's packages serve only its own interpreter. */
export const PYTHON = ['python3', '/usr/bin/python3'].find(has) ?? 'python3';

/** Uniform between 0 and 1, from a hash of a counter. */
export function seededRandom(seed: number) {
  return () => {
    let bits = (seed = (seed + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (((bits ^ (bits >>> 16)) >>> 0) + 0.5) / 2 ** 32;
  };
}
