export const VITEST_FOLDER = 'MUTAGATE_VITEST';
export const workerRole = (project, path) => `${project ?? ''}:${path}`;
