import type { SourceFile, Span } from '../../../model/source.js';
import { frameworkOf, isComponent, type Framework } from './dialect.js';
import { readTopLevel, type ScriptElement } from './markup.js';

export interface ScriptBlock extends ScriptElement {
  /** The extension that its code would have as a file. */
  extension: string;
  /** Whether it runs when the file is loaded, and not once for each instance. */
  runsOnLoad: boolean;
}

export interface Component {
  blocks: ScriptBlock[];
  /** The HTML comments among the blocks. */
  comments: Span[];
}

const EXTENSIONS = new Map([
  ['js', 'js'],
  ['javascript', 'js'],
  ['ecmascript', 'js'],
  ['module', 'js'],
  ['babel', 'js'],
  ['jsx', 'jsx'],
  ['ts', 'ts'],
  ['typescript', 'ts'],
  ['tsx', 'tsx'],
]);

/** The code of a Vue or Svelte file. Undefined for any other. */
export function readComponent({ path, text }: SourceFile): Component | undefined {
  const framework = frameworkOf(path);
  if (!framework || !isComponent(path)) return undefined;
  const { scripts, comments } = readTopLevel(text, framework);
  return { blocks: scripts.flatMap((script) => asBlock(script, framework) ?? []), comments };
}

function asBlock(script: ScriptElement, framework: Framework): ScriptBlock | undefined {
  const { attributes } = script.tag;
  const named = (attribute: string): string | undefined =>
    EXTENSIONS.get((attributes.get(attribute) || 'js').toLowerCase().replace(/^(?:text|application)\//, ''));
  const [lang, type] = [named('lang'), named('type')];
  // Vue takes the code from the other file, and drops what stands here.
  if (!lang || !type || (framework === 'vue' && attributes.has('src'))) return undefined;
  const runsOnLoad =
    framework === 'vue'
      ? !attributes.has('setup')
      : attributes.has('module') || attributes.get('context') === 'module';
  return { ...script, extension: lang === 'js' ? type : lang, runsOnLoad };
}

/** The text with spaces for all but the blocks, so that their code keeps its offsets and lines. */
export function blankAround(text: string, blocks: readonly ScriptBlock[]): string {
  const blank = (start: number, end?: number): string => text.slice(start, end).replace(/[^\r\n]/g, ' ');
  let kept = '';
  for (const { content } of blocks)
    kept += blank(kept.length, content.start) + text.slice(content.start, content.end);
  return kept + blank(kept.length);
}
