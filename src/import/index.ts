export { matchFiles } from './match-files.js';
export { plainSource } from './plain-source.js';
export { readResults } from './read-results.js';
export { RepositoryFiles } from './repository-files.js';
export { reviewAgainst } from './review.js';
export { languageOf } from './source/mask.js';
export { toCandidates } from './to-candidates.js';
