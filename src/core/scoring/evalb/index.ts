export { applyParameterFile, defaultParameters, leadingInteger, settingsOf } from './parameters';
export { runEvalb } from './run';
export { surprisesIn } from './surprises';
