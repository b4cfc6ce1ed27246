import type { SourceFile } from './source.js';
export interface Claimant {
    /** The name that a report gives the file's language, if the path may be in this one. */
    dialectOf(path: string): string | undefined;
    /** Where languages share an extension: whether the text is in this one. */
    claims?(file: SourceFile): boolean;
}
/** The language that claims the file; else the first that takes any file with such a path. */
export declare function languageOf<Each extends Claimant>(file: SourceFile, languages: readonly Each[]): Each | undefined;
