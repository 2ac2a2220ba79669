export { bnf } from './bnf';
export { nltkCfg } from './nltk';
