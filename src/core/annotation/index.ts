export { guidedBy, nearestParse } from './agreeing';
export { agreementOf } from './agreement';
export { flatTree, hasGuess } from './carry-over';
export { HTML_END, htmlSentence, htmlStart } from './html';
export { labelledTree, type Relabelling, relabelled } from './labelling';
