import { java } from '../../../src/languages/java/index.js';
import { proposed } from '../../support/languages.js';

export const fileWith = (path: string, text = '') => ({ path, text, encoding: 'utf8' as const });

/** What the operator proposes in a class with these members. */
export const proposedIn = (members: string, operator: string, imports = 'import java.util.*;') =>
  proposed(java, 'A.java', `${imports} class A { ${members} }`, operator);

export const originals = async (members: string, operator: string) =>
  (await proposedIn(members, operator)).map(({ original }) => original);

export const replacements = async (members: string, operator: string, imports?: string) =>
  (await proposedIn(members, operator, imports)).map(({ replacement }) => replacement);
