"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.modulesOf = exports.VITEST_ITSELF = void 0;
const intercept_js_1 = require("../intercept.js");
exports.VITEST_ITSELF = /^@?vitest(\/|$)|\/(vitest|vite-node)\/dist\/|\/@vitest\/|vitest-virtual-\w+\/dist/;
function forgetAll(nodes) {
    for (const [id, node] of nodes) {
        if (!node.promise || exports.VITEST_ITSELF.test(id))
            continue;
        Object.assign(node, { promise: undefined, exports: undefined, evaluated: false });
        node.importers?.clear();
        node.imports?.clear();
    }
}
const withModuleRunner = (runner) => ({
    steadyCalls: ['resolve', 'fetch', 'resolveSnapshotPath'],
    import: (path) => runner.import(path),
    forget: () => (runner.mocker.reset(), forgetAll(runner.evaluatedModules.idToModuleMap)),
    onEvaluate: (listener) => (0, intercept_js_1.intercept)(runner.evaluator, 'runInlinedModule', ([, , node]) => listener(node.id)),
    aroundExternal(wrap) {
        const load = runner.evaluator.runExternalModule.bind(runner.evaluator);
        runner.evaluator.runExternalModule = (id) => wrap(id, () => load(id));
    },
});
const withViteNode = (executor) => ({
    steadyCalls: ['resolveId', 'fetch', 'resolveSnapshotPath'],
    import: (path) => executor.executeId(path),
    forget: () => (executor.mocker.reset(), forgetAll(executor.moduleCache)),
    onEvaluate: (listener) => (0, intercept_js_1.intercept)(executor, 'runModule', ([context]) => listener(context.__filename)),
    aroundExternal(wrap) {
        const load = executor.importExternalModule.bind(executor);
        executor.importExternalModule = (id) => wrap(id, () => load(id));
    },
});
const modulesOf = ({ moduleRunner, __vitest_executor }) => moduleRunner ? withModuleRunner(moduleRunner) : withViteNode(__vitest_executor);
exports.modulesOf = modulesOf;
