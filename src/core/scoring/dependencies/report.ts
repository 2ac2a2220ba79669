import { describeGoldPattern } from '../gold-pattern';
import type { PairingOverview } from '../overview';
import type { ReportName, ReportOptions, ScoreTable } from '../report';
import { causeTable, changeTables } from '../report/causes';
import { dependencyBreakdownOf } from './causes';
import { confusionTables, relationTable, shapeTables } from './errors';
import type { DependencyStudy } from './study';
import { sentenceLengthTable, significanceTables, summaryTables } from './totals';
import { unknownWordTable } from './unknown-words';

/** The reports that are missing here are of phrases alone. */
export const DEPENDENCY_REPORTS: {
  [name in ReportName]?: (study: DependencyStudy, options: ReportOptions) => ScoreTable[];
} = {
  summary: summaryTables,
  errors: (study) => [relationTable(study), ...confusionTables(study)],
  sizes: (study) => [...shapeTables(study), sentenceLengthTable(study)],
  significance: (study, { baseline = 0, seed = 1 }) =>
    significanceTables(study, Math.min(baseline, study.systems.length - 1), seed),
  causes: (study) => [causeTable(dependencyBreakdownOf(study))],
  changes: (study, { baseline = 0 }) => changeTables(dependencyBreakdownOf(study), baseline),
  tags: (study, { vocabulary }) => [
    ...(vocabulary ? [unknownWordTable(study, vocabulary)] : []),
    ...confusionTables(study).filter(({ id }) => id === 'confused-tags'),
  ],
  // The functions of dependencies are their relations.
  functions: (study) => [relationTable(study)],
};

export function dependencySettingsLine({ gold, scored, maxLength, goldPattern }: DependencyStudy): string {
  const cutOff = maxLength === undefined ? '' : `; at most ${maxLength} words`;
  return `Gold: ${gold.name}, ${scored.length} of ${gold.size} sentences${describeGoldPattern(goldPattern)}. Settings: as the official UD scorer, where punctuation counts and subtypes of relations do not${cutOff}.`;
}

/** What must be said wherever dependency files are scored by brackets. */
export const DERIVED_PHRASES = {
  heading: 'Brackets of phrases derived from the arcs',
  explanation:
    'These are not dependency scores. They compare phrases that are made from the heads, so many wrong heads and relations cost nothing, and a sentence with other tokens counts as a failure.',
};

/** A bracket table of dependency files, which says what it is wherever it is exported to. */
export const asDerived = (table: ScoreTable): ScoreTable => ({
  ...table,
  title: `${table.title} (brackets of derived phrases)`,
});

/** What the Score workspace says of a study as a whole. */
export function dependencyOverviewOf(study: DependencyStudy): PairingOverview {
  const unpaired = study.systems.flatMap((system) => system.unpaired);
  return {
    settingsLine: dependencySettingsLine(study),
    systems: study.systems.map(({ name }) => ({ name, isEnsemble: false })),
    scored: study.scored,
    problems: [...unpaired, ...study.diagnostics],
    unpaired: unpaired.length,
  };
}
