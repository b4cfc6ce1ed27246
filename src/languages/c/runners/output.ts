import { COMPILER_FAILED } from '../project/compilers.js';

const TESTS_RAN = /^\d+% tests passed, \d+ tests? failed out of/m;
/** For a compiler that no stand-in has started. Test frameworks print `file:line: error:` too, so that is not enough. */
const BUILD_FAILED =
  /^g?make(?:\[\d+\])?: \*\*\* \[[^\]]*\.(?:o|lo|obj)\] Error|^FAILED: (?:\[code=\d+\] )?\S+\.(?:o|obj)\b|^collect2: error: ld returned|^clang(?:\+\+|-\d+)?: error: linker command failed|^\S.*\(\d+(?:,\d+)?\) ?: (?:fatal )?error C\d{4}:|: (?:fatal )?error LNK\d{4}:/m;

export function readOutput(output: string): 'no-tests' | 'build-error' | undefined {
  if (TESTS_RAN.test(output)) return undefined;
  if (output.includes(COMPILER_FAILED) || BUILD_FAILED.test(output)) return 'build-error';
  return /^No tests (?:were found!!!|defined\.)/m.test(output) ? 'no-tests' : undefined;
}
