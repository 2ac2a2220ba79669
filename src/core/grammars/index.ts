export { checkDirectives, checkGrammar, type GrammarCheck } from './checking';
export { type ClassView, classAt, classesAround, frameTypesAround, nameOfClassAt } from './classes';
export { compileHierarchyToXml, compileToXml } from './compile-to-xml';
export { examplesOf } from './examples';
export {
  type ClassFilter,
  dividingClasses,
  familyGallery,
  filterByClasses,
  GALLERY_ORDERS,
  type Gallery,
  type GalleryTree,
  titleOf,
} from './gallery';
export { additionsOf, includedBy, includesOf, lexiconFilesIn, lexiconKindOf, lexiconsAmong } from './lexicons';
export type { Preview, PreviewRequest } from './preview';
export { formalismOf, readGrammar } from './registry';
export * from './sources';
