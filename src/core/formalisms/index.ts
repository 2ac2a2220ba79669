export { type CfgRule, type RuleSymbol, rewritten, ruleKey, showProduction, writeStatement } from './cfg';
export type * from './debugging';
export { type Dependency, dependenciesOf } from './dependencies';
export type { Decision, Discriminant, Question } from './discriminants';
export type * from './grammar';
export { induceGrammar } from './induced';
export { DEFAULT_CUTOFF, type RuleModel, ruleCountsOf, shareCovered } from './model';
export { bestOf, replayed } from './parse-set';
export type { Generative, Part } from './parts';
export { bestTree } from './pivot';
export { writeRcg } from './rcg';
export { formalismOf, readGrammar } from './registry';
export { isXml, mostLinesMatch } from './sniff';
export {
  type ClassPreview,
  compileToXml,
  includedBy,
  includesOf,
  lexiconKindOf,
  lexiconsAmong,
  metagrammarOccurrences,
  previewClass,
  writeParsesAsGrammar,
  writeParsesXml,
} from './tag';
export { SentenceStream, sentencesFor, tokensFor } from './tokens';
export type * from './trees';
export { writeDerivation, writeDerived } from './write';
