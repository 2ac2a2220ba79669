export { bnf } from './bnf';
export { type Cfg, type CfgSymbol, type Production, showProduction } from './cfg';
export { checkedRcg, interpreterOf } from './convert';
export { NLTK_NOTATION, nltkCfg } from './nltk';
export { type ReadCategory, readNltk } from './nltk-lines';
