export type * from './debugging';
export type * from './grammar';
export { induceGrammar } from './induced';
export { bestTree } from './pivot';
export { writeRcg } from './rcg';
export { formalismOf, readGrammar } from './registry';
export { lexiconKindOf, lexiconsAmong } from './tag';
export { sentencesFor, tokensFor } from './tokens';
export { writeDerivation, writeDerived } from './write';
