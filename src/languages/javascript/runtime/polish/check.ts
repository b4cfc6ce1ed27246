import { resolve } from 'node:path';
import type * as TypeScript from 'typescript';
import {
  complaintsIn,
  createProgram,
  loadCompiler,
  nearestConfig,
  type Complaint,
} from '../types/compiler.js';
import type { FileToPolish } from './protocol.js';

/** The project's own tests would get these too: its config does not know the framework's types. */
const UNKNOWN_FRAMEWORK =
  /^TS(2580|2582|2591|2593|2708|2304): .*'(it|test|expect|jest|vi|require|Buffer|assert)'/;

let lastProgram: TypeScript.Program | undefined;

/** What the project's compiler says of the statements that hold new tests, by file. One program serves each config. */
export function checkTests(files: readonly FileToPolish[]): Map<string, Complaint[]> {
  const complaints = new Map<string, Complaint[]>();
  const typed = files.filter(({ path }) => /\.[cm]?tsx?$/.test(path));
  const ts = typed[0] && loadCompiler(typed[0].model);
  if (!ts) return complaints;
  const configs = typed.map(({ model }) => nearestConfig(ts, model));
  for (const config of new Map(configs.map((each) => [each?.options.configFilePath, each])).values()) {
    if (!config) continue;
    const own = typed.filter(
      (_, at) => configs[at]?.options.configFilePath === config.options.configFilePath,
    );
    const texts = new Map(own.map(({ path, text }) => [resolve(path), text]));
    const program = (lastProgram = createProgram(ts, config, texts, { oldProgram: lastProgram }));
    program.getTypeChecker();
    for (const { path, tests } of own.filter((file) => file.tests.length > 0)) {
      const found = complaintsIn(
        ts,
        program,
        resolve(path),
        tests.map(({ span }) => span.start + 2),
      );
      complaints.set(
        path,
        found.filter(({ message }) => !UNKNOWN_FRAMEWORK.test(message)),
      );
    }
  }
  return complaints;
}
