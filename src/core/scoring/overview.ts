import type { Diagnostic } from '../text';
import { runningText } from '../texttree';
import { normalise, wordsOf } from '../tree';
import { unpairedProblems } from './files';
import { type Corpus, type FigureSource, settingsLine } from './report';
import type { ScoreSettings } from './settings';
import type { Study } from './study';
import { sentenceF1 } from './summary';

export interface PairingOverview {
  settingsLine: string;
  systems: { name: string; isEnsemble: boolean }[];
  scored: number[];
  problems: Diagnostic[];
  /** How many of the problems are of sentences that do not pair. */
  unpaired: number;
}

export interface Overview extends PairingOverview {
  settings: ScoreSettings;
  chosenSettings: ScoreSettings;
  /** The overview of dependency files. The other fields are then about the phrases that are derived from their arcs. */
  dependencies?: PairingOverview;
}

export function overviewOf(study: Study): Overview {
  const unpaired = study.systems.flatMap((system) => unpairedProblems(system.unpaired));
  const systems = study.systems.map(({ name, trust }) => ({ name, isEnsemble: trust !== undefined }));
  return {
    settings: study.settings,
    chosenSettings: study.chosenSettings,
    settingsLine: settingsLine(study),
    systems,
    scored: study.scored,
    problems: [...unpaired, ...study.diagnostics],
    unpaired: unpaired.length,
  };
}

export interface ListedSentence {
  index: number;
  text: string;
  f1?: number;
}

/** Whether a figure is about one kind of error. */
export const isAboutOneErrorKind = ({ focus, cause, topic }: FigureSource) => Boolean(focus || cause || topic);

/**
 * The sentences behind a figure, which is of a system or else of the given corpus. The worst come first. But one kind
 * of error is seen best where little else goes on, so there the shortest come first.
 */
export function sentencesBehind(study: Study, behind: FigureSource, corpus?: Corpus): ListedSentence[] {
  const { system, sentences } = behind;
  const { trees } = corpus ?? study.gold;
  const listed = sentences.map((index) => {
    const score = corpus ? undefined : study.systems[system]?.scores.get(index);
    return {
      index,
      text: runningText(trees[index] ? wordsOf(normalise(trees[index])) : []),
      f1: score && sentenceF1(score),
    };
  });
  return listed.sort((a, b) =>
    isAboutOneErrorKind(behind) ? a.text.length - b.text.length : (a.f1 ?? 0) - (b.f1 ?? 0),
  );
}
