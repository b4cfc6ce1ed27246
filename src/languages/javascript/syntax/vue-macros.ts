import type { Node } from '@babel/types';
import { calleeName } from './nodes.js';

/** The last two are those of Nuxt and Vue Router. */
const HOISTING_MACRO = /^(?:withDefaults|define(?:Props|Emits|Model|Options|Slots|PageMeta|Page))$/;

/** Whether it calls a macro whose arguments the compiler reads, or moves out of the script. */
export const isHoistingMacro = (node: Node): boolean => HOISTING_MACRO.test(calleeName(node) ?? '');

export const isMacro = (node: Node): boolean => isHoistingMacro(node) || calleeName(node) === 'defineExpose';
