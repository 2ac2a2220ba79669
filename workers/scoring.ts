import { parsesBehind } from '../src/core/review/compared-parses';
import { dependencyDocument, ensembleDocument, systemDocument } from '../src/core/review/system-documents';
import {
  type Corpus,
  corporaOf,
  type FigureSource,
  movesBehind,
  type Overview,
  overviewOf,
  type PairingOverview,
  REPORTS,
  type ReportName,
  type ReportOptions,
  readPrm,
  readScorable,
  type ScoreTable,
  type Study,
  type StudyOptions,
  sentencesBehind,
  simplifyTables,
  studyOf,
  tagsBehind,
  topCauses,
  type Vocabulary,
  verdictOf,
  vocabularyOf,
} from '../src/core/scoring';
import {
  arcsBehind,
  areDependencyFiles,
  asDerived,
  DEPENDENCY_REPORTS,
  type DependencyStudy,
  dependenciesBehind,
  dependencyOverviewOf,
  dependencyStudyOf,
} from '../src/core/scoring/dependencies';
import type { SourceFile } from '../src/core/text';
import { directivesFor } from '../src/core/texttree';

export interface StudyRequest extends Pick<StudyOptions, 'settings' | 'ensembles' | 'skipsUnpaired' | 'goldPattern'> {
  gold: SourceFile;
  tests: SourceFile[];
  corpora: SourceFile[];
  training: SourceFile[];
  directives?: SourceFile;
}

interface Studied {
  inputs: unknown[];
  study: Study;
  dependencies?: DependencyStudy;
  corpora: Corpus[];
  vocabulary?: Vocabulary;
}

let last: Studied | undefined;

/** One study answers every table and sentence, until a file or a setting changes. */
function studyFor(request: StudyRequest, onProgress?: (share: number) => void) {
  const { gold, tests, corpora, training, directives, ...options } = request;
  const inputs = [
    JSON.stringify(options),
    directives?.text,
    tests.length,
    corpora.length,
    ...[gold, ...tests, ...corpora, ...training].flatMap(({ name, text, dialect }) => [name, text, dialect]),
  ];
  if (last?.inputs.length !== inputs.length || inputs.some((input, at) => input !== last?.inputs[at])) {
    last = undefined;
    const study = studyOf(gold, tests, { ...options, directives: directivesFor(directives), onProgress });
    last = {
      inputs,
      study,
      vocabulary: training.length > 0 ? vocabularyOf(training) : undefined,
      dependencies: areDependencyFiles(gold, tests) ? dependencyStudyOf(gold, tests, options) : undefined,
      corpora: corpora.map((file) => ({ name: file.name, trees: readScorable(file).entries.map(({ tree }) => tree) })),
    };
  }
  return last;
}

interface ReportsRequest extends Pick<ReportOptions, 'baseline' | 'seed'> {
  reports: ReportName[];
  /** For dependency files, whether the reports are of the arcs, and not of the phrases derived from them. */
  hasArcs: boolean;
}

function reportsOf(request: StudyRequest, { reports, hasArcs, ...chosen }: ReportsRequest): ScoreTable[] {
  const { study, corpora, vocabulary, dependencies } = studyFor(request);
  const options = { ...chosen, corpora, vocabulary };
  const tables = reports.flatMap((name) => {
    if (dependencies && hasArcs) return DEPENDENCY_REPORTS[name]?.(dependencies, options) ?? [];
    return REPORTS[name](study, options);
  });
  return simplifyTables(dependencies && !hasArcs ? tables.map(asDerived) : tables);
}

/** The first table of a report: of the arcs for dependency files, and else of the brackets. */
function leadingTable(request: StudyRequest, name: ReportName, options: ReportOptions = {}): ScoreTable {
  const { study, dependencies } = studyFor(request);
  return ((dependencies && DEPENDENCY_REPORTS[name]?.(dependencies, options)) ?? REPORTS[name](study, options))[0];
}

function dependenciesFor(request: StudyRequest): DependencyStudy {
  const { dependencies } = studyFor(request);
  if (!dependencies) throw new Error('These are no dependency files.');
  return dependencies;
}

/** The study, and the corpus if the figure is one of the corpus tables. */
function sourceOf(request: StudyRequest, { system }: FigureSource, isOfCorpus: boolean) {
  const { study, corpora } = studyFor(request);
  return { study, corpus: isOfCorpus ? corporaOf(study, { corpora })[system] : undefined };
}

export const scoring = {
  overviewOf(request: StudyRequest, onProgress?: (share: number) => void): Overview {
    const { study, dependencies, vocabulary } = studyFor(request, onProgress);
    const withTraining = <T extends PairingOverview>(overview: T): T => ({
      ...overview,
      problems: [...overview.problems, ...(vocabulary?.diagnostics ?? [])],
    });
    const ofArcs = dependencies && withTraining(dependencyOverviewOf(dependencies));
    return { ...withTraining(overviewOf(study)), dependencies: ofArcs };
  },
  reportsOf,
  topCausesOf: (request: StudyRequest) => topCauses(leadingTable(request, 'causes')),
  verdictOf: (request: StudyRequest, seed: number) =>
    verdictOf((baseline) => leadingTable(request, 'significance', { baseline, seed })),
  movesBehind: (request: StudyRequest, index: number, behind: FigureSource) =>
    movesBehind(studyFor(request).study, index, behind),
  tagsBehind(request: StudyRequest, index: number, behind: FigureSource) {
    const { study, vocabulary } = studyFor(request);
    return tagsBehind(study, index, behind, vocabulary);
  },
  dependenciesBehind: (request: StudyRequest, behind: FigureSource) =>
    dependenciesBehind(dependenciesFor(request), behind),
  arcsBehind: (request: StudyRequest, index: number, behind: FigureSource) =>
    arcsBehind(dependenciesFor(request), index, behind),
  sentencesBehind(request: StudyRequest, behind: FigureSource, isOfCorpus: boolean) {
    const { study, corpus } = sourceOf(request, behind, isOfCorpus);
    return sentencesBehind(study, behind, corpus);
  },
  versionsOf(request: StudyRequest, index: number, behind: FigureSource, isOfCorpus: boolean) {
    const { study, corpus } = sourceOf(request, behind, isOfCorpus);
    return parsesBehind(study, index, behind, directivesFor(request.directives), corpus);
  },
  systemOf(request: StudyRequest, system: number) {
    const { study, dependencies } = studyFor(request);
    const file = request.tests[system];
    return dependencies && file ? dependencyDocument(file, request.gold) : systemDocument(study, system);
  },
  ensembleDocument,
  readPrm,
};
