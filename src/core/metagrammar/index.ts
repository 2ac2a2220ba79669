export { type ClassLink, type ClassNeighbours, classGraphOf } from './class-graph';
export { compileHierarchy, compileMetagrammar, underMissingColours } from './compile';
export { readOnce } from './metagrammar';
export { metagrammarOccurrences } from './occurrences';
export { type ClassPreview, classNameAt, previewClass } from './preview';
export { isMetagrammar } from './read';
