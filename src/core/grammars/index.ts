export { type ClassView, checkDirectives, checkGrammar, classAt, type GrammarCheck } from './checking';
export { compileHierarchyToXml, compileToXml } from './compile-to-xml';
export { examplesOf } from './examples';
export { additionsOf, includedBy, includesOf, lexiconFilesIn, lexiconKindOf, lexiconsAmong } from './lexicons';
export type { Preview, PreviewRequest } from './preview';
export { formalismOf, readGrammar } from './registry';
export * from './sources';
