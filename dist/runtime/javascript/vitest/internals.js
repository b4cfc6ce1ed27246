import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { VITEST_FOLDER } from './protocol.js';
export const workerState = () => Reflect.get(globalThis, '__vitest_worker__');
export async function loadVitestApi() {
    const folder = process.env[VITEST_FOLDER] ?? '';
    const load = (path) => import(pathToFileURL(path).href);
    const index = await load(join(folder, 'dist', 'index.js'));
    const { startTests } = await load(createRequire(join(folder, 'package.json')).resolve('@vitest/runner'));
    const TestRunner = index.TestRunner ?? (await load(join(folder, 'dist', 'runners.js'))).VitestTestRunner;
    return { vi: index.vi, TestRunner, startTests };
}
