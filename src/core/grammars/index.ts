export { compileToXml } from './compile-to-xml';
export { includedBy, includesOf, lexiconKindOf, lexiconsAmong } from './lexicons';
export { formalismOf, readGrammar } from './registry';
