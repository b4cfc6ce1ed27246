export default class HandOverRunner {
    projectConfig;
    config;
    traces;
    constructor(projectConfig) {
        this.projectConfig = projectConfig;
        this.config = { ...projectConfig, setupFiles: [], passWithNoTests: true };
    }
    __setTraces(traces) {
        this.traces = traces;
    }
    async onBeforeCollect() {
        const worker = (await (this.moduleRunner?.evaluator.runExternalModule(WORKER_URL) ??
            this.__vitest_executor?.importExternalModule(WORKER_URL)));
        await worker.serveVitest(this);
    }
    importFile() { }
}
