export { guidedBy, nearestParse } from './agreeing';
export { agreementOf } from './agreement';
export { flatTree, hasGuess } from './carry-over';
export { type Correction, correctionFor, currentTree } from './correcting';
export { HTML_END, htmlSentence, htmlStart } from './html';
export { labelledTree, type Relabelling, relabelled } from './labelling';
export { type EditContext, reshape } from './reshape';
export { RULE_SAMPLE_SIZE, Rules } from './rules';
