export { type ClassLink, type ClassNeighbours, classGraphOf } from './class-graph';
export { compileHierarchy, compileMetagrammar, foldColourWarnings } from './compile';
export { readMetagrammarCached } from './metagrammar';
export { metagrammarOccurrences } from './occurrences';
export { type ClassPreview, classNameAt, previewClass } from './preview';
export { isMetagrammar } from './read';
