"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.OPAQUE_DISTANCE = exports.STARTS_CODE = void 0;
exports.STARTS_CODE = /["'/](?:node:)?(?:child_process|worker_threads|cluster|execa|tinyexec|nano-spawn|cross-spawn|zx|shelljs|piscina|tinypool|jiti)["'/]/;
exports.OPAQUE_DISTANCE = 1_000;
