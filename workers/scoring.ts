import { parsesBehind } from '../src/core/review/compared-parses';
import { dependencyDocument, ensembleDocument, systemDocument } from '../src/core/review/system-documents';
import {
  type Behind,
  type Corpus,
  corporaOf,
  type Overview,
  overviewOf,
  REPORTS,
  type ReportName,
  type ReportOptions,
  readPrm,
  readScorable,
  type ScoreTable,
  type Study,
  type StudyOptions,
  sentencesBehind,
  studyOf,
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
  directives?: SourceFile;
}

let last: { inputs: unknown[]; study: Study; dependencies?: DependencyStudy; corpora: Corpus[] } | undefined;

/** One study answers every table and sentence, until a file or a setting changes. */
function studyFor(request: StudyRequest, onProgress?: (share: number) => void) {
  const { gold, tests, corpora, directives, ...options } = request;
  const inputs = [
    JSON.stringify(options),
    directives?.text,
    tests.length,
    ...[gold, ...tests, ...corpora].flatMap(({ name, text, dialect }) => [name, text, dialect]),
  ];
  if (last?.inputs.length !== inputs.length || inputs.some((input, at) => input !== last?.inputs[at])) {
    last = undefined;
    const study = studyOf(gold, tests, { ...options, directives: directivesFor(directives), onProgress });
    last = {
      inputs,
      study,
      dependencies: areDependencyFiles(gold, tests) ? dependencyStudyOf(gold, tests, options) : undefined,
      corpora: corpora.map((file) => ({ name: file.name, trees: readScorable(file).entries.map(({ tree }) => tree) })),
    };
  }
  return last;
}

function reportOf(request: StudyRequest, name: ReportName, options: Omit<ReportOptions, 'corpora'>): ScoreTable[] {
  const { study, corpora, dependencies } = studyFor(request);
  const tables = REPORTS[name](study, { ...options, corpora });
  return dependencies ? tables.map(asDerived) : tables;
}

function dependenciesFor(request: StudyRequest): DependencyStudy {
  const { dependencies } = studyFor(request);
  if (!dependencies) throw new Error('These are no dependency files.');
  return dependencies;
}

/** The study, and the corpus if the figure is one of the corpus tables. */
function sourceOf(request: StudyRequest, { system }: Behind, isOfCorpus: boolean) {
  const { study, corpora } = studyFor(request);
  return { study, corpus: isOfCorpus ? corporaOf(study, { corpora })[system] : undefined };
}

export const scoring = {
  overviewOf(request: StudyRequest, onProgress?: (share: number) => void): Overview {
    const { study, dependencies } = studyFor(request, onProgress);
    return { ...overviewOf(study), dependencies: dependencies && dependencyOverviewOf(dependencies) };
  },
  reportOf,
  dependencyReportOf: (request: StudyRequest, name: ReportName, options: ReportOptions) =>
    DEPENDENCY_REPORTS[name]?.(dependenciesFor(request), options) ?? [],
  dependenciesBehind: (request: StudyRequest, behind: Behind) => dependenciesBehind(dependenciesFor(request), behind),
  arcsBehind: (request: StudyRequest, index: number, behind: Behind) =>
    arcsBehind(dependenciesFor(request), index, behind),
  sentencesBehind(request: StudyRequest, behind: Behind, isOfCorpus: boolean) {
    const { study, corpus } = sourceOf(request, behind, isOfCorpus);
    return sentencesBehind(study, behind, corpus);
  },
  versionsOf(request: StudyRequest, index: number, behind: Behind, isOfCorpus: boolean) {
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
