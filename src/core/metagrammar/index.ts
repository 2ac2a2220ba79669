export { compileHierarchy, compileMetagrammar, underMissingColours } from './compile';
export { readOnce } from './metagrammar';
export { metagrammarOccurrences } from './occurrences';
export { type ClassPreview, previewClass } from './preview';
export { isMetagrammar } from './read';
