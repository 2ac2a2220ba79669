import { breakdownOf } from '../causes';
import { describeGoldPattern } from '../gold-pattern';
import { describeSettings } from '../settings';
import type { Study } from '../study';
import type { Vocabulary } from '../vocabulary';
import { causeTable, changeTables } from './causes';
import type { ScoreTable } from './cells';
import { significanceTables, trustTables } from './comparisons';
import { type Corpus, corpusTables } from './corpora';
import { errorTables } from './errors';
import { functionTable, tagTables } from './tags';
import { sizeTables, totalsTables } from './totals';

export { causeTotals } from './causes';
export type { FigureSource, ScoreTable } from './cells';
export { simplifyTables, topCauses, type Verdict, verdictOf } from './reading';

export interface ReportOptions {
  /** The system that the others are tested against. */
  baseline?: number;
  seed?: number;
  /** Treebanks of other texts, to compare the gold with. */
  corpora?: readonly Corpus[];
  /** The words of the training file, if one is given. */
  vocabulary?: Vocabulary;
}

/** Without any other text, the systems' trees are what the gold is compared with. */
export const corporaOf = ({ gold, systems }: Study, { corpora = [] }: ReportOptions): Corpus[] => [
  gold,
  ...(corpora.length > 0 ? corpora : systems),
];

/** Each part is worked out when it is asked for. */
export const REPORTS = {
  summary: totalsTables,
  errors: errorTables,
  sizes: sizeTables,
  significance: (study, { baseline = 0, seed = 1 }) =>
    significanceTables(study, Math.min(baseline, study.systems.length - 1), seed),
  trust: trustTables,
  corpus: (study, options) => corpusTables(corporaOf(study, options), study.settings),
  causes: (study) => [causeTable(breakdownOf(study))],
  changes: (study, { baseline = 0 }) => changeTables(breakdownOf(study), baseline),
  tags: (study, { vocabulary }) => tagTables(study, vocabulary),
  functions: (study) => [functionTable(study)],
} satisfies Record<string, (study: Study, options: ReportOptions) => ScoreTable[]>;

export type ReportName = keyof typeof REPORTS;

export function settingsLine({ settings, compared, isConverted, scored, gold, goldPattern, systems }: Study): string {
  const members = systems.filter(({ trust }) => !trust).map(({ name }, at) => `${at + 1} is ${name}`);
  const key = members.length < systems.length ? ` In ensembles, ${members.join(', ')}.` : '';
  const basis =
    compared === 'trees'
      ? ''
      : ` TextTree brackets are compared${isConverted ? ', and trees were turned into TextTrees for that' : ''}.`;
  return `Gold: ${gold.name}, ${scored.length} of ${gold.trees.length} sentences${describeGoldPattern(goldPattern)}.${key}${basis} Settings: ${describeSettings(settings)}.`;
}
export type { Corpus } from './corpora';
