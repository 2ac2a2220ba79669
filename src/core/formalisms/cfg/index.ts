export { bnf } from './bnf';
export {
  type Cfg,
  type CfgRule,
  type Production,
  type RuleSymbol,
  showProduction,
  type WrittenCfg,
} from './cfg';
export { checkAndConvert, interpreterOf, withWrittenRules } from './convert';
export { NLTK_NOTATION, nltkCfg } from './nltk';
export { type ReadCategory, readNltk } from './nltk-lines';
export { rewriteGrammar, ruleKey, writeStatement } from './write';
