import type { Instrumenter } from '../../../model/runner.js';
import type { SourceFile } from '../../../model/source.js';
import { LOADED } from '../runtime/switchboard.js';
import { instrument } from './instrument.js';

/** The file also says when it has loaded, which holds through any loader, thread or build. */
export const instrumentAndAnnounce: Instrumenter = (file, switches) => {
  const instrumented = instrument(file, switches);
  if (/\.(vue|svelte)$/.test(file.path)) return instrumented;
  const announcement = `\n;typeof ${LOADED} === 'function' && ${LOADED}(${JSON.stringify(file.path)});\n`;
  return { ...instrumented, text: instrumented.text + announcement };
};

/** Switches don't pass a type check. */
export const forCompiler = ({ path, text }: SourceFile): string =>
  /\.[cm]?[jt]sx?$/.test(path) ? text.replace(/^(#!.*\n)?/, '$&// @ts-nocheck\n') : text;
