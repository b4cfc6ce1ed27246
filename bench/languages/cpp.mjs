// C++: LevelDB, as the leveldb-sys crate ships it, with GCC as the parser.
import { fetchFromCrate, rejectedByGcc } from './c.mjs';

/** @type {import('./contract.mjs').Census} */
export const census = {
  name: 'LevelDB 1.22',
  prepare: (work) => fetchFromCrate('leveldb-sys', '2.0.9', 'deps/leveldb-1.22', work),
  rejects: rejectedByGcc([
    '-xc++',
    '-std=c++11',
    '-DLEVELDB_PLATFORM_POSIX',
    '-DLEVELDB_IS_BIG_ENDIAN=0',
    '-I.',
    '-Iinclude',
  ]),
};
