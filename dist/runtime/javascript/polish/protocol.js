"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.POLISH_FILES = void 0;
exports.POLISH_FILES = { request: 'request.json', answer: 'answer.json' };
