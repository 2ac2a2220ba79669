export { nearestParse, optionsGuidedBy } from './agreeing';
export { agreementOf } from './agreement';
export { type Correction, correctionFor, currentTree } from './correcting';
export { HTML_END, htmlSentence, htmlStart } from './html';
export { type EditContext, reshape } from './reshape';
export { RULE_SAMPLE_SIZE, Rules } from './rules';
