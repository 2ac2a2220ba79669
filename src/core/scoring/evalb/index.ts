export { applyParameterFile, defaultParameters, leadingInteger, settingsOf } from './parameters';
export { runEvalb } from './run';
export { findPitfalls } from './surprises';
