export type * from './grammar';
export { bestTree } from './pivot';
export { writeRcg } from './rcg';
export { formalismOf, readGrammar } from './registry';
export { tokensFor } from './tokens';
