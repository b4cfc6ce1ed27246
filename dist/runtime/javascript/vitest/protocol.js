"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.workerRole = exports.VITEST_FOLDER = void 0;
exports.VITEST_FOLDER = 'MUTAGATE_VITEST';
const workerRole = (project, path) => `${project ?? ''}:${path}`;
exports.workerRole = workerRole;
