import { readSentences } from '../src/core/review/importing';
import type { DocumentContent } from '../src/core/review/schema';
import {
  type Behind,
  type Corpus,
  combine,
  corporaOf,
  linedUpFiles,
  type Method,
  REPORTS,
  type ReportName,
  type ReportOptions,
  readPrm,
  readScorable,
  type ScoreSettings,
  type ScoreTable,
  type Study,
  type StudyOptions,
  sentenceF1,
  settingsLine,
  studyOf,
  unpairedProblems,
} from '../src/core/scoring';
import type { Diagnostic, SourceFile } from '../src/core/text';
import { directivesFor, runningText } from '../src/core/texttree';
import { normalise, packTree, wordsOf } from '../src/core/tree';
import { writePennFile } from '../src/core/treebank';
import { type ComparedParses, compareParses } from './compared-parses';

export interface StudyRequest extends Pick<StudyOptions, 'settings' | 'ensembles' | 'skipsUnpaired'> {
  gold: SourceFile;
  tests: SourceFile[];
  corpora: SourceFile[];
  directives?: SourceFile;
}

export interface Overview {
  settings: ScoreSettings;
  settingsLine: string;
  systems: { name: string; isEnsemble: boolean }[];
  scored: number[];
  problems: Diagnostic[];
  /** How many of the problems are of sentences that do not pair. */
  unpaired: number;
}

let last: { inputs: unknown[]; study: Study; corpora: Corpus[] } | undefined;

/** One study answers every table and sentence, until a file or a setting changes. */
function studyFor(request: StudyRequest, onProgress?: (share: number) => void) {
  const { gold, tests, corpora, directives, ...options } = request;
  const inputs = [
    JSON.stringify(options),
    directives?.text,
    tests.length,
    ...[gold, ...tests, ...corpora].flatMap(({ name, text }) => [name, text]),
  ];
  if (last?.inputs.length !== inputs.length || inputs.some((input, at) => input !== last?.inputs[at])) {
    last = undefined;
    const study = studyOf(gold, tests, { ...options, directives: directivesFor(directives), onProgress });
    last = {
      inputs,
      study,
      corpora: corpora.map((file) => ({ name: file.name, trees: readScorable(file).entries.map(({ tree }) => tree) })),
    };
  }
  return last;
}

function overviewOf(request: StudyRequest, onProgress?: (share: number) => void): Overview {
  const { study } = studyFor(request, onProgress);
  const unpaired = study.systems.flatMap((system) => unpairedProblems(system.unpaired));
  const systems = study.systems.map(({ name, trust }) => ({ name, isEnsemble: trust !== undefined }));
  return {
    settings: study.settings,
    settingsLine: settingsLine(study),
    systems,
    scored: study.scored,
    problems: [...unpaired, ...study.diagnostics],
    unpaired: unpaired.length,
  };
}

function reportOf(request: StudyRequest, name: ReportName, options: Omit<ReportOptions, 'corpora'>): ScoreTable[] {
  const { study, corpora } = studyFor(request);
  return REPORTS[name](study, { ...options, corpora });
}

/** Where the trees behind a figure of the corpus tables are. */
const corpusTrees = (request: StudyRequest, corpus: number) => {
  const { study, corpora } = studyFor(request);
  return corporaOf(study, { corpora })[corpus];
};

interface ListedSentence {
  index: number;
  text: string;
  f1?: number;
}

/** The worst first. But one label or rule is seen best where little else goes on, so there the shortest come first. */
function sentencesBehind(
  request: StudyRequest,
  { system, sentences, focus }: Behind,
  isOfCorpus: boolean,
): ListedSentence[] {
  const { study } = studyFor(request);
  const { trees } = isOfCorpus ? corpusTrees(request, system) : study.gold;
  const listed = sentences.map((index) => {
    const score = isOfCorpus ? undefined : study.systems[system]?.scores.get(index);
    return {
      index,
      text: runningText(trees[index] ? wordsOf(normalise(trees[index])) : []),
      f1: score && sentenceF1(score),
    };
  });
  return listed.sort((a, b) => (focus ? a.text.length - b.text.length : (a.f1 ?? 0) - (b.f1 ?? 0)));
}

function versionsOf(
  request: StudyRequest,
  index: number,
  { system, focus }: Behind,
  isOfCorpus: boolean,
): ComparedParses {
  const { study } = studyFor(request);
  const { gold, systems, settings, compared } = study;
  const sides = isOfCorpus
    ? [corpusTrees(request, system)]
    : [gold, systems[system], ...systems.filter((_, at) => at !== system)];
  const parses = sides.map(({ name, trees }) => ({ name, tree: trees[index] }));
  return compareParses(parses, compared === 'trees' ? directivesFor(request.directives) : undefined, settings, focus);
}

/** A system's trees as a file, one a line, and as a document to review. */
function systemOf(request: StudyRequest, system: number): { file: SourceFile; document: DocumentContent } {
  const { systems, gold, compared } = studyFor(request).study;
  const { name, trees, trust } = systems[system];
  const file = { name: `${name.replace(/\.\w+$/, '')}.ptb`, text: writePennFile(trees) };
  const reading = readSentences(file);
  const sentences = reading.sentences.map((draft, at) => {
    const tree = gold.trees[at];
    return {
      ...draft,
      trust: trust?.[at],
      gold: tree && { tree: packTree(normalise(tree, { functionTags: 'keep' })), labelled: compared === 'trees' },
    };
  });
  return { file, document: { ...reading, name, sentences, gold: { name: gold.name, problems: [] } } };
}

/** Without gold: an ensemble of some files, as a document in which the least trusted sentences can come first. */
function ensembleDocument(files: SourceFile[], method: Method): DocumentContent {
  const { rows, diagnostics: problems } = linedUpFiles(files);
  const combined = rows.map((row) =>
    combine(
      method,
      row.map((entry) => entry?.tree),
    ),
  );
  const { sentences } = readSentences({ name: method, text: writePennFile(combined.map(({ tree }) => tree)) });

  return {
    name: method,
    kind: 'trees',
    problems,
    sentences: sentences.map((draft, at) => ({ ...draft, trust: combined[at]?.trust })),
  };
}

export const scoring = { overviewOf, reportOf, sentencesBehind, versionsOf, systemOf, ensembleDocument, readPrm };
