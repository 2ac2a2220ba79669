export { arcsBehind, type ComparedArc, type ComparedArcs, dependenciesBehind } from './behind';
export { arcErrorsOf, dependencyBreakdownOf } from './causes';
export { asDerived, DEPENDENCY_REPORTS, DERIVED_PHRASES, dependencyOverviewOf, dependencySettingsLine } from './report';
export { areDependencyFiles, type DependencyStudy, dependencyStudyOf } from './study';
export { summariseDependencies } from './summary';
export { type ArcTally, tallyArcs } from './tally';
