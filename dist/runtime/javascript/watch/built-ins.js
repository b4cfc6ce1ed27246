"use strict";
var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
Object.defineProperty(exports, "__esModule", { value: true });
exports.BuiltIns = void 0;
const node_module_1 = __importStar(require("node:module"));
const descriptors_js_1 = require("../descriptors.js");
const intercept_js_1 = require("../intercept.js");
const UNWATCHED = /^(node:)?(process|test|console)$/;
class BuiltIns {
    isWatching = false;
    before = new Map();
    install() {
        const load = node_module_1.default._load.bind(node_module_1.default);
        (0, intercept_js_1.intercept)(node_module_1.default, '_load', ([name]) => {
            if (!this.isWatching || typeof name !== 'string' || !(0, node_module_1.isBuiltin)(name) || UNWATCHED.test(name))
                return;
            const exports = load(name);
            if (!this.before.has(exports))
                this.before.set(exports, (0, descriptors_js_1.describe)(exports));
        });
    }
    get haveChanged() {
        const isStub = (before) => (key) => before.get(key)?.value !== undefined;
        return [...this.before].some(([owner, before]) => (0, descriptors_js_1.changedKeys)(before, (0, descriptors_js_1.describe)(owner)).some(isStub(before)));
    }
}
exports.BuiltIns = BuiltIns;
